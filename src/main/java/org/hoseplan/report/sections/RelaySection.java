package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.route.CrewCards;
import org.hoseplan.report.route.LineView;
import org.hoseplan.request.Topic;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** Where a relay's pumps stand: a row for each, the terrain profile and the route from above. */
final class RelaySection {

  /** Beside another supply, a relay may carry a flow that is off its plan by more than this. */
  private static final double OTHER_FLOW = 0.02;

  private RelaySection() {}

  private static List<Block> eachRelay(
      Subject subject, BiFunction<Subject.Shown, RelayPlan, List<Block>> blocksOf) {
    return subject.each(
        system ->
            system.findings().relays().stream()
                .flatMap(
                    plan -> {
                      List<Block> own = blocksOf.apply(system, plan);
                      return system.findings().relays().size() > 1 && !own.isEmpty()
                          ? Stream.concat(
                              Stream.of(new Block.Subheading(subject.words.step(plan.id()))),
                              own.stream())
                          : own.stream();
                    })
                .toList());
  }

  static List<Block> of(Subject subject) {
    return eachRelay(
        subject,
        (system, plan) -> {
          List<Block> blocks = new ArrayList<>(stations(subject, subject.asLaid(system), plan));
          blocks.add(Block.note(method(subject.words, system, plan)));
          blocks.addAll(
              LineView.of(plan, subject.asLaid(system).findings().solution())
                  .profile(subject.words));
          return blocks;
        });
  }

  private static String method(Words words, Subject.Shown system, RelayPlan plan) {
    Relay relay = plan.relay();
    List<Message> parts = new ArrayList<>();
    double carried = system.state(plan.stations().get(plan.stations().size() - 1).pump()).flow();
    boolean asPlaced = Math.abs(carried - plan.flow()) <= OTHER_FLOW * plan.flow();
    parts.add(
        Message.of(
            relay.open() ? "text.relay_open" : "text.relay_closed",
            Measure.FLOW.of(asPlaced ? plan.flow() : carried),
            plan.stations().stream()
                .map(station -> system.link(station.pump()))
                .map(
                    pump ->
                        relay.fleet().types().size() > 1
                            ? pump.label().type()
                            : words.describe(pump))
                .distinct()
                .collect(Collectors.joining(", ")),
            (relay.lines() > 1 ? relay.lines() + " × " : "") + relay.hoseLabel().type(),
            Measure.PRESSURE.of(relay.floor())));
    if (!relay.places().isEmpty()) {
      parts.add(Message.of("text.relay_fixed"));
    } else if (!asPlaced) {
      parts.add(Message.of("text.relay_other_flow", Measure.FLOW.of(plan.flow())));
    }
    if (asPlaced) {
      parts.addAll(placing(plan));
    }
    if (relay.slack() > 1) {
      parts.add(Message.of("text.relay_slack", Measure.NUMBER.of(relay.slack())));
    }
    return parts.stream().map(words::say).collect(Collectors.joining(" "));
  }

  /** What holds at the flow for which the pumps were placed. */
  private static List<Message> placing(RelayPlan plan) {
    Relay relay = plan.relay();
    List<Message> parts = new ArrayList<>();
    if (relay.places().isEmpty()) {
      parts.add(
          relay.plain()
              ? Message.of(
                  "text.relay_count",
                  plan.stations().size(),
                  plan.ruleOfThumb(),
                  Measure.PRESSURE.of(plan.margin()))
              : Message.of(
                  relay.fleet().mode() == Fleet.Mode.STOCK ? "text.relay_stock" : "text.relay_list",
                  plan.stations().size(),
                  relay.fleet().size()));
    }
    if (!relay.plain()) {
      parts.add(
          Message.of(
              plan.margin() < 0 ? "text.relay_short" : "text.relay_in_hand",
              Measure.PRESSURE.of(Math.abs(plan.margin()))));
    }
    // Where a crest or a barred stretch calls for more pumps, the mean slope would mislead.
    if (!Double.isNaN(plan.spacing())
        && plan.stations().size()
            <= Math.ceil((double) plan.sections() / plan.sectionsPerStage())
                + (plan.atFireGround(plan.stations().get(plan.stations().size() - 1)) ? 1 : 0)) {
      parts.add(
          Message.of(
              "text.relay_spacing", Measure.LENGTH.of(plan.spacing()), plan.sectionsPerStage()));
    }
    return parts;
  }

