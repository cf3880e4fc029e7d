package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.units.Measure;

/**
 * Bounds, in formulas, what whole sections and rounded settings can do to an edited tree. While
 * each check has that much to spare, the engine's orders hold. Otherwise only the engine can tell.
 */
final class LayingCost {
  private final CalculationRows grid;
  private final Layout layout;
  private final double margin;
  private final String step;

  /** The share by which the square of any flow may grow. */
  final String growth;

  /** By how much any pressure may rise. */
  final String rise;

  LayingCost(CalculationRows grid) {
    this.grid = grid;
    layout = grid.layout;
    margin = grid.findings.policy().margin();
    step = grid.formulas.pressure(grid.findings.policy().gauge().fine());
    growth = grid.live.at(LiveCells.Total.GROWTH);
    rise = grid.live.at(LiveCells.Total.RISE);
  }

  private boolean hasOrders() {
    return !grid.findings.pumps().isEmpty();
  }

  private String onceEdited(String formula) {
    return hasOrders()
        ? "IF(" + grid.live.at(LiveCells.Total.EDITED) + "=0,0," + formula + ")"
        : "0";
  }

  private List<String> needsOf(Class<? extends Outlet> kind) {
    return layout.indexesOf(kind).stream()
        .filter(i -> grid.has(i, Column.NEED))
        .map(i -> grid.at(i, Column.NEED))
        .toList();
  }

  /** A nozzle may get the margin, and a fine step each from its gate and its pump. */
  String growthFormula() {
    List<String> needs = needsOf(Nozzle.class);
    if (needs.isEmpty()) {
      return "0";
    }
    boolean automatic =
        layout.links().stream()
            .anyMatch(
                link ->
                    link.part() instanceof Nozzle nozzle
                        && nozzle.pattern() == Nozzle.Pattern.AUTOMATIC);
    // An automatic nozzle takes a surplus as flow, so the hose alone bounds that.
    String base =
        automatic
            ? "MIN(" + LiveCells.extreme("MIN", needs) + "," + leastFriction() + ")"
            : LiveCells.extreme("MIN", needs);
    return onceEdited(
        LiveCells.number(Math.pow(1 + margin, 2))
            + "*(1+2*"
            + step
            + "/MAX("
            + step
            + "/100,"
            + base
            + "))-1");
  }

  private String leastFriction() {
    return "MIN(" + grid.column(Column.FRICTION) + ")";
  }

  String riseFormula() {
    double gain = 1;
    for (int i : layout.indexesOf(Inductor.class)) {
      gain /= 1 - ((Inductor) layout.link(i).part()).share();
    }
    return onceEdited(
        LiveCells.number(gain)
            + "*(MAX("
            + grid.column(Column.LAYING)
            + ")+"
            + step
            + "+("
            + growth
            + "+"
            + LiveCells.number(margin)
            + ")*MAX(0,"
            + grid.column(Column.NEED)
            + "))");
  }

  /** Gives each row the pressure that laying may cost from the last sought pressure to its end. */
  void fill() {
    for (int i = 0; hasOrders() && i < layout.size(); i++) {
      String own = own(i);
      grid.set(i, Column.LAYING, 0, onceEdited(before(i) + (own.isEmpty() ? "" : "+" + own)));
    }
  }

  /** What it may cost up to a link's inlet. */
  private String before(int i) {
    int from = layout.link(i).from();
    if (from == Link.OUTSIDE) {
      return "0";
    }
    int previous = layout.into(from)[0];
    Link link = layout.link(previous);
    return link.free() || link.kind() == Kind.TANK ? "0" : grid.at(previous, Column.LAYING);
  }

  private String own(int i) {
    Part part = layout.link(i).part();
    String flow = grid.at(i, Column.FLOW);
    if (part instanceof Hose hose) {
      String friction =
          "(" + grid.at(i, Column.FRICTION) + "+" + grid.at(i, Column.COUPLINGS) + ")";
      return friction + "*((1+" + growth + ")*" + laidShare(i, hose) + "-1)";
    }
    if (part instanceof Source.Hydrant hydrant) {
      return growth
          + "*("
          + grid.formulas.pressure(hydrant.curve().staticPressure())
          + "-"
          + grid.at(i, Column.OUTLET)
          + ")";
    }
    FlowCurve curve = part instanceof Pump pump ? pump.curve() : null;
    if (curve != null) {
      double steepest =
          IntStream.range(0, curve.points().size() - 1)
              .mapToDouble(n -> -curve.rate(n))
              .max()
              .orElseThrow();
      return growth
          + "*"
          + LiveCells.number(grid.formulas.coefficient(steepest, 2))
          + "*"
          + flow
          + "^2";
    }
    return part instanceof Restriction ? growth + "*" + grid.at(i, grid.lossColumn(i)) : "";
  }

