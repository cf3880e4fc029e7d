package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.Jet;
import org.hoseplan.assessment.Kit;
import org.hoseplan.assessment.Losses;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Inductor;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Nozzle;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Schematic;
import org.hoseplan.report.live.Live;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** The sections that list a lay: its picture, steps, outlets, hose geometry and equipment. */
final class LaySections {
  private static final int MOST_DRAWN = 160;
  private static final int MOST_BORES = 30;

  private LaySections() {}

  static List<Block> schematic(Subject subject) {
    Words words = subject.words;
    List<Block> blocks =
        subject.each(
            system ->
                system.layout().size() > MOST_DRAWN
                    ? List.of(Block.note(words.say("text.too_large", system.layout().size())))
                    : Schematic.of(system.findings(), words, subject.template.accent()));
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
            .figure("col.length", Measure.LENGTH)
            .ifUsed()
            .figure("col.rise", Measure.HEIGHT)
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.velocity", Measure.VELOCITY)
            .ifUsed()
            .figure("col.inlet", Measure.PRESSURE)
            .figure("col.outlet", Measure.PRESSURE)
            .figure("col.loss", Measure.PRESSURE);
    double velocityPerFlow =
        subject.words.unit(Measure.FLOW).size() / subject.words.unit(Measure.VELOCITY).size();
    return subject.noted(
        subject.fill(
            table,
            system -> {
              Live live = system.live();
              for (int i = 0; i < system.layout().size(); i++) {
                Link link = system.link(i);
                Hose hose = link.part() instanceof Hose own ? own : null;
                boolean loses =
                    !(link.part() instanceof Pump
                        || link.part() instanceof Source
                        || link.part() instanceof Outlet);
                int index = i;
                String loss =
                    Stream.of(
                            Live.Of.FRICTION,
                            Live.Of.COUPLINGS,
                            Live.Of.FITTINGS,
                            Live.Of.APPLIANCES)
                        .map(column -> live.at(index, column))
                        .collect(Collectors.joining("+"));
                table.row(
                    link.id(),
                    subject.words.describe(link),
                    hose == null ? "" : live.figure(hose.length(), i, Live.Of.LENGTH),
                    hose == null ? "" : live.figure(hose.rise(), i, Live.Of.RISE),
                    system.flow(i),
                    hose == null
                        ? ""
                        : live.figure(
                            Math.abs(system.state(i).flow()) / hose.area(),
                            "ABS("
                                + live.at(i, Live.Of.FLOW)
                                + ")/"
                                + live.at(i, Live.Of.LINES)
                                + "*"
                                + Live.number(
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

  static List<Block> outlets(Subject subject) {
    Words words = subject.words;
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .figure("col.flow", Measure.FLOW)
            .figure("col.pressure", Measure.PRESSURE)
            .figure("col.gate", Measure.PRESSURE)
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
                            ? " – " + words.say("text.closed")
                            : system.state(i).flow() == 0 ? " – " + words.say("text.dry") : "";
                    table.row(
                        link.id(),
                        words.describe(link) + state,
                        system.flow(i),
                        system.inlet(i),
                        system.gate(i),
                        jet.reaction(),
                        jet.carry().reach(),
                        jet.carry().height());
                    if (link.part() instanceof Nozzle && state.isEmpty()) {
                      methods
                          .computeIfAbsent(jet.carry().basis(), key -> new LinkedHashSet<>())
                          .add(link.id());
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
    TableBuilder foam =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .figure("col.flow", Measure.FLOW)
            .figure("col.inlet", Measure.PRESSURE)
            .figure("col.outlet", Measure.PRESSURE)
            .figure("col.concentration", Measure.SHARE)
            .figure("col.concentrate", Measure.FLOW);
    blocks.addAll(
        subject.fill(
            foam,
            system ->
                system
                    .layout()
                    .indexesOf(Inductor.class)
                    .forEach(
                        i -> {
                          double share = ((Inductor) system.link(i).part()).concentration();
                          foam.row(
                              system.link(i).id(),
                              words.describe(system.link(i)),
                              system.flow(i),
                              system.inlet(i),
                              system.outlet(i),
                              share,
                              system
                                  .live()
                                  .figure(
                                      share * system.state(i).flow(),
                                      Live.number(share)
                                          + "*"
                                          + system.live().at(i, Live.Of.FLOW)));
                        })));
    return blocks;
  }

  static List<Block> geometry(Subject subject) {
    Words words = subject.words;
    double per = words.unit(Measure.LENGTH).american() ? Unit.FOOT.toSi(100) : 100;
    TableBuilder table =
        subject
            .table()
            .text("kind.hose")
            .figure("col.bore", Measure.BORE)
            .figure("col.area", Measure.AREA)
            .figure("col.area_over_perimeter", Measure.BORE)
            .column(
                words.say("col.water_per", Measure.LENGTH.of(per))
                    + " ("
                    + words.unit(Measure.VOLUME).symbol()
                    + ")",
                true,
                Measure.VOLUME);
    Map<String, Double> bores = new HashMap<>();
    for (Layout layout : subject.layouts()) {
      for (Link link : layout.links()) {
        if (link.part() instanceof Hose hose) {
          bores.put(words.describeOne(link), hose.type().diameter());
        }
      }
    }
    bores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST_BORES)
        .forEach(
            hose ->
                table.row(
                    hose.getKey(),
                    hose.getValue(),
                    Water.area(hose.getValue()),
                    hose.getValue() / 4,
                    Water.area(hose.getValue()) * per));
    return subject.noted(table.build(), "text.geometry");
  }

  static List<Block> equipment(Subject subject) {
    Policy policy = subject.scenario.policy();
    TableBuilder table =
        subject
            .table()
            .text("col.item")
            .figure("col.length", Measure.LENGTH)
            .ifUsed()
            .figure("col.in_use", Measure.COUNT)
            .figure("col.reserve", Measure.COUNT)
            .figure("col.total", Measure.COUNT);
    return subject.noted(
        subject.fill(
            table,
            system -> {
              for (Kit.Item item : Kit.of(system.findings(), policy)) {
                String name = subject.words.describeOne(item.sample());
                if (item.count() == 0) {
                  table.row(name, item.length());
                } else {
                  table.row(
                      item.sample().part() instanceof Hose hose
                          ? subject.words.say(
                              "text.sections_of", name, Measure.LENGTH.of(hose.type().section()))
                          : name,
                      item.length() > 0 ? item.length() : Double.NaN,
                      item.count(),
                      item.reserve(),
                      item.count() + item.reserve());
                }
              }
              system
                  .findings()
                  .shuttles()
                  .forEach(
                      plan ->
                          plan.shuttle()
                              .fleet()
                              .forEach(
                                  tankers ->
                                      table.row(
                                          Message.of(
                                              "text.tanker", Measure.VOLUME.of(tankers.volume())),
                                          "",
                                          tankers.count(),
                                          0,
                                          tankers.count())));
            }),
        "text.reserves",
        policy.pumpsPerSpare(),
        Measure.LENGTH.of(policy.hosePerSpare()));
  }
}
