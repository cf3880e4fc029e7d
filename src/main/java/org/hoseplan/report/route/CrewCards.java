package org.hoseplan.report.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoseplan.assessment.PumpLine;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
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
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;

/**
 * A card for the crew of each pump, where several pumps work together or a line follows a route.
 */
public final class CrewCards {
  private static final int MOST_CARDS = 60;
  private static final int MOST_GATES = 12;

  private final Assessment assessment;
  private final Orders orders;

  /** The plan as it is laid and set. */
  private final Findings findings;

  private final Layout layout;
  private final Words words;
  private final CrewWork work;
  private final HoseShares shares;

  private CrewCards(Assessment assessment, Orders orders, Words words) {
    this.assessment = assessment;
    this.orders = orders;
    this.findings = orders.laid();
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
    Orders orders = assessment.crewOrders().orElse(null);
    if (orders == null) {
      return List.of();
    }
    Findings findings = orders.laid();
    if (findings.pumps().size() < 2
        && findings.relays().isEmpty()
        && LineView.hoses(findings.solution()).isEmpty()) {
      return List.of();
    }
    CrewCards crews = new CrewCards(assessment, orders, words);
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
    entries.addAll(gates(pump));
    entries.removeIf(entry -> entry.text().isEmpty());

    return new Card(
        work.name(pump),
        Phrases.joined(
            " · ",
            Stream.of(
                last ? words.say("card.fire_ground") : "",
                work.unit(pump),
                link.label().type().equals("custom") ? "" : link.label().type())),
        warning(pump),
        setting(pump),
        entries,
        stand
            .map(LineView::coordinates)
            .filter(text -> !text.isEmpty())
            .map(text -> "geo:" + text.replace("\u00A0", ""))
            .orElse(""),
        foot);
  }

  private String warning(int pump) {
    LinkState state = findings.solution().state(pump);
    return Phrases.joined(
        " ",
        Stream.of(
            assessment.doubts().isEmpty()
                ? ""
                : words.say("card.unproven", words.verdict(assessment.verdict()).text()),
            state.flow() > 0 ? "" : words.say("notice.pump_shut", layout.link(pump).id()),
            state.flow() > 0 && state.inlet() > state.outlet() + Pump.SHORT
                ? words.say("card.idle")
                : "",
            PumpLine.of(findings, pump)
                .shutIn()
                .map(
                    burst ->
                        words.say(
                            "card.bursts",
                            Measure.PRESSURE.of(burst.pressure()),
                            Measure.PRESSURE.of(burst.rating())))
                .orElse("")));
  }

  /** A gate is on the card of the last pump before it, or else of the first pump after it. */
  private List<Card.Entry> gates(int pump) {
    List<Orders.Gate> own = orders.gates().stream().filter(gate -> keeperOf(gate) == pump).toList();
    List<Card.Entry> entries = new ArrayList<>();
    own.stream()
        .limit(MOST_GATES)
        .forEach(
            gate ->
                entries.add(
                    new Card.Entry(
                        words.say("card.gate"), new GateWords(orders, words).order(gate))));
    if (own.size() > MOST_GATES) {
      entries.add(new Card.Entry(words.say("card.gate"), words.say("text.more_gates", own.size())));
    }
    return entries;
  }

  private int keeperOf(Orders.Gate gate) {
    return Stream.concat(
            Stream.of(findings.feederOf(gate.link())),
            layout.below(gate.link(), link -> true).stream())
        .filter(link -> layout.link(link).part() instanceof Pump)
        .findFirst()
        .orElse(findings.supplyLink());
  }

  private Card.Entry setting(int pump) {
    LinkState state = findings.solution().state(pump);
    Orders.Order order = orders.of(pump).orElseThrow();
    return order.fullThrottle()
        ? new Card.Entry(
            words.say(
                "card.gives", Measure.FLOW.of(state.flow()), Measure.PRESSURE.of(state.outlet())),
            words.say("card.full_throttle"))
        : new Card.Entry(
            words.say("card.set", Measure.FLOW.of(state.flow())),
            words.say("card.figure", Measure.ORDER.of(order.pressure())));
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
    OptionalDouble least = leastInlet(index, pump);
    double expected = findings.solution().state(index).inlet();
    // Both are rounded alike, so that no card expects less than it allows.
    return least.isEmpty()
        ? ""
        : words.say(
            "card.least_inlet",
            Measure.GAUGE.of(Math.min(least.getAsDouble(), expected)),
            Measure.GAUGE.of(expected));
  }

  /**
   * The highest limit that its inlet is checked against, where water reaches it through hose or
   * under pressure.
   */
  private OptionalDouble leastInlet(int index, Pump pump) {
    if (pump.minInlet().isPresent() || layout.link(index).from() == Link.OUTSIDE) {
      return layout.link(index).from() == Link.OUTSIDE ? OptionalDouble.empty() : pump.minInlet();
    }
    int[] feeds = layout.into(layout.link(index).from());
    return findings.checks().stream()
        .filter(
            check ->
                (check.link() == index && check.type() == Check.Type.CAVITATION)
                    || (check.type() == Check.Type.HOSE_FULL
                        && Arrays.stream(feeds).anyMatch(feed -> feed == check.link())))
        .mapToDouble(Check::limit)
        .max();
  }
}
