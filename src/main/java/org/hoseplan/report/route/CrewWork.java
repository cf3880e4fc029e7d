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
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.Words;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.OnDemand;
import org.hoseplan.units.Phrases;

/** Who each pump is, what feeds it, and what its crew lays, in words. */
record CrewWork(Findings findings, Layout layout, Words words) {
  /** A place within so many metres is where the pump stands. */
  static final double AT_HAND = 10;

  /** A card lists so many hoses or places, and counts the rest. */
  private static final int MOST_LISTED = 4;

  private static final int MOST_NAMED = 12;

  Optional<RelayPlan.Station> station(int pump) {
    return findings.stationOf(pump);
  }

  /** A relay's pump goes by its number there, as in the table and on the profile. */
  String name(int pump) {
    return words.step(layout.link(pump).id(), Kind.PUMP);
  }

  String unit(int pump) {
    return station(pump).map(RelayPlan.Station::unit).orElse("");
  }

  /** The links before a pump, as far back as the next pumps. */
  private Set<Integer> before(int pump) {
    Set<Integer> seen = new TreeSet<>();
    Deque<Link> open = new ArrayDeque<>(List.of(layout.link(pump)));
    while (!open.isEmpty()) {
      int point = open.pop().from();
      for (int i : point == Link.OUTSIDE ? new int[0] : layout.into(point)) {
        if (seen.add(i) && !(layout.link(i).part() instanceof Pump)) {
          open.push(layout.link(i));
        }
      }
    }
    return seen;
  }

  /** The links from its sources, unless another pump lies among them. */
  List<Integer> fromSource(int pump) {
    Set<Integer> seen = before(pump);
    return seen.stream().anyMatch(i -> layout.link(i).part() instanceof Pump)
        ? List.of()
        : List.copyOf(seen);
  }

  /** The pumps and sources that feed it, and this hose from them. */
  String upstream(int pump, List<Integer> hoses) {
    String feeders =
        listed(
            before(pump).stream()
                .filter(i -> layout.link(i).kind().feeds())
                .map(this::called)
                .toList(),
            ", ");
    return hoses.isEmpty()
        ? feeders
        : feeders
            + " → "
            + listed(hoses.stream().map(layout::link).map(this::laid).toList(), " + ");
  }

  /** The lines that leave a pump. */
  List<List<Integer>> lines(int pump) {
    return Arrays.stream(layout.outOf(layout.link(pump).to())).mapToObj(this::line).toList();
  }

  /** Hoses by the names that they have in the picture of the lay, each with what it passes. */
  String named(int pump, List<Integer> hoses) {
    return listed(new OnDemand<>(hoses.size(), n -> named(pump, hoses.get(n))), "; ", MOST_NAMED);
  }

  private String named(int pump, int hose) {
    Link link = layout.link(hose);
    return Phrases.joined(
        ", ",
        Stream.concat(
            Stream.of(words.say("text.about", words.step(link.id()), laid(link))),
            places(pump, List.of(hose)).limit(MOST_LISTED)));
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
            && !joins(line.get(line.size() - 1))
            && line.size() < layout.size();
        link = layout.link(line.get(line.size() - 1))) {
      line.add(layout.outOf(link.to())[0]);
    }
    return line;
  }

  /** Of lines that meet, only the first goes on, so that no two crews lay the same hose. */
  private boolean joins(int link) {
    Link end = layout.link(link);
    return !end.kind().feeds()
        && !end.kind().ends()
        && layout.into(end.to())[0] != link
        && layout.outOf(end.to()).length == 1
        && layout.link(layout.outOf(end.to())[0]).part() instanceof Hose;
  }

  String downstream(List<Integer> line) {
    int last = line.get(line.size() - 1);
    Link end = layout.link(last);
    boolean branches = end.part() instanceof Hose || joins(last);
    List<String> laid =
        line.subList(0, line.size() - (branches ? 0 : 1)).stream()
            .flatMap(
                i ->
                    !i.equals(line.get(0))
                            && layout.into(layout.link(i).from()).length > 1
                            && layout.link(i).part() instanceof Hose
                        ? Stream.of(words.say("gear.collector"), laid(layout.link(i)))
                        : Stream.of(laid(layout.link(i))))
            .toList();
    Stream<String> drawing =
        end.kind() == Kind.TANK
            ? Arrays.stream(layout.outOf(end.to()))
                .filter(i -> layout.link(i).part() instanceof Pump)
                .mapToObj(this::called)
            : Stream.empty();
    String to =
        branches
            ? words.say(joins(last) ? "gear.collector" : "card.branching")
            : Phrases.joined(", ", Stream.concat(Stream.of(called(last)), drawing));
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
    if (link.kind() == Kind.TANK) {
      return words.step(link.id()) + " (" + words.describeOne(link) + ")";
    }
    return link.kind() == Kind.DEMAND
        ? words.say("card.delivery", link.id())
        : words.describeOne(link);
  }

  /**
   * The places that a line passes, by their distance from its pump. Of too many, crossings come
   * first.
   */
  Stream<String> places(int pump, List<Integer> line) {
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
                    words.say(place.note()).isEmpty()
                        ? Message.plain(place.letter())
                        : place.note(),
                    place.crossing()));
          }
        }
      }
      before += (to - from) / (course == null ? 1 : course.slack());
    }
    return passed.stream()
        .filter(place -> place.crossing() || place.from() >= AT_HAND)
        .sorted(
            Comparator.comparing(
                    (Course.Place place) -> passed.size() > MOST_LISTED && !place.crossing())
                .thenComparing(Course.Place::from))
        .map(
            place ->
                words.say(
                    place.crossing() ? "card.crossing" : "card.place",
                    place.note(),
                    Measure.LENGTH.of(Math.abs(place.from()))));
  }

  static String listed(List<String> parts, String between) {
    return listed(parts, between, MOST_LISTED);
  }

  private static String listed(List<String> parts, String between, int most) {
    return Phrases.joined(between, parts.stream().limit(most))
        + (parts.size() > most ? between + "… (+" + (parts.size() - most) + ")" : "");
  }
}
