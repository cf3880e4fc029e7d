package org.hoseplan.report.sections;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Schematic;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;

/** The sections that show a whole lay: its picture, and every step. */
final class LaySections {
  private static final int MOST_DRAWN = 160;

  private LaySections() {}

  static List<Block> schematic(Subject subject) {
    Words words = subject.words;
    List<Block> blocks =
        subject.each(
            system ->
                system.layout().size() > MOST_DRAWN
                    ? List.of(Block.note(words.say("text.too_large", system.layout().size())))
                    : Schematic.of(
                        subject.asLaid(system).findings(), words, subject.template.accent()));
    return blocks.stream().anyMatch(Drawing.class::isInstance)
        ? subject.noted(blocks, "text.schematic")
        : blocks;
  }

  static List<Block> steps(Subject subject) {
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .ifUsed()
            .figure("col.length", Measure.LENGTH)
            .ifUsed()
            .figure("col.rise", Measure.HEIGHT)
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.velocity", Measure.VELOCITY)
            .ifUsed()
            .figure("col.inlet", Measure.PRESSURE)
            .figure("col.outlet", Measure.PRESSURE)
            .figure("col.loss", Measure.PRESSURE)
            .onPagesIfUsed();
    double velocityPerFlow =
        subject.words.unit(Measure.FLOW).size() / subject.words.unit(Measure.VELOCITY).size();
    return subject.noted(
        subject.fill(
            table,
            system -> {
              LiveCells live = system.live();
              for (int i = 0; i < system.layout().size(); i++) {
                Link link = system.link(i);
                Hose hose = link.part() instanceof Hose own ? own : null;
                boolean loses = link.part().loses();
                int index = i;
                String loss =
                    Stream.of(
                            LiveCells.Column.FRICTION,
                            LiveCells.Column.COUPLINGS,
                            LiveCells.Column.FITTINGS,
                            LiveCells.Column.APPLIANCES)
                        .map(column -> live.at(index, column))
                        .collect(Collectors.joining("+"));
                table.row(
                    subject.words.step(link.id()),
                    subject.words.detail(link),
                    hose == null ? "" : live.figure(hose.length(), i, LiveCells.Column.LENGTH),
                    hose == null ? "" : live.figure(hose.rise(), i, LiveCells.Column.RISE),
                    system.flow(i),
                    hose == null
                        ? ""
                        : live.figure(
                            Math.abs(system.state(i).flow()) / hose.area(),
                            "ABS("
                                + live.at(i, LiveCells.Column.FLOW)
                                + ")/"
                                + live.at(i, LiveCells.Column.LINES)
                                + "*"
                                + LiveCells.number(
                                    velocityPerFlow / Water.area(hose.type().diameter()))),
                    link.part() instanceof Source ? "" : system.inlet(i),
                    link.part() instanceof Outlet ? "" : system.outlet(i),
                    loses
                        ? live.figure(
                            Losses.of(system.findings().solution(), i).withoutElevation(), loss)
                        : "");
              }
            }),
        "text.steps");
  }
}
