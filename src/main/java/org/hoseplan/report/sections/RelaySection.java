package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hoseplan.geo.Position;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.RouteSketch;
import org.hoseplan.solver.LinkState;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;

/** Where a relay's pumps stand: a row for each, the terrain profile and the route from above. */
final class RelaySection {
  /**
   * A profile is thinned to about this many stretches, each keeping its highest and lowest point.
   */
  private static final int PROFILE_STRETCHES = 150;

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
                          ? Stream.concat(Stream.of(new Block.Subheading(plan.id())), own.stream())
                          : own.stream();
                    })
                .toList());
  }

  static List<Block> of(Subject subject) {
    return eachRelay(
        subject,
        (system, plan) -> {
          Relay relay = plan.relay();
          Words words = subject.words;
          List<Block> blocks = new ArrayList<>(stations(subject, system, plan));
          blocks.add(
              Block.note(
                  words.say(
                          relay.open() ? "text.relay_open" : "text.relay_closed",
                          Measure.FLOW.of(plan.flow()),
                          words.describe(system.link(plan.stations().get(0).pump())),
                          (relay.lines() > 1 ? relay.lines() + " × " : "")
                              + relay.hoseLabel().type(),
                          Measure.PRESSURE.of(relay.floor()))
                      + " "
                      + words.say(
                          "text.relay_count",
                          plan.stations().size(),
                          plan.ruleOfThumb(),
                          Measure.PRESSURE.of(plan.margin()))
                      + (relay.slack() > 1
                          ? " " + words.say("text.relay_slack", Measure.NUMBER.of(relay.slack()))
                          : "")
                      + (Double.isNaN(plan.spacing())
                          ? ""
                          : " "
                              + words.say(
                                  "text.relay_spacing",
                                  Measure.LENGTH.of(plan.spacing()),
                                  plan.sectionsPerStage()))));
          blocks.addAll(profile(words, system, plan));
          return blocks;
        });
  }

  static List<Block> route(Subject subject) {

    return eachRelay(
        subject,
        (system, plan) ->
            plan.relay().ground().located()
                ? List.of(RouteSketch.of(plan, subject.words, subject.template.accent()))
                : List.of());
  }

  private static List<Block> stations(Subject subject, Subject.Shown system, RelayPlan plan) {
    TableBuilder table =
        subject
            .table()
            .figure("kind.pump", Measure.COUNT)
            .figure("col.after_section", Measure.COUNT)
            .figure("col.distance", Measure.LENGTH)
            .figure("col.height", Measure.HEIGHT)
            .figure("col.inlet", Measure.PRESSURE)
            .figure("col.outlet", Measure.PRESSURE)
            .text("col.coordinates")
            .ifUsed()
            .text("col.unit_assigned");
    Relay relay = plan.relay();
    for (int n = 0; n < plan.stations().size(); n++) {
      RelayPlan.Station station = plan.stations().get(n);
      Terrain.Point at = station.ground();
      table.row(
          n + 1,
          station.section(),
          at.distance() / relay.slack(),
          at.height(),
          system.inlet(station.pump()),
          system.outlet(station.pump()),
          coordinates(at));
    }
    Terrain.Point end = relay.ground().at(relay.ground().length());
    RelayPlan.Station last = plan.stations().get(plan.stations().size() - 1);
    table.row(
        subject.words.say("text.route_end"),
        relay.hose().sections(end.distance()),
        end.distance() / relay.slack(),
        end.height(),
        system.outlet(last.hose() == Link.OUTSIDE ? last.pump() : last.hose()),
        "",
        coordinates(end));
    return table.build();
  }

  /** With decimal points in every language, since that is what map programs take. */
  private static String coordinates(Terrain.Point point) {
    Position position = point.position();
    return position == null
        ? ""
        : Digits.fixed(position.latitude(), 5, ".", "")
            + ",\u00A0"
            + Digits.fixed(position.longitude(), 5, ".", "");
  }

  private static List<Block> profile(Words words, Subject.Shown system, RelayPlan plan) {
    Relay relay = plan.relay();
    double weight = system.findings().solution().system().weight();
    LineChart chart =
        new LineChart(words, Measure.LENGTH, Measure.HEIGHT).line(words.say("series.ground"));
    thinned(relay.ground().points())
        .forEach(point -> chart.add(point.distance() / relay.slack(), point.height()));
    chart.line(words.say("series.pressure_line"));
    for (RelayPlan.Station station : plan.stations()) {
      LinkState pump = system.state(station.pump());
      Terrain.Point at = station.ground();
      chart
          .add(at.distance() / relay.slack(), at.height() + pump.inlet() / weight)
          .add(at.distance() / relay.slack(), at.height() + pump.outlet() / weight);
      if (station.hose() != Link.OUTSIDE
          && system.link(station.hose()).part() instanceof Hose hose) {
        chart.add(
            (at.distance() + hose.length()) / relay.slack(),
            at.height() + hose.rise() + system.state(station.hose()).outlet() / weight);
      }
    }
    chart.points(words.say("col.pumps"));
    for (int n = 0; n < plan.stations().size(); n++) {
      Terrain.Point at = plan.stations().get(n).ground();
      chart.add(at.distance() / relay.slack(), at.height(), Integer.toString(n + 1));
    }
    return chart.build(
        words.say("chart.profile"),
        words.heading("col.distance", Measure.LENGTH),
        words.heading("col.height", Measure.HEIGHT),
        false);
  }

  private static List<Terrain.Point> thinned(List<Terrain.Point> points) {
    Set<Terrain.Point> kept = new TreeSet<>(Comparator.comparingDouble(Terrain.Point::distance));
    kept.addAll(List.of(points.get(0), points.get(points.size() - 1)));
    int stride = 1 + points.size() / PROFILE_STRETCHES;
    for (int from = 0; from < points.size(); from += stride) {
      List<Terrain.Point> stretch = points.subList(from, Math.min(points.size(), from + stride));
      kept.add(Collections.max(stretch, Comparator.comparingDouble(Terrain.Point::height)));
      kept.add(Collections.min(stretch, Comparator.comparingDouble(Terrain.Point::height)));
    }
    return List.copyOf(kept);
  }
}
