package org.hoseplan.report.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.PanelSetting;
import org.hoseplan.assessment.PumpLine;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.model.Kind;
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
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A card for the crew of each pump, where several pumps work together or a line follows a route.
 */
public final class CrewCards {
  private static final int MOST_CARDS = 60;

  /** A card lists so many hoses or places, and counts the rest. */
  private static final int MOST_LISTED = 4;

  /** A place within so many metres is where the pump stands. */
  private static final double AT_HAND = 10;

  private final Assessment assessment;
  private final Findings findings;
  private final Layout layout;
  private final Words words;

  private CrewCards(Assessment assessment, Findings findings, Words words) {
    this.assessment = assessment;
    this.findings = findings;
    this.layout = findings.layout();
    this.words = words;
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

  private Optional<RelayPlan.Station> station(int pump) {
    return findings
        .relayOf(pump)
        .flatMap(
            plan -> plan.stations().stream().filter(station -> station.pump() == pump).findFirst());
  }

  /** A relay's pump goes by its number there, as in the table and on the profile. */
  private String name(int pump) {
    return findings
        .relayOf(pump)
        .map(
            plan ->
                (findings.relays().size() > 1 ? plan.id() + " " : "")
                    + words.say("kind.pump")
                    + " "
                    + (1 + plan.stations().indexOf(station(pump).orElseThrow())))
        .orElse(words.say("kind.pump") + " " + layout.link(pump).id());
  }

  private String unit(int pump) {
    return station(pump).map(RelayPlan.Station::unit).orElse("");
  }

  private Card card(int pump, String foot) {
    Link link = layout.link(pump);
    Optional<Terrain.Point> stand = stand(pump);
    boolean last =
        findings
            .relayOf(pump)
            .filter(plan -> plan.atFireGround(station(pump).orElseThrow()))
            .isPresent();
    List<List<Integer>> lines =
        Arrays.stream(layout.outOf(link.to())).mapToObj(this::line).toList();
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
    entries.add(new Card.Entry(words.say("card.from"), upstream(link)));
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
            listed(lines.stream().map(this::downstream).toList(), "; ")));
    entries.add(
        new Card.Entry(
            words.say("col.on_the_way"),
            listed(lines.stream().flatMap(line -> places(pump, line)).toList(), "; ")));
    PumpLine fed = PumpLine.of(findings, pump);
    entries.add(
        new Card.Entry(
            words.say("card.gate"),
            listed(fed.gated().stream().flatMap(this::gate).toList(), "; ")));
    entries.removeIf(entry -> entry.text().isEmpty());
    return new Card(
        name(pump),
        joined(
            " · ",
            Stream.of(
                last ? words.say("card.fire_ground") : "",
                unit(pump),
                link.label().type().equals("custom") ? "" : link.label().type())),
        warning(pump, fed),
        setting(pump),
        entries,
        stand
            .map(LineView::coordinates)
            .filter(text -> !text.isEmpty())
            .map(text -> "geo:" + text.replace("\u00A0", ""))
            .orElse(""),
        foot);
  }

  private @Nullable Amount rounded(int pump) {
    return PanelSetting.of(findings, pump, words.unit(Measure.PRESSURE)).rounded();
  }

  private String warning(int pump, PumpLine fed) {
    Amount set = rounded(pump);
    double raised = set == null ? 0 : set.si() - findings.solution().state(pump).outlet();
    return joined(
        " ",
        Stream.of(
            assessment.doubts().isEmpty()
                ? ""
                : words.say("card.unproven", words.verdict(assessment.verdict()).text()),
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
    LinkState state = findings.solution().state(findings.solution().gateLink(outlet));
    Unit unit = words.unit(Measure.PRESSURE);
    Amount up = Amount.atLeast(state.inlet(), unit, unit.gaugeDivision());
    return up.si() < state.inlet() + state.gate()
        ? Stream.of(words.say("text.about", layout.link(outlet).id(), up))
        : Stream.empty();
  }

  private Card.Entry setting(int pump) {
    LinkState state = findings.solution().state(pump);
    if (PanelSetting.flatOut(findings, pump)) {
      return new Card.Entry(
          words.say(
              "card.gives", Measure.FLOW.of(state.flow()), Measure.PRESSURE.of(state.outlet())),
          words.say("card.full_throttle"));
    }
    Amount rounded = rounded(pump);
    return new Card.Entry(
        words.say("card.set", Measure.FLOW.of(state.flow())),
        words.say("card.figure", rounded == null ? Measure.PRESSURE.of(state.outlet()) : rounded));
  }

  /** Its point of a relay's route, or else the end of a hose's route that it touches. */
  private Optional<Terrain.Point> stand(int pump) {
    Link link = layout.link(pump);
    return station(pump)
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
    RelayPlan.Station station = station(pump).orElseThrow();
    double at = station.ground().distance();
    String place =
        at == 0
            ? words.say("card.at_start")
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
                            Math.abs(mark.at() - at) < AT_HAND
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
            Measure.PRESSURE.of(pump.minInlet().getAsDouble()),
            Measure.PRESSURE.of(findings.solution().state(index).inlet()));
  }

  /** The pumps and sources that feed it. */
  private String upstream(Link pump) {
    Set<Integer> seen = new TreeSet<>();
    Deque<Link> open = new ArrayDeque<>(List.of(pump));
    while (!open.isEmpty()) {
      int point = open.pop().from();
      for (int i : point == Link.OUTSIDE ? new int[0] : layout.into(point)) {
        if (seen.add(i) && !(layout.link(i).part() instanceof Pump)) {
          open.push(layout.link(i));
        }
      }
    }
    String feeders =
        listed(
            seen.stream().filter(i -> layout.link(i).kind().feeds()).map(this::called).toList(),
            ", ");
    // No other crew lays the hose from a source.
    List<String> own =
        seen.stream().anyMatch(i -> layout.link(i).part() instanceof Pump)
            ? List.of()
            : seen.stream()
                .map(layout::link)
                .filter(link -> link.kind() == Kind.HOSE)
                .map(this::laid)
                .toList();
    return own.isEmpty() ? feeders : feeders + " → " + listed(own, " + ");
  }

  /**
   * The links of one line from a pump, up to the next pump, tank, branching or outlet, which is the
   * last.
   */
  private List<Integer> line(int first) {
    List<Integer> line = new ArrayList<>(List.of(first));
    for (Link link = layout.link(first);
        !link.kind().feeds()
            && !link.kind().ends()
            && layout.outOf(link.to()).length == 1
            && line.size() < layout.size();
        link = layout.link(line.get(line.size() - 1))) {
      line.add(layout.outOf(link.to())[0]);
    }
    return line;
  }

  private String downstream(List<Integer> line) {
    int last = line.get(line.size() - 1);
    Link end = layout.link(last);
    boolean branches = end.part() instanceof Hose;
    List<String> laid =
        line.subList(0, line.size() - (branches ? 0 : 1)).stream()
            .map(i -> laid(layout.link(i)))
            .toList();
    Stream<String> drawing =
        end.kind() == Kind.TANK
            ? Arrays.stream(layout.outOf(end.to()))
                .filter(i -> layout.link(i).part() instanceof Pump)
                .mapToObj(this::called)
            : Stream.empty();
    String to =
        branches
            ? words.say("kind.divider")
            : joined(", ", Stream.concat(Stream.of(called(last)), drawing));
    return laid.isEmpty() ? to : listed(laid, " + ") + " → " + to;
  }

  private String laid(Link link) {
    if (link.kind() != Kind.HOSE || !(link.part() instanceof Hose hose) || hose.sections() == 0) {
      return words.describe(link)
          + (link.length() > 0 ? ", " + words.quantity(link.length(), Measure.LENGTH) : "");
    }
    String one =
        words.say(
            "card.sections",
            hose.sections() / hose.lines(),
            link.label().type().equals("custom") ? words.describeOne(link) : link.label().type(),
            Measure.LENGTH.of(hose.length()));
    return hose.lines() > 1 ? words.say("card.lines", hose.lines(), one) : one;
  }

  private String called(int index) {
    Link link = layout.link(index);
    if (link.part() instanceof Pump) {
      return name(index) + (unit(index).isEmpty() ? "" : " (" + unit(index) + ")");
    }
    return link.kind() == Kind.DEMAND
        ? words.say("card.delivery", link.id())
        : words.describeOne(link);
  }

  /** The places that a line passes, by their distance from its pump. Crossings come first. */
  private Stream<String> places(int pump, List<Integer> line) {
    List<Course.Place> passed = new ArrayList<>();
    double before = 0;
    for (int i : line) {
      Course course =
          findings
              .relayOf(i)
              .map(plan -> plan.relay().course())
              .orElse(layout.link(i).part() instanceof Hose hose ? hose.course() : null);
      double from =
          station(pump)
              .filter(station -> station.hose() == i)
              .map(station -> station.ground().distance())
              .orElse(0.0);
      double to =
          station(pump)
              .filter(station -> station.hose() == i)
              .map(station -> findings.relayOf(pump).orElseThrow().endOf(station).distance())
              .orElse(layout.link(i).length());
      if (course != null && to > from) {
        for (Course.Place place : course.places()) {
          if (place.from() > from - 1e-6
              && (place.from() < to - 1e-6 || to > course.ground().length() - 1e-6)) {
            double at = before + (place.from() - from) / course.slack();
            passed.add(
                new Course.Place(
                    place.letter(),
                    at,
                    at,
                    place.note().isEmpty() ? place.letter() : place.note(),
                    place.crossing()));
          }
        }
      }
      before += (to - from) / (course == null ? 1 : course.slack());
    }
    return passed.stream()
        .filter(place -> place.crossing() || place.from() >= AT_HAND)
        .sorted(Comparator.comparing(place -> !place.crossing()))
        .map(
            place ->
                words.say(
                    place.crossing() ? "card.crossing" : "card.place",
                    place.note(),
                    Measure.LENGTH.of(Math.abs(place.from()))));
  }

  private static String listed(List<String> parts, String between) {
    return joined(between, parts.stream().limit(MOST_LISTED))
        + (parts.size() > MOST_LISTED ? between + "… (+" + (parts.size() - MOST_LISTED) + ")" : "");
  }

  private static String joined(String between, Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
  }
}
