package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Jet;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** What leaves each outlet, and what each inductor draws. */
final class OutletSection {
  private OutletSection() {}

  static List<Block> of(Subject subject) {
    Words words = subject.words;
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.pressure", subject.gauge)
            .onPagesIfUsed()
            .figure("col.gate", subject.gauge)
            .ifUsed()
            .figure("col.reaction", Measure.FORCE)
            .ifUsed()
            .figure("col.reach", Measure.LENGTH)
            .ifUsed()
            .figure("col.jet_height", Measure.LENGTH)
            .ifUsed();
    Map<Message, Set<String>> methods = new LinkedHashMap<>();
    List<Block> blocks =
        new ArrayList<>(
            subject.fill(
                table,
                system -> {
                  for (int i : system.layout().indexesOf(Outlet.class)) {
                    Link link = system.link(i);
                    Jet jet = Jet.of(link.part(), system.state(i));
                    String state =
                        ((Outlet) link.part()).closed()
                            ? words.say("text.closed")
                            : system.state(i).flow() == 0 ? words.say("text.dry") : "";
                    table.row(
                        words.step(link.id()),
                        Phrases.joined(" – ", Stream.of(words.detail(link), state)),
                        system.flow(i),
                        system.inlet(i),
                        system.gate(i),
                        jet.reaction(),
                        jet.carry().reach(),
                        jet.carry().height());
                    if (link.part() instanceof Nozzle && state.isEmpty()) {
                      methods
                          .computeIfAbsent(jet.carry().basis(), key -> new LinkedHashSet<>())
                          .add(words.step(link.id()));
                    }
                  }
                }));
    methods.forEach(
        (method, ids) ->
            blocks.add(
                Block.note(
                    methods.size() == 1 || subject.several()
                        ? words.say(method)
                        : words.say(
                            "text.about",
                            ids.stream().limit(12).collect(Collectors.joining(", ")),
                            method))));
    blocks.addAll(inductors(subject));
    return blocks;
  }

  private static List<Block> inductors(Subject subject) {
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.inlet", subject.gauge)
            .figure("col.outlet", subject.gauge)
            .figure("col.concentration", Measure.SHARE)
            .figure("col.concentrate", Measure.FLOW);
    return subject.fill(
        table,
        system -> {
          for (int i : system.layout().indexesOf(Inductor.class)) {
            Link link = system.link(i);
            double share = ((Inductor) link.part()).concentration();
            String formula =
                LiveCells.number(share) + "*" + system.live().at(i, LiveCells.Column.FLOW);
            table.row(
                subject.words.step(link.id()),
                subject.words.detail(link),
                system.flow(i),
                system.inlet(i),
                system.outlet(i),
                share,
                system.live().figure(share * system.state(i).flow(), formula));
          }
        });
  }
}
