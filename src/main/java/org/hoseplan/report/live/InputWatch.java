package org.hoseplan.report.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.CarriedScenario;
import org.hoseplan.request.StatedValue;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Ties formulas to the input cells, and notices each edit that none of them follows. */
final class InputWatch {
  /** The cell that counts the inputs which differ from those issued. */
  static final String EDITED = "inputs.edited";

  /** The cell that counts those of them which no formula follows. */
  static final String UNFOLLOWED = "inputs.unfollowed";

  private final InputTable inputs;
  private final Words words;
  private final Map<StatedValue.Use, Integer> byUse = new HashMap<>();
  private final Set<StatedValue.Use> followed = new HashSet<>(Set.of(StatedValue.Use.IN_WORDS));

  InputWatch(InputTable inputs, Words words) {
    this.inputs = inputs;
    this.words = words;
    for (int n = 0; n < inputs.values().size(); n++) {
      for (StatedValue.Use use : inputs.values().get(n).uses()) {
        byUse.put(use, n);
      }
    }
  }

  boolean states(StatedValue.Use use) {
    Integer input = byUse.get(use);
    return input != null && !inputs.values().get(input).text().isEmpty();
  }

  /**
   * The formula for a figure in the report's unit, from the input that gives it. Null where there
   * is none, or where the figure is not simply what the input says.
   *
   * @param each what one counts in SI, where the input is a count of such lengths; else 1
   */
  @Nullable String follow(StatedValue.Use use, double si, Measure measure, double each) {
    Integer input = byUse.get(use);
    if (input == null) {
      return null;
    }
    StatedValue value = inputs.values().get(input);
    Amount amount = value.amount();
    boolean gives =
        amount == null
            ? value.text().isEmpty()
            : Math.abs(amount.si() * each - si) <= 1e-9 * Math.abs(si);
    if (!gives || value.allowed().least() == value.allowed().most()) {
      return null;
    }
    followed.add(use);
    Unit shown = words.unit(measure);
    String cell = "{" + InputTable.valueOf(input) + "}";
    double factor = inputs.unit(value).size() * each / shown.size();
    return Logic.when(
        "ISNUMBER(" + cell + ")",
        factor == 1 ? cell : cell + "*" + LiveCells.number(factor),
        LiveCells.number(shown.fromSi(si)));
  }

  /** Once every system has been added: each input as issued, and whether it has changed. */
  List<Block> blocks() {
    TableBuilder table =
        new TableBuilder(words)
            .text("col.step")
            .figure("edit.issued", Measure.NUMBER)
            .text("col.unit")
            .figure("calc.edited", Measure.COUNT)
            .figure("calc.stale", Measure.COUNT);
    Cell zero = words.cell(0, 0);
    int count = inputs.values().size();
    for (int n = 0; n < count; n++) {
      CarriedScenario.Row row = inputs.row(n);
      String now = "{" + InputTable.valueOf(n) + "}&\"|\"&{" + InputTable.unitOf(n) + "}";
      String then = "{was" + n + "}&\"|\"&{wasUnit" + n + "}";
      table.row(
          row.owner() + ": " + row.label(),
          InputTable.issued(inputs.values().get(n)).named("was" + n),
          Cell.of(row.unit()).named("wasUnit" + n),
          zero.computed("IFERROR(IF(EXACT(" + now + "," + then + "),0,1),1)").named("changed" + n),
          zero.computed(unlessMoved(n, stale(n))).named("stale" + n));
    }
    table.boldRow(
        words.say("col.total"),
        "",
        "",
        zero.computed("SUM({changed0:changed" + (count - 1) + "})").named(EDITED),
        zero.computed("SUM({stale0:stale" + (count - 1) + "})").named(UNFOLLOWED));
    return table.build();
  }

  /**
   * Formulas follow a cell that is cut and pasted, while its value now stands for another input.
   */
  private static @Nullable String unlessMoved(int input, @Nullable String stale) {
    String cell = "({" + InputTable.valueOf(input) + "})";
    return stale == null
        ? null
        : ("IFERROR(IF(AND(ROW" + cell + "=ROW({" + InputTable.labelOf(input) + "}),")
            + ("COLUMN" + cell + "=COLUMN({" + InputTable.valueOf(0) + "}))," + stale + ",1),1)");
  }

  private @Nullable String stale(int input) {
    StatedValue value = inputs.values().get(input);
    String changed = "{changed" + input + "}";
    if (!followed.containsAll(value.uses())) {
      return changed;
    }
    if (value.uses().stream().allMatch(StatedValue.Use.IN_WORDS::equals)) {
      return null;
    }
    String cell = "{" + InputTable.valueOf(input) + "}";
    Unit unit = inputs.unit(value);
    String sound =
        ("AND(ISNUMBER("
                + cell
                + "),EXACT({"
                + InputTable.unitOf(input)
                + "},{wasUnit"
                + input
                + "})")
            + ("," + cell + ">=" + LiveCells.number(unit.fromSi(value.allowed().least())))
            + ("," + cell + "<=" + LiveCells.number(unit.fromSi(value.allowed().most())))
            // A slope that is typed as 10 % is stored as 0.1.
            + (value.allowed().measure() == Measure.HEIGHT
                ? ",OR(" + cell + "=0,ABS(" + cell + ")>=1)"
                : "")
            + (value.allowed().measure() == Measure.COUNT
                ? "," + cell + "=INT(" + cell + "))"
                : ")");
    return "IF(" + changed + "=0,0,IF(" + sound + ",0,1))";
  }
}
