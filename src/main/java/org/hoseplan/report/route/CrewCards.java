package org.hoseplan.report.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.PanelSetting;
import org.hoseplan.assessment.PumpLine;
import org.hoseplan.assessment.WhatIf;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Block;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Card;
import org.hoseplan.solver.LinkState;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A card for the crew of each pump, where several pumps work together or a line follows a route.
 */
public final class CrewCards {
  private static final int MOST_CARDS = 60;

  private final Assessment assessment;
  private final Findings findings;
  private final Layout layout;
  private final Words words;
  private final CrewWork work;
  private final HoseShares shares;

  private CrewCards(Assessment assessment, Findings findings, Words words) {
    this.assessment = assessment;
    this.findings = findings;
    this.layout = findings.layout();
    this.words = words;
    this.work = new CrewWork(findings, layout, words);
    this.shares = new HoseShares(work, findings.pumps());
  }

  /**
   * A plan that fails gets no cards: a card travels without the page that says so.
   *
   * @param foot what tells this plan's cards from another's
   */
  public static List<Block> of(Assessment assessment, Words words, String foot) {
    Findings findings = assessment.findings();
    if (findings == null
        || assessment.status() != Status.OK
        || findings.pumps().isEmpty()
        || (findings.pumps().size() < 2
            && findings.relays().isEmpty()
            && LineView.hoses(findings.solution()).isEmpty())) {
      return List.of();
    }
    CrewCards crews = new CrewCards(assessment, findings, words);
    List<Block> blocks =
        new ArrayList<>(
            Card.rows(
                findings.pumps().stream()
                    .limit(MOST_CARDS)
                    .map(pump -> crews.card(pump, foot))
                    .toList()));
    if (findings.pumps().size() > MOST_CARDS) {
      blocks.add(Block.note(words.say("text.first_only", MOST_CARDS)));
    }
    return blocks;
  }

  private Card card(int pump, String foot) {
    Link link = layout.link(pump);
    Optional<Terrain.Point> stand = stand(pump);
    boolean last =
        findings
            .relayOf(pump)
            .filter(plan -> plan.atFireGround(work.station(pump).orElseThrow()))
            .isPresent();
    List<List<Integer>> lines = work.lines(pump);
    List<Card.Entry> entries = new ArrayList<>();
    entries.add(
        new Card.Entry(
            words.say("card.stand"),
            where(pump)
                + stand
                    .map(LineView::coordinates)
                    .filter(text -> !text.isEmpty())
                    .map(text -> " " + text)
                    .orElse("")));
    entries.add(new Card.Entry(words.say("card.from"), work.upstream(pump, shares.intake(pump))));
    entries.add(new Card.Entry(words.say("card.inlet"), inlet(pump)));
    entries.add(
        new Card.Entry(
            words.say(
                lines.stream()
                        .allMatch(
                            line ->
                                line.size() == 1
                                    && !(layout.link(line.get(0)).part() instanceof Hose))
                    ? "card.feeds"
                    : "card.lay"),
            CrewWork.listed(lines.stream().map(work::downstream).toList(), "; ")));
    entries.add(
        new Card.Entry(
            words.say("col.on_the_way"),
            CrewWork.listed(
                lines.stream().flatMap(line -> work.places(pump, line)).toList(), "; ")));
    entries.add(new Card.Entry(words.say("card.further"), work.named(pump, shares.further(pump))));
    PumpLine fed = PumpLine.of(findings, pump);
    entries.add(
        new Card.Entry(
            words.say("card.gate"),
            CrewWork.listed(fed.gated().stream().flatMap(this::gate).toList(), "; ")));
    entries.removeIf(entry -> entry.text().isEmpty());
    PanelSetting panel = PanelSetting.of(findings, pump, words.unit(Measure.PRESSURE));
    return new Card(
        work.name(pump),
        Phrases.joined(
            " · ",
            Stream.of(
                last ? words.say("card.fire_ground") : "",
                work.unit(pump),
                link.label().type().equals("custom") ? "" : link.label().type())),
        warning(pump, fed, panel.rounded()),
        setting(pump, panel),
        entries,
        stand
            .map(LineView::coordinates)
            .filter(text -> !text.isEmpty())
            .map(text -> "geo:" + text.replace("\u00A0", ""))
            .orElse(""),
        foot);
  }

  private String warning(int pump, PumpLine fed, @Nullable Amount set) {
    double raised = set == null ? 0 : set.si() - findings.solution().state(pump).outlet();
    return Phrases.joined(
        " ",
        Stream.of(
            assessment.doubts().isEmpty()
                ? ""
                : words.say("card.unproven", words.verdict(assessment.verdict()).text()),
            findings.solution().state(pump).flow() > 0
                ? ""
                : words.say("notice.pump_shut", layout.link(pump).id()),
            fed.shutIn(raised)
                .map(
                    burst ->
                        words.say(
                            "card.bursts",
                            Measure.PRESSURE.of(burst.pressure()),
                            Measure.PRESSURE.of(burst.rating())))
                .orElse("")));
  }

