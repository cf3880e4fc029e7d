package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hoseplan.assessment.Findings;
import org.hoseplan.assessment.Losses;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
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
      case LINES, WAY, EDITED -> Measure.COUNT;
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

  /** The column that a divider's, fitting's, inductor's or tank's loss stands in. */
  Live.Of lossColumn(int link) {
    return layout.link(link).kind() == Kind.FITTING ? Live.Of.FITTINGS : Live.Of.APPLIANCES;
  }
}
