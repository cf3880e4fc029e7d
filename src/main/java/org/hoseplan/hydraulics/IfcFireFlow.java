package org.hoseplan.hydraulics;

import java.util.List;
import org.hoseplan.units.Unit;

/** The International Fire Code's table B105.1(2), 2024, from one secondary transcription. */
public final class IfcFireFlow {
  /** The types of construction, two to each column of the table but the last. */
  public static final List<String> CONSTRUCTIONS =
      List.of("IA", "IB", "IIA", "IIIA", "IV", "VA", "IIB", "IIIB", "VB");

  /** The pressure at which its flows count, Pa. */
  public static final double RESIDUAL = Unit.PSI.toSi(20);

  /** Each flow in gpm, then the largest floor area in ft² that it serves. */
  private static final String TABLE =
      """
         gpm  IA,IB IIA,IIIA IV,VA IIB,IIIB   VB
        1500  22700  12700   8200   5900   3600
        1750  30200  17000  10900   7900   4800
        2000  38700  21800  12900   9800   6200
        2250  48300  24200  17400  12600   7700
        2500  59000  33200  21300  15400   9400
        2750  70900  39700  25500  18400  11300
        3000  83700  47100  30100  21800  13400
        3250  97700  54900  35200  25900  15600
        3500 112700  63400  40600  29300  18000
        3750 128700  72400  46400  33500  20600
        4000 145900  82100  52500  37900  23300
        4250 164200  92400  59100  42700  26300
        4500 183400 103100  66000  47700  29300
        4750 203700 114600  73300  53000  32600
        5000 225200 126700  81100  58600  36000
        5250 247700 139400  89200  65400  39600
        5500 271200 152600  97700  70600  43400
        5750 295900 166500 106500  77000  47400
        6000   more   more 115800  83700  51500
        6250   more   more 125500  90600  55700
        6500   more   more 135500  97900  60200
        6750   more   more 145800 106800  64800
        7000   more   more 156700 113200  69600
        7250   more   more 167900 121300  74600
        7500   more   more 179400 129600  79800
        7750   more   more 191400 138300  85100
        8000   more   more   more   more   more
      """;

  private IfcFireFlow() {}

  /** The flow for a building without sprinklers. */
  public static double flow(double floorArea, String construction) {
    int column = 1 + CONSTRUCTIONS.indexOf(construction) / 2;
    double feet = Unit.FT2.fromSi(floorArea);
    return TABLE
        .lines()
        .skip(1)
        .map(line -> line.strip().split(" +", -1))
        .filter(
            row ->
                row[column].equals("more") || feet <= Double.parseDouble(row[column]) * (1 + 1e-9))
        .mapToDouble(row -> Unit.GPM.toSi(Double.parseDouble(row[0])))
        .findFirst()
        .orElseThrow();
  }

  /** How long the table's flow must last: 2 h up to 2750 gpm, 3 h up to 3750, then 4 h. */
  public static double duration(double flow) {
    long gpm = Math.round(Unit.GPM.fromSi(flow));
    return Unit.HOUR.toSi(gpm <= 2750 ? 2 : gpm <= 3750 ? 3 : 4);
  }

  /** A quarter of the table's flow, but at least 1000 gpm for NFPA 13 and 1500 gpm for 13R. */
  public static double sprinklered(double flow, boolean residential) {
    return Math.max(flow / 4, Unit.GPM.toSi(residential ? 1500 : 1000));
  }
}
