package org.hoseplan.hydraulics;

import java.util.List;
import java.util.Map;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** Reaction, height and reach of a jet, from the tables in Tuliszkowski (1938). */
public final class Jets {
  /** Table XIX: the height of the solid stream in metres, by tip and pressure. */
  private static final Grid HEIGHT =
      new Grid(
          """
          at    |  2  3  4  5  6  7  8  9 10
          10 mm | 13 16 18 19 21 22 23 23 24
          14 mm | 15 18 20 21 23 24 25 26 27
          18 mm | 17 20 22 24 26 28 30 31 32
          22 mm | 19 22 25 28 30 32 34 36 37
          """);

  /** Table XIX: its reach in metres. */
  private static final Grid REACH =
      new Grid(
          """
          at    |  2  3  4  5  6  7  8  9 10
          10 mm | 18 22 24 26 27 28 29 30 31
          14 mm | 20 24 26 28 30 32 34 35 36
          18 mm | 22 27 29 32 34 37 40 42 43
          22 mm | 24 29 33 37 40 43 46 48 50
          """);

  /**
   * Table XVIII, after Freeman: the rows for a solid stream in a moderate wind, not the last drops.
   */
  private static final Grid FREEMAN_HEIGHT =
      new Grid(
          """
          at    | 0.5   1  1.5    2    3    4    5    6    7
          19 mm | 3.7 7.3 11.0 14.4 16.2 21.6 23.6 24.4 25.4
          35 mm | 4.0 7.9 11.6 15.2 18.3 24.4 27.7 29.6 31.0
          """);

  private static final Grid FREEMAN_REACH =
      new Grid(
          """
          at    | 0.5   1  1.5    2    3    4    5    6    7
          19 mm | 4.3 7.0  9.5 11.0 14.0 15.8 17.7 19.5 20.8
          35 mm | 5.5 9.5 13.1 15.8 20.4 23.0 25.0 27.0 28.7
          """);

  private static final double WEISBACH_TIP = 0.010;
  private static final double WEISBACH_HEAD = 24;

  private Jets() {}

  /** Weisbach's three 10 mm tips: height = H / (a + b·H + c·H²), with the head H in metres. */
  public enum TipForm {
    ROUNDED(1.027, 0.000476, 0.00095614),
    SHORT_CONE(1.0162, 0.007107, 0.000406),
    LONG_CONE(1.0453, 0.000373, 0.000859);

    private final double a;
    private final double b;
    private final double c;

    TipForm(double a, double b, double c) {
      this.a = a;
      this.b = b;
      this.c = c;
    }

    double height(double head) {
      return head / (a + b * head + c * head * head);
    }
  }

  /** How far a jet carries, in metres, and by which method. A figure that it lacks is NaN. */
  public record Carry(double height, double reach, Message basis) {
    public static Carry unknown(Message reason) {
      return new Carry(Double.NaN, Double.NaN, reason);
    }
  }

  /** A row of figures by pressure for each tip. */
  private static final class Grid {
    private final double[] tips;
    private final List<Lookup> rows;

    Grid(String printed) {
      Map<String, Lookup> byTip = Lookup.rows(printed);
      tips =
          byTip.keySet().stream()
              .mapToDouble(tip -> Double.parseDouble(tip.replace(" mm", "")) / 1000)
              .toArray();
      rows = List.copyOf(byTip.values());
    }

    Lookup byTip(double at) {
      return new Lookup(tips, rows.stream().mapToDouble(row -> row.at(at)).toArray());
    }

    boolean covers(double tip, double at) {
      return rows.get(0).covers(at) && byTip(at).covers(tip);
    }
  }

  /** Table XIX where it applies, then Freeman's Table XVIII, then Weisbach at low head. */
  public static Carry carry(double tip, double pressure, TipForm form) {
    double at = Unit.AT.fromSi(pressure);
    if (HEIGHT.covers(tip, at)) {
      return new Carry(HEIGHT.byTip(at).at(tip), REACH.byTip(at).at(tip), Message.of("jet.table"));
    }
    if (FREEMAN_HEIGHT.covers(tip, at)) {
      return new Carry(
          FREEMAN_HEIGHT.byTip(at).at(tip),
          FREEMAN_REACH.byTip(at).at(tip),
          Message.of("jet.freeman"));
    }
    double head = pressure / Water.WEIGHT;
    if (Math.abs(tip - WEISBACH_TIP) < 0.0005 && head > 0 && head <= WEISBACH_HEAD) {
      return new Carry(form.height(head), Double.NaN, Message.of("jet.weisbach"));
    }
    return Carry.unknown(Message.of("jet.outside"));
  }

  /** 2·p·A, in newtons. */
  public static double smoothBoreReaction(double tip, double pressure) {
    return 2 * pressure * Water.area(tip);
  }

  /** 0.0505·gpm·√psi lbf, in newtons. */
  public static double fogReaction(double flow, double pressure) {
    return Unit.LBF.toSi(0.0505 * Unit.GPM.fromSi(flow) * Math.sqrt(Unit.PSI.fromSi(pressure)));
  }
}
