package org.hoseplan.scenario.inspection;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Degrees;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** What a row of tests may hold: its key in a scenario, and its folded headings in a table. */
enum TestColumn {
  ID(
      Key.text("id", "H1"),
      "id hydrantid hydrantno hydrantnr hydrantnumber hydrant# nrhydrantu numerhydrantu idhydrantu"
          + " hydrantennr hydrantennummer hydrantnummer",
      "hydrant oznaczenie oznaczeniehydrantu kennung",
      "no nr number numer nummer #",
      "name nazwa bezeichnung",
      "lp lfdnr"),
  PLACE(
      Key.text("place", "Mill Lane"),
      "place location miejsce lokalizacja usytuowanie standort lage",
      "address adres adresse anschrift",
      "street ulica strasse",
      "ort miejscowosc"),
  DATE(
      Key.text("date", "2026-05-04"),
      "date testdate datetested dateoftest tested data databadania datapomiaru dataprzegladu datum"
          + " prufdatum pruefdatum messdatum gepruftam"),
  RULE(
      Keys.RULE,
      "rule regula wymaganie przepis regel vorschrift anforderung",
      "norma norm standard"),
  STATE(
      Key.text("state", "out of order"),
      "state condition stan stantechniczny stanhydrantu zustand",
      "status sprawnosc"),
  STATIC(
      Key.quantity("static", "0.45 MPa", Measure.PRESSURE, 0, 4e6),
      "static pressurestatic druckstatisch staticpressure pstat pst ps cisnieniestatyczne"
          + " cisnstatyczne cisnstat statyczne ruhedruck statischerdruck"),
  RESIDUAL(
      Key.quantity("residual", "0.25 MPa", Measure.PRESSURE, 0, 4e6),
      "residual pressureresidual druckdynamisch residualpressure dynamic dynamicpressure"
          + " flowpressure flowingpressure runningpressure pdyn pd cisnieniedynamiczne"
          + " cisndynamiczne cisndyn dynamiczne fliessdruck restdruck dynamischerdruck"),
  K(Key.number("k", "85", 1, 5000), "k kfactor wspolczynnikk stalak kdyszy kfaktor kwert"),
  FLOW(
      Key.quantity("flow", "11 l/s", Measure.FLOW, 0, 0.5),
      "flow flowrate testflow measuredflow wydajnosc wydajnosczmierzona przeplyw wydatek durchfluss"
          + " durchflussmenge volumenstrom entnahmemenge forderstrom wassermenge",
      "q leistung"),
  PITOT(
      Key.quantity("pitot", "40 psi", Measure.PRESSURE, 0, 4e6),
      "pitot pitotpressure pitotreading cisnieniepitota rurkapitota pitotdruck staudruck"),
  OUTLET(
      Key.quantity("outlet", "2.5 in", Measure.BORE, 0.004, 0.21),
      "outlet outletdiameter outletsize outletbore orifice wylot srednicawylotu auslass"
          + " auslassdurchmesser"),
  COEFFICIENT(
      Keys.COEFFICIENT,
      "coefficient coeff outletcoefficient dischargecoefficient c wspolczynnik wspolczynnikwyplywu"
          + " beiwert ausflussbeiwert koeffizient"),
  PUMPER(Keys.PUMPER_OUTLET, "pumperoutlet pumper duzanasada grosserabgang"),
  TOGETHER(
      Key.text("together", "A"),
      "together group razem jednoczesnie grupa gleichzeitig zusammen gruppe"),
  REMARKS(
      Key.text("remarks", "cap missing"),
      "remarks remark notes note comments comment defects uwagi uwaga usterki bemerkung bemerkungen"
          + " anmerkung anmerkungen mangel maengel"),
  VOID(
      Key.text("void", "the gauge was damaged"),
      "void voidbecause powodniewaznosci grundderungultigkeit"),
  LATITUDE(Degrees.LATITUDE, String.join(" ", Degrees.LATITUDES)),
  LONGITUDE(Degrees.LONGITUDE, String.join(" ", Degrees.LONGITUDES), "dlugosc lange laenge");

  static final BlockKeys KEYS =
      BlockKeys.of(
          Message.of("block.test"),
          Arrays.stream(values()).map(TestColumn::key).toArray(Key[]::new));

  /** The columns of numbers, which show a table's decimal mark. */
  static final Set<TestColumn> FIGURES = EnumSet.range(STATIC, COEFFICIENT);

  @SuppressWarnings("ImmutableEnumChecker") // A key is a constant.
  private final Key key;

  @SuppressWarnings("ImmutableEnumChecker") // Neither the list nor its sets can be changed.
  private final List<Set<String>> headings;

  TestColumn(Key key, String... headings) {
    this.key = key;
    this.headings = Arrays.stream(headings).map(names -> Set.of(names.split(" ", -1))).toList();
  }

  Key key() {
    return key;
  }

  /** Its headings, the surest first. A later set counts only where no column has an earlier one. */
  List<Set<String>> headings() {
    return headings;
  }
}
