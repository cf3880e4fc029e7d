package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Link;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.supply.Endurance;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;

/** Where the water comes from, and whether it is enough. */
final class SupplySection {
  private final Subject subject;
  private final Words words;

  private SupplySection(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
  }

  static List<Block> of(Subject subject) {
    SupplySection section = new SupplySection(subject);
    List<Block> blocks = new ArrayList<>();
    Budget budget = subject.scenario.policy().budget();
    if (budget != null) {
      blocks.add(new Block.Subheading(subject.words.say("text.required")));
      blocks.add(
          Block.facts(
              List.of(
                  subject.fact("col.flow", budget.flow(), Measure.FLOW),
                  subject.fact("fact.duration", budget.duration(), Measure.TIME),
                  subject.fact(
                      "col.volume",
                      budget
                          .volume()
                          .orElse(
                              budget.flow().orElse(Double.NaN)
                                  * budget.duration().orElse(Double.NaN)),
                      Measure.VOLUME))));
      blocks.add(Block.note(subject.words.say(budget.basis())));
    }
    subject.shown.forEach(system -> section.system(system, blocks));
    if (subject.several()) {
      subject.lone.forEach(
          hydrant -> blocks.addAll(LoneHydrant.sheet(subject, hydrant).blocks(hydrant.name())));
    }
    return blocks;
  }

  private void system(Subject.Shown system, List<Block> blocks) {
    Endurance endurance = Endurance.of(system.findings().solution());
    for (int i = 0; i < system.layout().size(); i++) {
      Link link = system.link(i);
      int index = i;
      List<Block> own = new ArrayList<>();
      switch (link.part().role()) {
        case HYDRANT -> hydrant(system, i, (Source.Hydrant) link.part(), own);
        case SHUTTLE ->
            shuttle(
                ShuttlePlan.of(system.findings().solution(), i, subject.scenario.policy()), own);
        case PUMP ->
            Stream.ofNullable(((Pump) link.part()).draft())
                .forEach(water -> draft(system, index, water, own));
        case HOSE,
            RESTRICTION,
            INDUCTOR,
            LIMITER,
            RELAY,
            FIXED,
            OPEN_WATER,
            TANK,
            BREAK_TANK,
            NOZZLE,
            DEMAND -> {}
      }
      endurance.stores().stream()
          .filter(store -> store.link() == index)
          .forEach(
              store ->
                  own.add(
                      Block.facts(
                          List.of(
                              subject.fact("col.volume", store.volume(), Measure.VOLUME),
                              subject.fact("fact.drain", store.drain(), Measure.FLOW),
                              subject.lasting("fact.until_empty", store.time())))));
      if (!own.isEmpty()) {
        blocks.add(
            new Block.Subheading(
                (subject.several() ? system.name() + ": " : "")
                    + Phrases.joined(
                        ": ",
                        Stream.of(
                            words.step(link.id()),
                            link.part() instanceof Pump
                                ? words.say("text.suction")
                                : words.detail(link)))));
        blocks.addAll(own);
      }
    }
  }

  private void draft(Subject.Shown system, int pump, Source.OpenWater water, List<Block> blocks) {
    Link link = system.link(pump);
    double least =
        ((Pump) link.part())
            .cavitatesBelow(system.findings().solution().system().boilingAt(link.from()));
    double inlet = system.state(pump).inlet();
    blocks.add(
        Block.facts(
            List.of(
                subject.fact("fact.lift", water.lift(), Measure.HEIGHT),
                subject.fact(
                    "fact.greatest_lift",
                    water.lift()
                        + (inlet - subject.scenario.policy().raised(least))
                            / system.findings().solution().system().weight(),
                    Measure.HEIGHT),
                subject.fact("fact.pump_inlet", system.inlet(pump), subject.gauge),
                subject.fact("fact.cavitates", least, subject.gauge),
                subject.fact("fact.altitude", water.altitude(), Measure.HEIGHT),
                subject.fact("fact.temperature", water.temperature(), Measure.TEMPERATURE))));
  }

  private void hydrant(
      Subject.Shown system, int index, Source.Hydrant hydrant, List<Block> blocks) {
    HydrantCurve curve = system.findings().curveOf(index);
    Rule rule = system.link(index).rule();
    String grade = rule == null ? "" : rule.classOf(curve);
    blocks.add(
        Block.facts(
            List.of(
                subject.fact("fact.static", curve.staticPressure(), subject.gauge),
                subject.fact("fact.test_residual", curve.test().pressure(), subject.gauge),
                subject.fact("fact.test_flow", curve.test().flow(), Measure.FLOW),
                subject.fact("fact.min_residual", hydrant.minResidual(), subject.gauge),
                subject.fact("fact.available", curve.flowAt(hydrant.minResidual()), Measure.FLOW),
                subject.fact("fact.drawn", system.flow(index), Measure.FLOW),
                subject.fact(
                    "fact.residual",
                    system.state(index).flow() > 0
                        ? system.outlet(index)
                        : (Object) curve.staticPressure(),
                    subject.gauge),
                subject.fact("fact.class", words.grade(grade)))));
    double widest = Math.max(curve.flowAt(0), system.state(index).flow());
    blocks.addAll(
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("series.supply_curve"), 0, widest, 20, curve::pressureAt)
            .curve(words.say("fact.min_residual"), 0, widest, 1, flow -> hydrant.minResidual())
            .points(words.say("series.test"))
            .add(curve.test().flow(), curve.test().pressure(), "T")
            .points(words.say("fact.drawn"))
            .add(system.flow(index), system.outlet(index))
            .build(words.say("chart.hydrant"), "col.flow", "col.pressure"));
  }

  private void shuttle(ShuttlePlan plan, List<Block> blocks) {
    blocks.add(
        Block.facts(
            List.of(
                subject.fact("fact.shuttle_flow", plan.sustained(), Measure.FLOW),
                subject.fact("fact.drawn", plan.drawn(), Measure.FLOW),
                subject.fact("fact.fleet_flow", plan.fleetFlow(), Measure.FLOW),
                subject.fact("fact.fill_site_flow", plan.fillSiteFlow(), Measure.FLOW),
                subject.fact("fact.dump_site_flow", plan.dumpSiteFlow(), Measure.FLOW),
                subject.fact("fact.tankers_needed", plan.tankersNeeded()),
                subject.fact("fact.fill_points_needed", plan.fillPointsNeeded()),
                subject.fact("fact.dump_points_needed", plan.dumpPointsNeeded()),
                subject.fact("fact.buffer", plan.tankNeeded(), Measure.VOLUME))));
    TableBuilder table =
        subject
            .table()
            .text("col.tankers")
            .figure("col.in_use", Measure.COUNT)
            .figure("col.load", Measure.VOLUME)
            .figure("col.filling", Measure.TIME)
            .figure("col.dumping", Measure.TIME)
            .figure("col.driving", Measure.TIME)
            .figure("col.cycle", Measure.TIME)
            .figure("col.flow", Measure.FLOW);
    plan.shuttle()
        .fleet()
        .forEach(
            tankers ->
                table.row(
                    EquipmentSections.name(tankers),
                    tankers.count(),
                    plan.load(tankers),
                    plan.atFillSite(tankers),
                    plan.atDumpSite(tankers),
                    2 * plan.shuttle().drive(),
                    plan.cycle(tankers),
                    tankers.count() * plan.load(tankers) / plan.cycle(tankers)));
    blocks.addAll(subject.noted(table.build(), "text.shuttle"));
  }
}
