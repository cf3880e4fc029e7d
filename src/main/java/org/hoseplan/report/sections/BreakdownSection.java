package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;

/** The losses along the governing way, step by step and by cause, adding up to the supply. */
final class BreakdownSection {
  private static final int MOST_BARS = 20;
  private static final int MOST_LINES = 8;
  private static final int MOST_CHARTED_SYSTEMS = 3;

  private final Subject subject;
  private final Words words;
  private final TableBuilder table;

  private BreakdownSection(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
    table = subject.table().text("col.step").text("col.what").figure("col.flow", Measure.FLOW);
    for (Cause cause : Cause.values()) {
      table.figure("cause." + cause.key(), Measure.PRESSURE);
      // A height can be typed into a live workbook, so its column is always there.
      if (cause == Cause.ELEVATION) {
        table.onPagesIfUsed();
      } else {
        table.ifUsed();
      }
    }
    table.figure("col.total", Measure.PRESSURE);
  }

  static List<Block> of(Subject subject) {
    if (subject.shown.stream().allMatch(each -> losing(each).isEmpty())) {
      return List.of();
    }
    BreakdownSection section = new BreakdownSection(subject);
    List<Block> blocks =
        new ArrayList<>(
            subject.noted(subject.fill(section.table, section::rows), "text.breakdown"));
    if (subject.shown.size() <= MOST_CHARTED_SYSTEMS) {
      blocks.addAll(subject.each(section::stepChart));
    }
    blocks.addAll(section.pressureChart());
    return blocks;
  }

  private static TableBuilder.Figure loss(Subject.Shown system, Way.Leg leg, Cause cause) {
    return system
        .live()
        .figure(
            leg.sign() * Losses.of(system.findings().solution(), leg.link()).by(cause),
            leg.sign() + "*" + system.live().at(leg.link(), LiveCells.columnOf(cause)));
  }

  private static TableBuilder.Figure sum(LiveCells live, List<TableBuilder.Figure> terms) {
    return live.figure(
        terms.stream().mapToDouble(TableBuilder.Figure::si).sum(),
        terms.isEmpty() || !live.exists()
            ? "0"
            : terms.stream()
                .map(term -> String.valueOf(term.formula()))
                .collect(Collectors.joining("+")));
  }

  static List<Way.Leg> losing(Subject.Shown system) {
    return system.findings().way().downstream().stream()
        .filter(leg -> system.link(leg.link()).part().loses())
        .toList();
  }

  private void rows(Subject.Shown system) {
    LiveCells live = system.live();
    Way way = system.findings().way();
    List<Way.Leg> legs = losing(system);
    for (Way.Leg leg : legs) {
      Link link = system.link(leg.link());
      List<TableBuilder.Figure> losses =
          Arrays.stream(Cause.values()).map(cause -> loss(system, leg, cause)).toList();

      table.row(
          Stream.of(
                  List.of(words.step(link.id()), words.detail(link), system.flow(leg.link())),
                  losses,
                  List.of(sum(live, losses)))
              .flatMap(List::stream)
              .toArray());
    }
    List<TableBuilder.Figure> byCause =
        Arrays.stream(Cause.values())
            .map(cause -> sum(live, legs.stream().map(leg -> loss(system, leg, cause)).toList()))
            .toList();

    table.boldRow(
        Stream.of(
                List.of("", words.say("col.total_loss"), ""), byCause, List.of(sum(live, byCause)))
            .flatMap(List::stream)
            .toArray());

    List<Integer> passed = way.downstream().stream().map(Way.Leg::link).toList();
    TableBuilder.Figure gates =
        sum(
            live,
            passed.stream()
                .map(i -> live.figure(system.state(i).gate(), i, LiveCells.Column.GATE))
                .toList());
    if (gates.si() > 1) {
      table.row(closingRow("", "text.gated", gates));
    } else if (live.exists() && !system.findings().solution().gatedAt().isEmpty()) {
      // After an edit another outlet may govern, and then this way's gate makes up the sum.
      table.workbookRow(closingRow("", "text.gated", gates));
    }
    List<Integer> boosters =
        passed.stream().filter(i -> system.link(i).part() instanceof Pump).toList();
    if (!boosters.isEmpty()) {
      table.row(
          closingRow(
              "",
              "text.boosted",
              sum(
                  live,
                  boosters.stream()
                      .map(
                          i ->
                              live.figure(
                                  system.state(i).inlet() - system.state(i).outlet(),
                                  live.at(i, LiveCells.Column.INLET)
                                      + "-"
                                      + live.at(i, LiveCells.Column.OUTLET)))
                      .toList())));
    }
    table.row(
        closingRow(
            system.link(way.outlet()).id(), "text.left_at_outlet", system.inlet(way.outlet())));
    Link supply = system.link(way.supplyLink());
    table.boldRow(
        closingRow(
            supply.id(),
            supply.part() instanceof Pump ? "fact.pump" : "fact.source",
            system.outlet(way.supplyLink())));
  }