  /** Nothing where the gate, rounded up, takes nothing away. */
  private Stream<String> gate(int outlet) {
    int start = findings.solution().gateLink(outlet);
    Unit unit = words.unit(Measure.PRESSURE);
    return IntStream.of(start, outlet)
        .distinct()
        .boxed()
        .flatMap(
            at -> {
              LinkState state = findings.solution().state(at);
              Amount up = Amount.atLeast(state.inlet(), unit, unit.gaugeDivision());
              return state.gate() > WhatIf.GATED && up.si() < state.inlet() + state.gate()
                  ? Stream.of(
                      words.say(
                          "text.about",
                          words.step(layout.link(outlet).id()),
                          at == start ? up : Message.of("card.at_outlet", up)))
                  : Stream.empty();
            });
  }

  private Card.Entry setting(int pump, PanelSetting panel) {
    LinkState state = findings.solution().state(pump);
    if (PanelSetting.flatOut(findings, pump)) {
      return new Card.Entry(
          words.say(
              "card.gives", Measure.FLOW.of(state.flow()), Measure.PRESSURE.of(state.outlet())),
          words.say("card.full_throttle"));
    }
    return new Card.Entry(
        words.say("card.set", Measure.FLOW.of(state.flow())),
        words.say(
            "card.figure", panel.rounded() != null ? panel.rounded() : leastSetting(pump, panel)));
  }

  /** Rounded up to a gauge's last digit, or to a finer one where a limit is as near as that. */
  private Object leastSetting(int pump, PanelSetting panel) {
    double need = findings.solution().state(pump).outlet();
    Unit unit = words.unit(Measure.PRESSURE);
    Function<Measure, Amount> up =
        measure ->
            Amount.atLeast(need, unit, Math.pow(10, -words.decimals(unit.fromSi(need), measure)));
    double added = up.apply(Measure.SETTING).si() - need;
    return layout.link(pump).free()
            && panel.ceilings().stream()
                .anyMatch(check -> findings.checks().get(check).margin() < added)
        ? up.apply(Measure.PRESSURE)
        : Measure.SETTING.of(need);
  }

  /** Its point of a relay's route, or else the end of a hose's route that it touches. */
  private Optional<Terrain.Point> stand(int pump) {
    Link link = layout.link(pump);
    return work.station(pump)
        .map(RelayPlan.Station::ground)
        .or(
            () ->
                Stream.concat(
                        courses(layout.outOf(link.to())).map(ground -> ground.at(0)),
                        link.from() == Link.OUTSIDE
                            ? Stream.empty()
                            : courses(layout.into(link.from()))
                                .map(ground -> ground.at(ground.length())))
                    .findFirst());
  }

  private Stream<Terrain> courses(int[] links) {
    return Arrays.stream(links)
        .mapToObj(layout::link)
        .flatMap(
            link ->
                link.part() instanceof Hose hose
                    ? Stream.ofNullable(hose.course())
                    : Stream.empty())
        .map(Course::ground);
  }

  private String where(int pump) {
    Optional<RelayPlan> relay = findings.relayOf(pump);
    if (relay.isEmpty()) {
      double hose =
          Way.to(findings.solution(), pump).legs().stream()
              .map(leg -> layout.link(leg.link()))
              .filter(link -> link.part() instanceof Hose line && !line.type().rigid())
              .mapToDouble(Link::length)
              .sum();
      return hose == 0
          ? words.say("card.at_water")
          : words.say("card.after_hose", Measure.LENGTH.of(hose));
    }
    Course course = relay.get().relay().course();
    RelayPlan.Station station = work.station(pump).orElseThrow();
    double at = station.ground().distance();
    String place =
        at == 0
            ? words.say(
                findings.relays().size() > 1 ? "card.at_start_of" : "card.at_start",
                relay.get().id())
            : words.say(
                station.hose() == Link.OUTSIDE ? "card.at_end" : "card.along",
                Measure.LENGTH.of(at / course.slack()),
                station.section());
    return place
        + course.marks().stream()
            .filter(mark -> Math.abs(mark.at() - at) <= 5 * relay.get().relay().section())
            .min(Comparator.comparingDouble(mark -> Math.abs(mark.at() - at)))
            .map(
                mark ->
                    " "
                        + words.say(
                            Math.abs(mark.at() - at) < CrewWork.AT_HAND
                                ? "card.at_mark"
                                : mark.at() > at ? "card.before_mark" : "card.past_mark",
                            mark.note(),
                            Measure.LENGTH.of(Math.abs(mark.at() - at) / course.slack())))
            .orElse("");
  }

  private String inlet(int index) {
    Pump pump = (Pump) layout.link(index).part();
    if (pump.draft() != null) {
      return words.say("card.lift", Measure.HEIGHT.of(pump.draft().lift()));
    }
    return layout.link(index).from() == Link.OUTSIDE || pump.minInlet().isEmpty()
        ? ""
        : words.say(
            "card.least_inlet",
            Measure.SETTING.of(pump.minInlet().getAsDouble()),
            Measure.GAUGE.of(findings.solution().state(index).inlet()));
  }
}
