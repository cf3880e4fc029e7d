package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Marker;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Paperwork;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The checks with their margins, and gauge readings beside the calculated figures. */
final class CheckSections {
  private static final int MOST_TIGHT = 4;

  /** Pa. A margin of pressure is weighed against this, since many such limits are zero. */
  private static final double USUAL_PRESSURE = 5e5;

  private CheckSections() {}

  static List<Block> checks(Subject subject) {
    return checks(
        subject, system -> IntStream.range(0, system.findings().checks().size()).boxed().toList());
  }

  /**
   * Those that fail or are in doubt, then the nearest to failing, and how many others there are.
   */
  static List<Block> tightest(Subject subject) {
    int others =
        subject.all().stream()
            .mapToInt(system -> system.findings().checks().size() - tightest(system).size())
            .sum();
    List<Block> blocks = checks(subject, CheckSections::tightest);
    return others == 0 ? blocks : subject.noted(blocks, "text.other_checks", others);
  }

  /** Of those that pass, one stands for all of its kind. */
  private static List<Integer> tightest(Subject.Shown system) {
    List<Check> checks = system.findings().checks();
    List<Integer> order =
        IntStream.range(0, checks.size())
            .boxed()
            .sorted(Comparator.comparingDouble(n -> slack(checks.get(n))))
            .toList();
    Predicate<Integer> open = n -> !checks.get(n).passed() || inDoubt(system, checks.get(n));
    Set<Check.Type> seen = EnumSet.noneOf(Check.Type.class);
    return Stream.concat(
            order.stream().filter(open),
            order.stream()
                .filter(open.negate())
                .filter(n -> seen.add(checks.get(n).type()))
                .limit(MOST_TIGHT))
        .toList();
  }

  /** The margin as a share, in thousandths, so that rounding does not order equal checks. */
  private static double slack(Check check) {
    double scale =
        check.type().measure() == Measure.PRESSURE
            ? USUAL_PRESSURE
            : Math.max(Math.abs(check.limit()), Math.abs(check.value()));
    return scale == 0 ? 0 : Math.rint(1000 * check.margin() / scale) + 0.0;
  }

  private static List<Block> checks(Subject subject, Function<Subject.Shown, List<Integer>> shown) {
    Words words = subject.words;
    TableBuilder table =
        subject
            .table()
            .text("col.check")
            .text("col.rule")
            .ifUsed()
            .figure("col.value", Measure.NUMBER)
            .text("col.origin")
            .ifUsed()
            .text("col.must_be")
            .figure("col.limit", Measure.NUMBER)
            .figure("col.margin", Measure.NUMBER)
            .text("col.unit")
            .text("col.verdict");
    Map<String, Rule> rules = new LinkedHashMap<>();
    List<Block> blocks =
        new ArrayList<>(
            subject.fill(
                subject.all(),
                table,
                system -> {
                  LiveCells live = system.live();
                  List<Check> checks = system.findings().checks();
                  boolean anyMeasured = checks.stream().anyMatch(Check::measured);
                  for (int n : shown.apply(system)) {
                    Check check = checks.get(n);
                    Measure measure = check.type().measure();
                    Rule rule = check.rule();
                    if (rule != null) {
                      rules.put(rule.name(), rule);
                    }
                    table.row(
                        label(subject, system, check),
                        rule == null ? "" : rule.name(),
                        figure(
                            words,
                            check,
                            live.figure(check.value(), live.at(n, LiveCells.CheckColumn.VALUE))),
                        anyMeasured
                            ? words.say(check.measured() ? "text.measured" : "text.calculated")
                            : "",
                        check.type() == Check.Type.OUTLET_WET
                            ? ">"
                            : check.type().atLeast() ? "≥" : "≤",
                        figure(
                            words,
                            check,
                            live.figure(check.limit(), live.at(n, LiveCells.CheckColumn.LIMIT))),
                        figure(
                            words,
                            check,
                            live.figure(check.margin(), live.at(n, LiveCells.CheckColumn.MARGIN))),
                        words.unit(measure).symbol(),
                        live.either(
                            words,
                            live.at(n, LiveCells.CheckColumn.FAILED),
                            inDoubt(system, check)
                                ? words.signed(Verdict.NOT_PROVEN, words.say("text.check_unproven"))
                                : words.signed(Verdict.PASS, words.say("text.check_met")),
                            words.signed(Verdict.FAIL, words.say("text.check_not_met")),
                            check.passed()));
                  }
                }));
    rules.values().stream()
        .filter(rule -> !rule.citation().isEmpty())
        .forEach(
            rule ->
                blocks.add(
                    Block.note(
                        rule.name()
                            + ": "
                            + Paperwork.cited(words, rule.citation(), rule.confidence()))));
    double margin = subject.scenario.policy().margin();
    return margin > 0
        ? subject.noted(blocks, "text.safety_margin", Measure.SHARE.of(margin))
        : blocks;
  }

