package org.hoseplan.report.live;

import static org.hoseplan.report.live.LiveCells.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;

/** The laws of hoses, fittings, nozzles and pumps as workbook formulas in the report's units. */
final class LossFormulas {
  private static final int COLEBROOK_ROUNDS = 9;

  /** A formula, and the coefficient that it reads from its own row; NaN where it reads none. */
  record Law(String formula, double coefficient) {}

  private final Words words;
  private final double pressure;
  private final double flow;
  private final double length;
  private final Map<FlowCurve, String> curveNames = new HashMap<>();
  private final TableBuilder curves;

  LossFormulas(Words words) {
    this.words = words;
    pressure = words.unit(Measure.PRESSURE).size();
    flow = words.unit(Measure.FLOW).size();
    length = words.unit(Measure.LENGTH).size();
    curves =
        new TableBuilder(words)
            .text("col.curve")
            .figure("col.flow", Measure.FLOW)
            .figure("col.pressure", Measure.PRESSURE)
            .figure("col.rate", Measure.NUMBER);
  }

  /** The tables that the formulas made so far look values up in. */
  List<Block> curves() {
    return curves.build();
  }

  /** A coefficient of Q^exponent, from SI into the report's units. */
  double coefficient(double si, double exponent) {
    return si * Math.pow(flow, exponent) / pressure;
  }

  String pressure(double si) {
    return number(si / pressure);
  }

  /**
   * The friction of a hose.
   *
   * @param perLine the formula for the flow in one line, which may be negative
   * @param own the reference to the row's coefficient
   */
  Law friction(Link link, Friction friction, String metres, String perLine, String own) {
    String size = "ABS(" + perLine + ")";
    String signed = metres + "*SIGN(" + perLine + ")*";
    if (friction instanceof Friction.Power power) {
      return new Law(
          signed + own + "*" + size + "^" + number(power.exponent()),
          coefficient(power.coefficient(), power.exponent()) * length);
    }
    if (friction instanceof Friction.Weisbach law) {
      return new Law(
          signed
              + "("
              + own
              + "*"
              + size
              + "^2+"
              + number(coefficient(law.rootTerm(), 1.5) * length)
              + "*"
              + size
              + "^1.5)",
          coefficient(law.squareTerm(), 2) * length);
    }
    if (friction instanceof Friction.Colebrook law) {
      return new Law(
          "IF("
              + size
              + "=0,0,"
              + signed
              + own
              + "*"
              + size
              + "^2*"
              + lambda(law, "(" + number(law.reynolds(flow)) + "*" + size + ")")
              + ")",
          coefficient(FrictionLaws.constant(1, law.diameter()).coefficient(), 2) * length);
    }
    FlowCurve perMetre = ((Friction.Tabulated) friction).perMetre();
    FlowCurve per100 =
        new FlowCurve(
            perMetre.points().stream()
                .map(point -> new FlowPoint(point.flow(), point.pressure() * 100 * length))
                .toList());
    String title = words.say("text.loss_per", link.label().type(), Measure.LENGTH.of(100 * length));
    return new Law(signed + lookUp(per100, title, size, true) + "/100", Double.NaN);
  }

  /** Colebrook–White by repeated substitution, which gains about a digit each round. */
  private static String lambda(Friction.Colebrook law, String reynolds) {
    String inverseRoot = "7";
    for (int round = 0; round < COLEBROOK_ROUNDS; round++) {
      inverseRoot =
          "(-2*LOG10("
              + number(law.roughness() / (3.7 * law.diameter()))
              + "+2.51*"
              + inverseRoot
              + "/"
              + reynolds
              + "))";
    }
    double laminar = Friction.Colebrook.LAMINAR;
    double turbulent = Friction.Colebrook.TURBULENT;
    String between =
        number(64 / laminar)
            + "+"
            + number((law.turbulentLambda(turbulent) - 64 / laminar) / (turbulent - laminar))
            + "*("
            + reynolds
            + "-"
            + number(laminar)
            + ")";
    return "IF("
        + reynolds
        + "<="
        + number(laminar)
        + ",64/"
        + reynolds
        + ",IF("
        + reynolds
        + "<"
        + number(turbulent)
        + ","
        + between
        + ",1/"
        + inverseRoot
        + "^2))";
  }

  /** The joints are one fewer than the sections, so they follow the length. */
  String couplings(Hose hose, String metres, String perLine) {
    String joints =
        hose.ground() != null
            ? metres + "/" + number(hose.type().section().orElseThrow() / length)
            : "MAX(0,ROUNDUP("
                + metres
                + "/"
                + number(hose.type().section().orElseThrow() / length)
                + "-0.000001,0)-1)";
    return joints
        + "*"
        + number(coefficient(hose.type().coupling(), 2))
        + "*"
        + perLine
        + "*ABS("
        + perLine
        + ")";
  }

  Law restriction(Restriction restriction, String through, String own) {
    if (restriction.fixed() == 0) {
      return new Law(
          own + "*" + through + "*ABS(" + through + ")", coefficient(restriction.resistance(), 2));
    }
    return new Law(
        "IF(" + through + ">" + number(restriction.above() / flow * (1 - 1e-9)) + "," + own + ",0)",
        restriction.fixed() / pressure);
  }

  String hydrant(HydrantCurve curve, String drawn) {
    return pressure(curve.staticPressure())
        + "-"
        + pressure(curve.testDrop())
        + "*("
        + drawn
        + "/"
        + number(curve.test().flow() / flow)
        + ")^(1/"
        + number(HydrantCurve.EXPONENT)
        + ")";
  }

  /**
   * A curve's pressure at a flow of zero or more: the pressure at the point before, plus the rate
   * there times the growth in Q².
   *
   * @param madeUpEnd whether the curve's last point only carries the square law on
   */
  String lookUp(FlowCurve curve, String title, String at, boolean madeUpEnd) {
    List<FlowPoint> points =
        new ArrayList<>(curve.points().subList(0, curve.points().size() - (madeUpEnd ? 1 : 0)));
    if (points.get(0).flow() > 0) {
      points.add(0, new FlowPoint(0, curve.at(0).value()));
    }
    String name = curveNames.get(curve);
    if (name == null) {
      name = "t" + curveNames.size() + ".";
      curveNames.put(curve, name);
      int offset = points.size() - curve.points().size() + (madeUpEnd ? 1 : 0);
      for (int i = 0; i < points.size(); i++) {
        double rate =
            coefficient(
                curve.rate(Math.max(0, Math.min(i - offset, curve.points().size() - 2))), 2);
        curves.row(
            i == 0 ? title : "",
            words.cell(points.get(i).flow(), Measure.FLOW).named(name + "q" + i),
            words.cell(points.get(i).pressure(), Measure.PRESSURE).named(name + "p" + i),
            words.cell(rate, Measure.NUMBER).named(name + "r" + i));
      }
    }
    String prefix = name;
    UnaryOperator<String> column =
        letter -> "{" + prefix + letter + "0:" + prefix + letter + (points.size() - 1) + "}";
    UnaryOperator<String> before =
        letter -> "LOOKUP(" + at + "," + column.apply("q") + "," + column.apply(letter) + ")";
    return "("
        + before.apply("p")
        + "+"
        + before.apply("r")
        + "*("
        + at
        + "^2-"
        + before.apply("q")
        + "^2))";
  }
}
