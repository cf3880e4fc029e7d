package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Findings;
import org.hoseplan.assessment.Losses;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Sizing;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/** The cells of one system's calculation, a row for each link, while they are being filled. */
final class Grid {
  final Findings findings;
  final Solution solution;
  final Layout layout;
  final Live live;
  final Words words;
  final LossFormulas formulas;
  private final List<Map<Live.Of, Cell>> rows = new ArrayList<>();

  Grid(Findings findings, Live live, Words words, LossFormulas formulas) {
    this.findings = findings;
    this.solution = findings.solution();
    this.layout = findings.layout();
    this.live = live;
    this.words = words;
    this.formulas = formulas;
    layout.links().forEach(link -> rows.add(new EnumMap<>(Live.Of.class)));
  }

  static Measure measure(Live.Of column) {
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
  void set(int link, Live.Of column, double si, @Nullable String formula) {
    rows.get(link).put(column, words.cell(si, measure(column)).computed(formula));
  }

  void input(int link, Live.Of column, double si) {
    rows.get(link).put(column, words.cell(si, measure(column)).marked(Cell.Mark.INPUT));
  }

  boolean has(int link, Live.Of column) {
    return rows.get(link).containsKey(column);
  }

  /** A cell under its name. One that was never set is blank, which a formula reads as zero. */
  Cell cell(int link, Live.Of column) {
    Cell blank = column == Live.Of.ID ? Cell.of(layout.link(link).id()) : Cell.EMPTY;
    return rows.get(link).getOrDefault(column, blank).named(live.name(link, column));
  }

  double si(int link, Live.Of column) {
    return words.unit(measure(column)).toSi(cell(link, column).number());
  }

  String at(int link, Live.Of column) {
    return live.at(link, column);
  }

  /** The reference to a whole column. */
  String column(Live.Of column) {
    return "{" + live.name(0, column) + ":" + live.name(layout.size() - 1, column) + "}";
  }

  /** The formula for all of a link's losses, height included. */
  String losses(int link) {
    return "SUM({"
        + live.name(link, Live.Of.FRICTION)
        + ":"
        + live.name(link, Live.Of.ELEVATION)
        + "})";
  }

  /** The formula for a pump's net pressure at full throttle. */
  String boost(int pump, FlowCurve curve) {
    return formulas.lookUp(curve, words.describe(layout.link(pump)), at(pump, Live.Of.FLOW), false);
  }

  /** Fills in what does not depend on how pressures are found: the hoses and their losses. */
  void fillHoses() {
    for (int i : layout.indexesOf(Hose.class)) {
      Link link = layout.link(i);
      Hose hose = (Hose) link.part();
      Losses losses = Losses.of(solution, i);
      input(i, Live.Of.LENGTH, hose.length());
      input(i, Live.Of.RISE, hose.rise());
      input(i, Live.Of.LINES, hose.lines());
      String perLine = at(i, Live.Of.FLOW) + "/" + at(i, Live.Of.LINES);
      law(
          i,
          Live.Of.FRICTION,
          losses.friction(),
          formulas.friction(
              link,
              hose.type().friction(),
              at(i, Live.Of.LENGTH),
              perLine,
              at(i, Live.Of.COEFFICIENT)));
      if (hose.type().coupling() > 0) {
        set(
            i,
            Live.Of.COUPLINGS,
            losses.couplings(),
            formulas.couplings(hose, at(i, Live.Of.LENGTH), perLine));
      }
      set(
          i,
          Live.Of.ELEVATION,
          losses.elevation(),
          at(i, Live.Of.RISE)
              + "*"
              + formulas.pressure(solution.system().weight() * words.unit(Measure.HEIGHT).size()));
    }
  }

  void law(int link, Live.Of column, double si, LossFormulas.Law law) {
    set(link, column, si, law.formula());
    if (!Double.isNaN(law.coefficient())) {
      set(link, Live.Of.COEFFICIENT, law.coefficient(), null);
    }
  }

  /** The formula for whether a cell differs from its value as issued. */
  String changed(int link, Live.Of column) {
    return "ABS("
        + at(link, column)
        + "-"
        + Live.number(cell(link, column).number())
        + ")>0.000001";
  }

  /** Makes a link's coefficient follow the lines of the hoses whose velocity it goes by. */
  void followLines(int link) {
    Sizing sizing = layout.link(link).sizing();
    if (sizing.byVelocity() && !sizing.hoses().isEmpty() && has(link, Live.Of.COEFFICIENT)) {
      List<Integer> hoses =
          sizing.hoses().stream().map(id -> layout.indexOf(id).orElseThrow()).toList();
      Function<Integer, Hose> hose = i -> (Hose) layout.link(i).part();
      double issued = hoses.stream().mapToDouble(i -> hose.apply(i).area()).sum();
      String share =
          hoses.stream()
              .map(
                  i ->
                      at(i, Live.Of.LINES)
                          + "*"
                          + Live.number(Water.area(hose.apply(i).type().diameter()) / issued))
              .collect(Collectors.joining("+"));
      double coefficient = si(link, Live.Of.COEFFICIENT);
      set(link, Live.Of.COEFFICIENT, coefficient, Live.number(coefficient) + "/(" + share + ")^2");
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
                    + at(i, Live.Of.LENGTH)
                    + "*"
                    + at(i, Live.Of.LINES)
                    + "*"
                    + Live.number(
                        perArea * Water.area(((Hose) layout.link(i).part()).type().diameter())))
        .collect(Collectors.joining("", "0", ""));
  }

  /** The column that a divider's, fitting's, inductor's or tank's loss stands in. */
  Live.Of lossColumn(int link) {
    return layout.link(link).kind() == Kind.FITTING ? Live.Of.FITTINGS : Live.Of.APPLIANCES;
  }
}