  /** Whether a doubt is about this very figure. */
  private static boolean inDoubt(Subject.Shown system, Check check) {
    Set<Doubt.Ground> grounds =
        switch (check.type()) {
          case RULE_FLOW, RULE_RATED_FLOW -> Set.of(Doubt.Ground.PROJECTED);
          case OUTLET_PRESSURE, OUTLET_FLOW -> Set.of(Doubt.Ground.READING);
          case PUMP_CAPACITY, PUMP_RUN_OUT -> Set.of(Doubt.Ground.PUMP_RANGE);
          case RESIDUAL -> Set.of(Doubt.Ground.SHARED_MAIN);
          case SHUTTLE_FLOW -> Set.of(Doubt.Ground.DUMP_POINTS);
          default -> Set.of();
        };
    return system.assessment().doubts().stream()
            .anyMatch(doubt -> doubt.reason().values().contains(check.label()))
        || system.assessment().doubts().stream()
            .filter(
                doubt ->
                    grounds.contains(doubt.ground())
                        && !(check.measured() && doubt.ground() == Doubt.Ground.READING))
            .anyMatch(doubt -> doubt.step().equals(system.findings().stepOf(check.link())));
  }

  /** A check that fails by a hair gets the digits that show it, or it would read as a pass. */
  private static Cell figure(Words words, Check check, TableBuilder.Figure figure) {
    Measure measure = check.type().measure();
    Cell cell = TableBuilder.cell(words, figure, measure);
    double margin = Math.abs(words.unit(measure).fromSi(check.margin()));
    int telling =
        check.passed() || margin == 0 ? 0 : Math.min(6, (int) Math.ceil(-Math.log10(margin)));
    return telling > cell.decimals()
        ? words.cell(cell.number(), telling).computed(figure.formula())
        : cell;
  }

  static List<Block> readings(Subject subject) {
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.figure")
            .figure("col.measured", Measure.NUMBER)
            .figure("col.calculated", Measure.NUMBER)
            .figure("col.difference", Measure.NUMBER)
            .text("col.unit")
            .figure("col.difference", Measure.SHARE);
    return subject.fill(
        table,
        system -> {
          for (int i = 0; i < system.layout().size(); i++) {
            readings(
                subject.words,
                table,
                system.link(i).id(),
                system.link(i).gauges(),
                List.of(system.inlet(i), system.outlet(i), system.flow(i)));
          }
          for (Marker marker : system.layout().markers()) {
            LinkState state = system.findings().solution().state(marker);
            readings(
                subject.words,
                table,
                marker.id(),
                marker.gauges(),
                DoubleStream.of(state.inlet(), state.outlet(), state.flow())
                    .mapToObj(value -> new TableBuilder.Figure(value, null))
                    .toList());
          }
        });
  }

  private static void readings(
      Words words,
      TableBuilder table,
      String id,
      Gauges gauges,
      List<TableBuilder.Figure> calculated) {
    List<String> keys = List.of("col.inlet", "col.outlet", "col.flow");
    double[] measured = {
      gauges.inlet().orElse(Double.NaN),
      gauges.outlet().orElse(Double.NaN),
      gauges.flow().orElse(Double.NaN)
    };
    for (int n = 0; n < measured.length; n++) {
      if (!Double.isNaN(measured[n])) {
        Measure measure = n < 2 ? Measure.PRESSURE : Measure.FLOW;
        TableBuilder.Figure figure = calculated.get(n);
        String difference =
            figure.formula() == null
                ? null
                : LiveCells.number(words.unit(measure).fromSi(measured[n]))
                    + "-"
                    + figure.formula();
        table.row(
            words.step(id),
            words.say(keys.get(n)),
            words.cell(measured[n], measure),
            TableBuilder.cell(words, figure, measure),
            words.cell(measured[n] - figure.si(), measure).computed(difference),
            words.unit(measure).symbol(),
            new TableBuilder.Figure(
                (measured[n] - figure.si()) / Math.abs(figure.si()),
                difference == null
                    ? null
                    : "100*(" + difference + ")/ABS(" + figure.formula() + ")"));
      }
    }
  }

  /** What a lone hydrant has depends on the pressure left, which need not be that of its rule. */
  private static Message label(Subject subject, Subject.Shown system, Check check) {
    return check.type() == Check.Type.BUDGET_FLOW && system.layout().isLoneHydrant()
        ? Message.of(
            "sheet.flow_at",
            check.label(),
            Measure.PRESSURE.of(
                subject
                    .scenario
                    .policy()
                    .raised(((Source.Hydrant) system.link(0).part()).minResidual())))
        : check.label();
  }
}
