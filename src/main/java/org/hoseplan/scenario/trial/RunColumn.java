package org.hoseplan.scenario.trial;

import java.util.List;
import java.util.Set;

/** What a table of flow tests may hold, with its folded headings. */
enum RunColumn {
  FLOW(
      "flow flowrate q  przeplyw wydajnosc wydatek durchfluss forderstrom volumenstrom", "gpm lpm"),
  VOLUME("volume objetosc volumen"),
  TIME("time czas zeit"),
  PITOT("pitot pitotpressure pitotreading cisnieniepitota rurkapitota staudruck pitotdruck"),
  TIP("tip tipsize tipdiameter nozzletip pyszczek srednicapyszczka mundstuck mundstueck"),
  COEFFICIENT("coefficient discharge dischargecoefficient wspolczynnikwyplywu ausflussbeiwert"),
  INLET(
      "pressurein in inlet inletpressure pin p1 upstream upstreampressure gauge1 cisnieniewejsciowe"
          + " cisnienienawejsciu cisnienienapoczatku cisnieniepoczatkowe eingangsdruck druckeingang"
          + " druckanfang anfangsdruck ",
      "pumpendruck pumppressure pdp pumpdischargepressure"),
  OUTLET(
      "pressureout out outlet outletpressure pout p2 downstream downstreampressure gauge2"
          + " cisnieniewyjsciowe cisnienienawyjsciu cisnienienakoncu cisnieniekoncowe ausgangsdruck"
          + " druckausgang druckende enddruck ",
      "strahlrohrdruck nozzlepressure np"),
  LENGTH("length hoselength dlugosc dlugosclinii dlugoscweza lange laenge schlauchlange"),
  RISE(
      "rise height elevation heightdifference heightdiff differenceinheight heightchange"
          + " elevationdifference elevationchange elevationgain wzniesienie wysokosc"
          + " roznicawysokosci roznicapoziomow przewyzszenie hohe hoehe hohenunterschied"
          + " hoehenunterschied hohendifferenz hoehendifferenz"),
  FALL("fall descent gefalle gefaelle spadekterenu"),
  LINES("lines numberoflines linie liczbalinii leitungen anzahlleitungen"),
  DIAMETER(
      "diameter bore hosediameter innerdiameter insidediameter srednica srednicawewnetrzna"
          + " durchmesser innendurchmesser",
      "size hosesize nennweite rozmiar");

  /** The headings of columns that name a hose, in the order in which their words are joined. */
  static final List<Set<String>> NAMES =
      List.of(
          Set.of("brand", "marka", "marke", "fabrikat"),
          Set.of("make", "maker", "manufacturer", "producent", "hersteller"),
          Set.of("model", "modell"),
          Set.of("hose", "waz", "schlauch"),
          Set.of("type", "hosetype", "typ", "typweza", "schlauchtyp"));

  private final String headings;

  private final String fallbacks;

  RunColumn(String headings) {
    this(headings, "");
  }

  RunColumn(String headings, String fallbacks) {
    this.headings = headings;
    this.fallbacks = fallbacks;
  }

  Set<String> headings() {
    return Set.of(headings.strip().split(" +", -1));
  }

  /** Headings that stand for it only in a table that has none of its own. */
  Set<String> fallbacks() {
    return fallbacks.isEmpty() ? Set.of() : Set.of(fallbacks.strip().split(" +", -1));
  }
}
