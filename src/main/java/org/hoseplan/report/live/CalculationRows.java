package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Hose;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.request.StatedValue;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/** The cells of one system's calculation, a row for each link, while they are being filled. */
final class CalculationRows {
  final Findings findings;
  final Solution solution;
  final Layout layout;
  final LiveCells live;
  final Words words;
  final LossFormulas formulas;
  private final List<Map<LiveCells.Column, Cell>> rows = new ArrayList<>();

  /** Null where its figures are to follow no input. */
  private final @Nullable InputWatch inputs;

  CalculationRows(
      Findings findings,
      LiveCells live,
      Words words,
      LossFormulas formulas,
      @Nullable InputWatch inputs) {
    this.inputs = inputs;
    this.findings = findings;
    this.solution = findings.solution();
    this.layout = findings.layout();
    this.live = live;
    this.words = words;
    this.formulas = formulas;
    layout.links().forEach(link -> rows.add(new EnumMap<>(LiveCells.Column.class)));
  }

  static Measure measure(LiveCells.Column column) {
    return switch (column) {
      case LENGTH -> Measure.LENGTH;
      case RISE -> Measure.HEIGHT;
      case FLOW -> Measure.FLOW;
      case ID, COEFFICIENT -> Measure.NUMBER;
      case LINES, WAY, EDITED, STALE -> Measure.COUNT;
      default -> Measure.PRESSURE;
    };
  }

  /** Sets a cell to a value in SI, and to the formula that gives it, if one does. */
  void set(int link, LiveCells.Column column, double si, @Nullable String formula) {
    rows.get(link).put(column, words.cell(si, measure(column)).computed(formula));
  }

  /** Sets a cell that follows the input for one of its step's keys, where there is one. */
  void input(int link, LiveCells.Column column, String key, double si) {
    set(link, column, si, follow(link, key, si, measure(column), 1));
  }

  /** As {@link InputWatch#follow}. An outlet's rule has its own say in what the outlet needs. */
  @Nullable String follow(int link, String key, double si, Measure measure, double each) {
    return inputs == null || layout.link(link).rule() != null
        ? null
        : inputs.follow(use(link, key), si, measure, each);
  }

  boolean states(int link, String key) {
    return inputs != null && inputs.states(use(link, key));
  }

  private StatedValue.Use use(int link, String key) {
    return new StatedValue.Use(live.system(), layout.link(link).id(), key);
  }

  boolean has(int link, LiveCells.Column column) {
    return rows.get(link).containsKey(column);
  }

  /** A cell under its name. One that was never set is blank, which a formula reads as zero. */
  Cell cell(int link, LiveCells.Column column) {
    Cell blank =
        column == LiveCells.Column.ID ? Cell.of(words.step(layout.link(link).id())) : Cell.EMPTY;
    return rows.get(link).getOrDefault(column, blank).named(live.name(link, column));
  }

  double si(int link, LiveCells.Column column) {
    return words.unit(measure(column)).toSi(cell(link, column).number());
  }

  String at(int link, LiveCells.Column column) {
    return live.at(link, column);
  }

  /** The reference to a whole column. */
  String column(LiveCells.Column column) {
    return "{" + live.name(0, column) + ":" + live.name(layout.size() - 1, column) + "}";
  }

  /** The formula for all of a link's losses, height included. */
  String losses(int link) {
    return "SUM({"
        + live.name(link, LiveCells.Column.FRICTION)
        + ":"
        + live.name(link, LiveCells.Column.ELEVATION)
        + "})";
  }

  /** The formula for a pump's net pressure at full throttle. */
  String boost(int pump, FlowCurve curve) {
    return formulas.lookUp(
        curve, words.describe(layout.link(pump)), at(pump, LiveCells.Column.FLOW), false);
  }

