package org.hoseplan.report.sections;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.WhatIf;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** How each system behaves at other flows and with a longer main line. */
final class CurveSection {
  private static final int MOST_LINES = 8;
  private static final int MOST_LINKS = 300;
  private static final int STEPS = 10;

  private CurveSection() {}

  static List<Block> of(Subject subject) {
    Words words = subject.words;
    List<Subject.Shown> systems =
        subject.shown.stream()
            .filter(
                each ->
                    each.findings().flow() > 0
                        && each.findings().hoseLength() > 0
                        && each.findings().relays().isEmpty()
                        && each.layout().size() <= MOST_LINKS)
            .limit(subject.evaluation.isSweep() ? 0 : MOST_LINES)
            .toList();
    // One pump pressure for all: 8 at, or the most that any of them needs.
    double pressure =
        systems.stream()
            .mapToDouble(each -> each.findings().supply())
            .reduce(Unit.AT.toSi(8), Math::max);
    LineChart loss = new LineChart(words, Measure.FLOW, Measure.PRESSURE);
    LineChart needed = new LineChart(words, Measure.LENGTH, Measure.PRESSURE);
    LineChart reach = new LineChart(words, Measure.LENGTH, Measure.LENGTH);
    TableBuilder longest =
        subject
            .table()
            .text("col.system")
            .text("col.main")
            .figure("col.length", Measure.LENGTH)
            .figure("col.longest_main", Measure.LENGTH, Measure.GAUGE.of(pressure))
            .ifUsed();
    double widest =
        4
            * systems.stream()
                .flatMap(each -> each.layout().links().stream())
                .mapToDouble(Link::length)
                .max()
                .orElse(0);
    for (Subject.Shown system : systems) {
      WhatIf whatIf = new WhatIf(system.findings());
      double flow = system.findings().flow();
      loss.curve(system.name(), 0.1 * flow, 1.6 * flow, STEPS, at -> whatIf.lossAt(at / flow));
      whatIf
          .mainLine()
          .ifPresent(
              main -> {
                needed.curve(
                    system.name(),
                    widest / STEPS,
                    widest,
                    3,
                    length -> whatIf.pressureWith(main, length));
                if (system.findings().governing().part() instanceof Nozzle nozzle
                    && nozzle.pattern() == Nozzle.Pattern.SMOOTH_BORE) {
                  reach.curve(
                      system.name(),
                      widest / STEPS,
                      widest,
                      STEPS - 1,
                      length -> whatIf.reachWith(main, length, pressure));
                }
                longest.row(
                    system.name(),
                    words.describe(system.link(main)),
                    system.link(main).length(),
                    whatIf.longestMain(main, pressure));
              });
    }
    return Stream.of(
            subject.noted(longest.build(), "text.longest_main"),
            loss.build(words.say("chart.loss_by_flow"), "col.flow", "col.total_loss"),
            needed.build(words.say("chart.pressure_by_hose"), "col.main_length", "fact.supply"),
            reach.build(
                words.say("chart.reach_by_hose", Measure.PRESSURE.of(pressure)),
                "col.main_length",
                "col.reach"))
        .flatMap(List::stream)
        .toList();
  }
}