  /**
   * Each relay from above, unless a map shows it; and each hose on a route, with its profile too.
   */
  static List<Block> route(Subject subject) {
    Words words = subject.words;
    if (subject.count() == 1 && subject.system(0).findings() == null) {
      // The profile is what shows why there is no working state.
      return subject
          .system(0)
          .system()
          .layout()
          .courses()
          .flatMap(course -> new LineView("", course, List.of(), List.of()).profile(words).stream())
          .toList();
    }
    Function<LineView, List<Block>> sketch =
        view ->
            subject.scenario.map() != null
                    && !subject.several()
                    && subject.template.topics().contains(Topic.MAP)
                ? List.of()
                : view.sketch(words, subject.template.accent());
    return subject.each(
        system -> {
          Solution solution = system.findings().solution();
          List<LineView> hoses = LineView.hoses(solution);
          List<Block> blocks = new ArrayList<>();
          BiConsumer<String, List<Block>> add =
              (id, own) -> {
                if (!own.isEmpty() && system.findings().relays().size() + hoses.size() > 1) {
                  blocks.add(new Block.Subheading(words.step(id)));
                }
                blocks.addAll(own);
              };
          system
              .findings()
              .relays()
              .forEach(plan -> add.accept(plan.id(), sketch.apply(LineView.of(plan, solution))));
          hoses.forEach(
              view ->
                  add.accept(
                      view.id(),
                      Stream.concat(view.profile(words).stream(), sketch.apply(view).stream())
                          .toList()));
          return blocks;
        });
  }

  /**
   * Of several systems only the first in rank has cards, so that no crew is handed another plan's.
   */
  static List<Block> cards(Subject subject) {
    return subject.shown.stream()
        .filter(system -> system.index() == subject.ranking.order().get(0))
        .flatMap(
            system ->
                CrewCards.of(
                    system.assessment(),
                    subject.words,
                    Phrases.joined(
                        " · ",
                        Stream.of(
                            subject.words.date(subject.date),
                            subject.several() ? system.name() : "",
                            subject.scenario.title())))
                    .stream())
        .toList();
  }

  private static List<Block> stations(Subject subject, Subject.Shown system, RelayPlan plan) {
    TableBuilder table =
        subject
            .table()
            .figure("kind.pump", Measure.COUNT)
            .text("col.what")
            .ifUsed()
            .figure("col.after_section", Measure.COUNT)
            .figure("col.distance", Measure.LENGTH)
            .figure("col.height", Measure.HEIGHT)
            .ifUsed()
            .figure("col.inlet", subject.gauge)
            .onPagesIfUsed()
            .figure("col.outlet", subject.gauge)
            .text("col.coordinates")
            .ifUsed()
            .text("col.unit_assigned");
    Relay relay = plan.relay();
    for (int n = 0; n < plan.stations().size(); n++) {
      RelayPlan.Station station = plan.stations().get(n);
      Terrain.Point at = station.ground();
      table.row(
          n + 1,
          what(subject.words, system, plan, station),
          station.section(),
          at.distance() / relay.slack(),
          at.height(),
          system.inlet(station.pump()),
          subject.outlet(system, station.pump()),
          LineView.coordinates(at),
          station.unit());
    }
    Terrain.Point end = relay.ground().at(relay.ground().length());
    RelayPlan.Station last = plan.stations().get(plan.stations().size() - 1);
    table.row(
        subject.words.say("text.route_end"),
        "",
        plan.sections(),
        end.distance() / relay.slack(),
        end.height(),
        subject.outlet(system, last.hose() == Link.OUTSIDE ? last.pump() : last.hose()),
        "",
        LineView.coordinates(end));
    return table.build();
  }

  /** Its type, where the relay has a choice of them, and whether it is the fire-ground pump. */
  private static String what(
      Words words, Subject.Shown system, RelayPlan plan, RelayPlan.Station station) {
    return Phrases.joined(
        ", ",
        Stream.of(
            plan.relay().fleet().types().size() > 1
                ? system.link(station.pump()).label().type()
                : "",
            plan.atFireGround(station) ? words.say("card.fire_ground") : ""));
  }
}
