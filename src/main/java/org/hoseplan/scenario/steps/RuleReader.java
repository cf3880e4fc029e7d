package org.hoseplan.scenario.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.model.Rule;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads the rule that a source, an outlet or an inspection names. */
public final class RuleReader {
  private static final Key AT = Key.pressure("at", "0.2 MPa");
  private static final Key MIN_PRESSURE = Key.pressure("min_pressure", "0.2 MPa");
  private static final Key MAX_STATIC =
      Key.quantity("max_static", "175 psi", Measure.PRESSURE, 1e4, 3e7);
  private static final Key CLASS_NAME = Key.text("name", "A");
  private static final Key CLASS_FROM = Key.quantity("from", "1000 gpm", Measure.FLOW, 0, 10);
  private static final Key CLASSES =
      Key.nested(
          "classes",
          Key.Form.BLOCKS,
          "[{name: A, from: 1000 gpm}]",
          BlockKeys.of(Message.of("block.class"), CLASS_NAME, CLASS_FROM));
  private static final Key BY_TIP =
      Key.nested(
          "min_flow_by_tip",
          Key.Form.BLOCKS,
          "[{tip: 9 mm, flow: 92 l/min}]",
          BlockKeys.of(Message.of("block.tip_flow"), Keys.TIP, Keys.FLOW));

  private static final Key AT_ONCE = Key.whole("at_once", "2", 1, 100);
  private static final Key TOTAL_FLOW = Key.flow("total_flow", "96 m3/h");
  private static final List<Key> KEYS =
      List.of(
          Keys.MIN_FLOW,
          BY_TIP,
          AT,
          MIN_PRESSURE,
          Keys.MAX_PRESSURE,
          MAX_STATIC,
          CLASSES,
          AT_ONCE,
          TOTAL_FLOW);

  static final TypeFamily TYPES = TypeFamily.of("rule", List.of(), KEYS);

  private RuleReader() {}

  /**
   * Null where the step names none, and after a fault. The step's own type must already lie beneath
   * it, for its tip.
   */
  static @Nullable Rule read(Step step, boolean hydrant) {
    Rule rule = read(step.fields, hydrant, (limits, name) -> flowForTip(limits, step, name));
    if (rule != null && rule.totalFlow().isPresent()) {
      step.fields.fault(Keys.RULE, Message.of("step.total_rule", rule.name()));
    }
    return rule;
  }

  /**
   * The rule that a block names for a hydrant's test; null where it names none, and after a fault.
   */
  public static @Nullable Rule forTest(Fields block) {
    int before = block.context.faults.count();
    Rule rule =
        read(
            block,
            true,
            (limits, name) -> {
              block.fault(Keys.RULE, Message.of("inspect.nozzle_rule", name));
              return Double.NaN;
            });
    return block.context.faults.count() == before ? rule : null;
  }

  /** The catalogue's rules that can judge a hydrant's test. */
  public static List<Rule> packedForTests() {
    return Catalog.builtIn(TYPES).stream()
        .flatMap(type -> Stream.ofNullable(packed(type.name())))
        .toList();
  }

  /** The catalogue's rule of this name, if it can judge a hydrant's test. */
  static @Nullable Rule packed(String name) {
    Node.Scalar value = new Node.Scalar(name, Place.startOf("catalogue"), DecimalMark.UNKNOWN);
    return forTest(
        new Fields(
            new Node.Mapping(
                Map.of(Keys.RULE.folded(), new Node.Entry(value, value)), value.place()),
            BlockKeys.of(Message.of("block.rule"), Keys.RULE),
            new Context(new Inputs(Folder.of(List.of())))));
  }

  private static @Nullable Rule read(
      Fields block, boolean hydrant, BiFunction<Fields, String, Double> byTip) {
    Context context = block.context;
    Node.Scalar name = block.scalar(Keys.RULE);
    Catalog.Found found =
        name != null && context.given(name, Keys.RULE)
            ? Catalog.of(context).find(TYPES, name, context)
            : null;
    if (found == null) {
      return null;
    }
    Fields rule =
        new Fields(
            new Node.Mapping(Map.of(), block.place),
            BlockKeys.of(Message.of("block.rule")),
            context);
    rule.addTypes(found.chain());
    Key flow = rule.oneOf(Keys.MIN_FLOW, BY_TIP);
    if (KEYS.stream().noneMatch(key -> !key.equals(AT) && !key.equals(AT_ONCE) && rule.has(key))) {
      block.fault(Keys.RULE, Message.of("step.empty_rule", found.name()));
    }
    List<Rule.Grade> classes =
        rule.blocks(CLASSES).stream()
            .map(grade -> new Rule.Grade(grade.text(CLASS_NAME), grade.need(CLASS_FROM)))
            .sorted(Comparator.comparingDouble(Rule.Grade::from).reversed())
            .toList();
    if (!classes.isEmpty() && (!rule.has(AT) || !hydrant)) {
      block.fault(Keys.RULE, Message.of("step.classing_rule", found.name()));
    }
    EquipmentType cited =
        Objects.requireNonNullElse(rule.typeWith(Keys.SOURCE), found.chain().get(0));
    return new Rule(
        found.name(),
        cited.text(Keys.SOURCE),
        found.chain().get(0).confidence(),
        BY_TIP.equals(flow)
            ? OptionalDouble.of(byTip.apply(rule, found.name()))
            : rule.optional(Keys.MIN_FLOW),
        rule.optional(AT),
        rule.optional(MIN_PRESSURE),
        rule.optional(Keys.MAX_PRESSURE),
        rule.optional(MAX_STATIC),
        classes,
        (int) rule.get(AT_ONCE, 1),
        rule.optional(TOTAL_FLOW));
  }

  private static double flowForTip(Fields rule, Step step, String name) {
    double tip = step.fields.get(Keys.TIP, Double.NaN);
    List<String> listed = new ArrayList<>();
    for (Fields row : rule.blocks(BY_TIP)) {
      if (Math.abs(row.need(Keys.TIP) - tip) < 1e-5) {
        return row.need(Keys.FLOW);
      }
      listed.add(row.text(Keys.TIP));
    }
    step.fields.fault(Keys.RULE, Message.of("step.rule_by_tip", name, String.join(", ", listed)));
    return Double.NaN;
  }
}