  /** Fills in what does not depend on how pressures are found: the hoses and their losses. */
  void fillHoses() {
    for (int i : layout.indexesOf(Hose.class)) {
      Link link = layout.link(i);
      Hose hose = (Hose) link.part();
      Losses losses = Losses.of(solution, i);
      boolean counted = states(i, "sections");
      set(
          i,
          LiveCells.Column.LENGTH,
          hose.length(),
          follow(
              i,
              counted ? "sections" : "length",
              hose.length(),
              Measure.LENGTH,
              counted ? hose.type().section().orElseThrow() : 1));
      input(i, LiveCells.Column.RISE, "rise", hose.rise());
      input(i, LiveCells.Column.LINES, "lines", hose.lines());
      String perLine = at(i, LiveCells.Column.FLOW) + "/" + at(i, LiveCells.Column.LINES);
      law(
          i,
          LiveCells.Column.FRICTION,
          losses.friction(),
          formulas.friction(
              link,
              hose.type().friction(),
              hose.extraLength() == 0
                  ? at(i, LiveCells.Column.LENGTH)
                  : "("
                      + at(i, LiveCells.Column.LENGTH)
                      + "+"
                      + LiveCells.number(words.unit(Measure.LENGTH).fromSi(hose.extraLength()))
                      + ")",
              perLine,
              at(i, LiveCells.Column.COEFFICIENT)));
      if (hose.type().coupling() > 0) {
        set(
            i,
            LiveCells.Column.COUPLINGS,
            losses.couplings(),
            formulas.couplings(hose, at(i, LiveCells.Column.LENGTH), perLine));
      }
      set(
          i,
          LiveCells.Column.ELEVATION,
          losses.elevation(),
          at(i, LiveCells.Column.RISE)
              + "*"
              + formulas.pressure(solution.system().weight() * words.unit(Measure.HEIGHT).size()));
    }
  }

  void law(int link, LiveCells.Column column, double si, LossFormulas.Law law) {
    set(link, column, si, law.formula());
    if (!Double.isNaN(law.coefficient())) {
      set(link, LiveCells.Column.COEFFICIENT, law.coefficient(), null);
    }
  }

  /** The formula for whether a cell differs from its value as issued. */
  String changed(int link, LiveCells.Column column) {
    return "ABS("
        + at(link, column)
        + "-"
        + LiveCells.number(cell(link, column).number())
        + ")>0.000001";
  }

  /** Makes a link's coefficient follow the lines of the hoses whose velocity it goes by. */
  void followLines(int link) {
    Sizing sizing = layout.link(link).sizing();
    if (sizing.byVelocity()
        && !sizing.hoses().isEmpty()
        && has(link, LiveCells.Column.COEFFICIENT)) {
      List<Integer> hoses =
          sizing.hoses().stream().map(id -> layout.indexOf(id).orElseThrow()).toList();
      Function<Integer, Hose> hose = i -> (Hose) layout.link(i).part();
      double issued = hoses.stream().mapToDouble(i -> hose.apply(i).area()).sum();
      String share =
          hoses.stream()
              .map(
                  i ->
                      at(i, LiveCells.Column.LINES)
                          + "*"
                          + LiveCells.number(Water.area(hose.apply(i).type().diameter()) / issued))
              .collect(Collectors.joining("+"));
      double coefficient = si(link, LiveCells.Column.COEFFICIENT);
      set(
          link,
          LiveCells.Column.COEFFICIENT,
          coefficient,
          LiveCells.number(coefficient) + "/(" + share + ")^2");
    }
  }

  /** The formula for the water that some of the hoses and pipes hold. */
  String water(Predicate<Link> counted) {
    double perArea = words.unit(Measure.LENGTH).size() / words.unit(Measure.VOLUME).size();
    return layout.indexesOf(Hose.class).stream()
        .filter(i -> counted.test(layout.link(i)))
        .map(
            i ->
                "+"
                    + at(i, LiveCells.Column.LENGTH)
                    + "*"
                    + at(i, LiveCells.Column.LINES)
                    + "*"
                    + LiveCells.number(
                        perArea * Water.area(((Hose) layout.link(i).part()).type().diameter())))
        .collect(Collectors.joining("", "0", ""));
  }

  /** The column that a divider's, fitting's, inductor's or tank's loss stands in. */
  LiveCells.Column lossColumn(int link) {
    return layout.link(link).kind() == Kind.FITTING
        ? LiveCells.Column.FITTINGS
        : LiveCells.Column.APPLIANCES;
  }
}