  /** The hose that is laid over the hose that is calculated. */
  private String laidShare(int i, Hose hose) {
    if (layout.link(i).kind() != Kind.HOSE
        || hose.type().rigid()
        || hose.type().section().isEmpty()) {
      return "1";
    }
    String sections =
        "("
            + grid.at(i, Column.LENGTH)
            + "/"
            + LiveCells.number(
                grid.words.unit(Measure.LENGTH).fromSi(hose.type().section().getAsDouble()))
            + ")";
    return "MAX(1,-INT(0.000001-" + sections + ")/" + sections + ")";
  }

  /** By how much the pressure at the end of a link may fall. */
  String fall(int i) {
    return !hasOrders() || isSought(i) || layout.link(i).free() ? "0" : grid.at(i, Column.LAYING);
  }

  /**
   * Whether the pressure that reaches a link is sought, and so is raised to what the link needs.
   */
  private boolean isSought(int i) {
    for (int at = i; layout.link(at).from() != Link.OUTSIDE; ) {
      at = layout.into(layout.link(at).from())[0];
      if (layout.link(at).kind().feeds()) {
        return layout.link(at).free();
      }
      if (layout.link(at).kind() == Kind.LIMITER) {
        return false;
      }
    }
    return false;
  }

  /**
   * For each check of a link, or of the whole system, the formula for whether laying may break it.
   */
  List<String> tight(int link) {
    List<String> conditions = new ArrayList<>();
    List<Check> checks = grid.findings.checks();
    for (int n = 0; hasOrders() && n < checks.size(); n++) {
      Check check = checks.get(n);
      String cost =
          Math.max(0, check.link()) == link
              ? cost(check, grid.live.at(n, LiveCells.CheckColumn.LIMIT))
              : "";
      if (!cost.isEmpty()) {
        conditions.add(grid.live.at(n, LiveCells.CheckColumn.MARGIN) + "<" + cost + "-0.000001");
      }
    }
    return conditions;
  }

  private String cost(Check check, String limit) {
    int i = check.link();
    Measure measure = check.type().measure();
    if (measure == Measure.PRESSURE && !check.type().atLeast()) {
      return rise
          + (check.type() == Check.Type.PUMP_CAPACITY ? "+" + grid.at(i, Column.LAYING) : "");
    }
    if (measure == Measure.PRESSURE) {
      if (isSought(i)) {
        return "";
      }
      Link link = layout.link(i);
      return link.kind().ends()
          ? before(i) + "+(" + growth + "+" + LiveCells.number(margin) + ")*" + limit
          : link.part() instanceof Hose || link.part() instanceof Source
              ? grid.at(i, Column.LAYING)
              : before(i);
    }
    return switch (check.type()) {
      case STORE_FILLS_HOSE -> surplusWater();
      // More water only helps these, and whole sections are counted already.
      case OUTLET_FLOW,
          RULE_FLOW,
          RULE_RATED_FLOW,
          BUDGET_FLOW,
          STOCK_PUMPS,
          STOCK_SECTIONS,
          SUCTION_REACH ->
          "";
      default -> growth + "*ABS(" + limit + ")";
    };
  }

  /** The water in one more section of each line. */
  String surplusWater() {
    return layout.indexesOf(Hose.class).stream()
        .map(
            i -> {
              HoseType type = ((Hose) layout.link(i).part()).type();
              double section =
                  grid.words
                      .unit(Measure.VOLUME)
                      .fromSi(Water.area(type.diameter()) * type.section().orElse(0));
              return "+" + grid.at(i, Column.LINES) + "*" + LiveCells.number(section);
            })
        .collect(Collectors.joining("", "(0", ")"));
  }
}
