package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.hoseplan.hydraulics.Cone;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;

/** The flow along nozzle cones, and what each cone loses. */
final class ConeSection {
  /** So many cones are followed from inlet to tip; all are in the first table. */
  private static final int MOST_FOLLOWED = 3;

  private static final int CHART_STEPS = 30;

  private record Case(String name, Cone cone, double flow) {}

  private ConeSection() {}

  static List<Block> of(Subject subject) {
    Words words = subject.words;
    List<Case> cases = new ArrayList<>();
    for (Subject.Shown system : subject.shown) {
      List<Integer> nozzles = system.layout().indexesOf(Nozzle.class);
      for (int i : nozzles) {
        Cone cone = ((Nozzle) system.link(i).part()).cone();
        if (cone != null && system.state(i).flow() > 0) {
          cases.add(
              new Case(
                  !subject.several()
                      ? words.step(system.link(i).id())
                      : system.name()
                          + (nozzles.size() > 1 ? ": " + words.step(system.link(i).id()) : ""),
                  cone,
                  system.state(i).flow()));
        }
      }
    }
    TableBuilder losses =
        subject
            .table()
            .text("kind.nozzle")
            .figure("col.tip", Measure.BORE)
            .figure("col.exponent", Measure.NUMBER)
            .figure("col.flow", Measure.FLOW)
            .figure("col.cone_loss", Measure.PRESSURE)
            .figure("col.tip_loss", Measure.PRESSURE)
            .figure("col.total", Measure.PRESSURE)
            .figure("col.discharge", Measure.NUMBER);
    for (Case each : cases) {
      Cone cone = each.cone();
      double inCone = cone.coneLoss(each.flow());
      double inTip = cone.tipLoss(each.flow());
      losses.row(
          each.name(),
          cone.tip(),
          words.cell(cone.exponent(), 2),
          each.flow(),
          fine(words, inCone),
          fine(words, inTip),
          fine(words, inCone + inTip),
          words.cell(cone.discharge(), 3));
    }
    List<Block> blocks = new ArrayList<>(subject.noted(losses.build(), "text.cone"));
    List<Case> followed = cases.subList(0, Math.min(MOST_FOLLOWED, cases.size()));
    blocks.addAll(
        chart(words, followed, "col.bore", Measure.BORE, (each, x) -> each.cone().diameter(x)));
    blocks.addAll(
        chart(
            words,
            followed,
            "col.velocity",
            Measure.VELOCITY,
            (each, x) -> each.cone().velocity(x, each.flow())));
    blocks.addAll(
        chart(
            words,
            followed,
            "col.acceleration",
            Measure.ACCELERATION,
            (each, x) -> each.cone().acceleration(x, each.flow())));
    TableBuilder along =
        subject
            .table()
            .figure("col.segment", Measure.COUNT)
            .figure("col.from_inlet", Measure.BORE)
            .figure("col.bore", Measure.BORE)
            .figure("col.velocity", Measure.VELOCITY)
            .figure("col.acceleration", Measure.ACCELERATION)
            .figure("col.loss", Measure.PRESSURE);
    for (Case each : followed) {
      along.group(each.name());
      Cone cone = each.cone();
      for (int segment = 1; segment <= cone.segments(); segment++) {
        double x = cone.station(segment);
        along.row(
            segment,
            x,
            cone.diameter(x),
            cone.velocity(x, each.flow()),
            cone.acceleration(x, each.flow()),
            fine(words, cone.segmentLoss(segment, each.flow())));
      }
    }
    blocks.addAll(along.build());
    return blocks;
  }

  /** Cones differ by less than a gauge shows, so their losses get two more decimals. */
  private static Cell fine(Words words, double pressure) {
    double value = words.unit(Measure.PRESSURE).fromSi(pressure);
    return words.cell(value, words.decimals(value, Measure.PRESSURE) + 2);
  }

  private static List<Block> chart(
      Words words,
      List<Case> cases,
      String key,
      Measure measure,
      BiFunction<Case, Double, Double> value) {
    LineChart chart = new LineChart(words, Measure.BORE, measure);
    cases.forEach(
        each ->
            chart.curve(
                each.name(), 0, each.cone().length(), CHART_STEPS, x -> value.apply(each, x)));
    return chart.build(words.say("chart.cone", words.say(key)), "col.from_inlet", key);
  }
}
