package org.hoseplan.report.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Paperwork;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The rules with their limits and citations. The register's formulas read their limits here. */
final class RuleTable {
  /** A limit that a rule may set. */
  enum Limit {
    MIN_FLOW("protocol.min_flow", Measure.FLOW),
    AT("protocol.at", Measure.PRESSURE),
    MIN_PRESSURE("protocol.min_pressure", Measure.PRESSURE),
    MAX_PRESSURE("protocol.max_pressure", Measure.PRESSURE),
    MAX_STATIC("protocol.max_static", Measure.PRESSURE),
    TOTAL_FLOW("protocol.total_flow", Measure.FLOW);

    private final String heading;
    private final Measure measure;

    Limit(String heading, Measure measure) {
      this.heading = heading;
      this.measure = measure;
    }

    OptionalDouble of(Rule rule) {
      return switch (this) {
        case MIN_FLOW -> rule.minFlow();
        case AT -> rule.at();
        case MIN_PRESSURE -> rule.minPressure();
        case MAX_PRESSURE -> rule.maxPressure();
        case MAX_STATIC -> rule.maxStatic();
        case TOTAL_FLOW -> rule.totalFlow();
      };
    }

    /** What formulas call this limit of the rule with this number. */
    String cell(int rule) {
      return "rule" + rule + name();
    }
  }

  private RuleTable() {}

  /** The range of the names of so many rules; empty for none. */
  static String names(int count) {
    return count == 0 ? "" : "{rule0:rule" + (count - 1) + "}";
  }

  static List<Block> of(List<Rule> rules, Words words) {
    TableBuilder table = new TableBuilder(words).text("test.rule");
    Arrays.stream(Limit.values())
        .forEach(limit -> table.figure(limit.heading, limit.measure).ifUsed());
    table
        .figure("protocol.at_once", Measure.COUNT)
        .ifUsed()
        .text("protocol.class_limits")
        .ifUsed()
        .text("col.source");
    for (int n = 0; n < rules.size(); n++) {
      Rule rule = rules.get(n);
      List<Object> row = new ArrayList<>(List.of(Cell.of(rule.name()).named("rule" + n)));
      for (Limit limit : Limit.values()) {
        row.add(TableBuilder.cell(words, limit.of(rule), limit.measure).named(limit.cell(n)));
      }
      row.add(rule.atOnce() > 1 ? rule.atOnce() : "");
      row.add(
          rule.classes().stream()
              .map(
                  grade ->
                      words.grade(grade.name())
                          + "\u00A0≥\u00A0"
                          + words.quantity(grade.from(), Measure.FLOW))
              .collect(Collectors.joining(", ")));
      row.add(Paperwork.cited(words, rule.citation(), rule.confidence()));
      table.row(row.toArray());
    }
    List<Block> blocks = new ArrayList<>(table.build());
    if (rules.stream().anyMatch(rule -> rule.atOnce() > 1 || rule.totalFlow().isPresent())) {
      blocks.add(Block.note(words.say("protocol.key_together")));
    }
    return blocks;
  }

  /** What a rule asks, in one line. */
  static String demands(Rule rule, Words words) {
    List<Message> parts = new ArrayList<>();
    BiConsumer<OptionalDouble, String> flow =
        (limit, key) ->
            limit.ifPresent(value -> parts.add(Message.of(key, Measure.FLOW.of(value))));
    BiConsumer<OptionalDouble, String> pressure =
        (limit, key) ->
            limit.ifPresent(value -> parts.add(Message.of(key, Measure.PRESSURE.of(value))));
    flow.accept(rule.minFlow(), "asks.flow");
    flow.accept(rule.totalFlow(), "asks.total");
    if (!rule.classes().isEmpty()) {
      parts.add(Message.of("asks.class"));
    }
    if (!parts.isEmpty()) {
      rule.at()
          .ifPresent(
              at ->
                  parts.add(
                      Message.of(
                          "asks.at", parts.remove(parts.size() - 1), Measure.PRESSURE.of(at))));
    }
    pressure.accept(rule.minPressure(), "asks.min_pressure");
    pressure.accept(rule.maxPressure(), "asks.max_pressure");
    pressure.accept(rule.maxStatic(), "asks.max_static");
    if (rule.atOnce() > 1) {
      parts.add(Message.of("asks.at_once", rule.atOnce()));
    }
    return parts.stream().map(words::say).collect(Collectors.joining(", "));
  }
}