  private Object[] closingRow(String id, String key, TableBuilder.Figure figure) {
    return Stream.of(
            List.of(words.step(id), words.say(key)),
            Collections.nCopies(1 + Cause.values().length, ""),
            List.of(figure))
        .flatMap(List::stream)
        .toArray();
  }

  private List<Block> stepChart(Subject.Shown system) {
    List<Way.Leg> legs = losing(system);
    if (legs.size() > MOST_BARS) {
      Losses losses = system.findings().losses();
      return bars(
          words,
          words.say("chart.by_cause"),
          List.of(words.say("col.total_loss")),
          (row, cause) -> system.live().figure(losses.by(cause), system.live().at(cause)));
    }
    return bars(
        words,
        words.say("chart.by_step"),
        legs.stream()
            .map(
                leg ->
                    Phrases.joined(
                        ", ",
                        Stream.of(
                            words.step(system.link(leg.link()).id()),
                            words.detail(system.link(leg.link())))))
            .toList(),
        (row, cause) -> loss(system, legs.get(row), cause));
  }

  /** Stacked bars of the causes that occur, each cause in the same colour in every chart. */
  static List<Block> bars(
      Words words,
      String title,
      List<String> names,
      BiFunction<Integer, Cause, TableBuilder.Figure> loss) {
    List<Chart.Series> series = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      List<Cell> cells =
          IntStream.range(0, names.size())
              .mapToObj(row -> TableBuilder.cell(words, loss.apply(row, cause), Measure.PRESSURE))
              .toList();
      series.add(new Chart.Series(words.say("cause." + cause.key()), List.of(), cells, null));
    }
    boolean any =
        series.stream()
            .flatMap(each -> each.y().stream())
            .anyMatch(cell -> Math.abs(cell.number()) > 1e-9);
    return any
        ? List.of(
            new Chart(title, words.heading("col.loss", Measure.PRESSURE), "", names, series, true))
        : List.of();
  }

  /** A relay has its terrain profile instead. */
  private List<Block> pressureChart() {
    LineChart chart = new LineChart(words, Measure.LENGTH, Measure.PRESSURE);
    List<Subject.Shown> systems =
        subject.shown.stream()
            .filter(
                each ->
                    each.findings().relays().isEmpty()
                        && each.findings().way().length(each.layout()) > 0)
            .limit(MOST_LINES)
            .toList();
    for (Subject.Shown system : systems) {
      LiveCells live = system.live();
      chart.line(system.name());
      TableBuilder.Figure along = sum(live, List.of());
      for (Way.Leg leg : system.findings().way().legs()) {
        int i = leg.link();
        if (system.link(i).from() != Link.OUTSIDE) {
          chart.add(along, leg.sign() > 0 ? system.inlet(i) : system.outlet(i));
        }
        if (system.link(i).length() > 0) {
          along =
              sum(
                  live,
                  List.of(along, live.figure(system.link(i).length(), i, LiveCells.Column.LENGTH)));
          chart.add(along, leg.sign() > 0 ? system.outlet(i) : system.inlet(i));
        }
      }
    }
    // A lone line has no legend to name its system.
    String whose = subject.several() && systems.size() == 1 ? systems.get(0).name() + ": " : "";
    return chart.build(whose + words.say("chart.pressure"), "col.distance", "col.pressure");
  }
}
