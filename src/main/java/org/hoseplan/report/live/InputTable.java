package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.model.Kind;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.CarriedScenario;
import org.hoseplan.request.Editable;
import org.hoseplan.request.StatedValue;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** The workbook's input cells, one for each value of the scenario, and the scenario behind them. */
public final class InputTable {
  private final Editable scenario;
  private final Words words;
  private final TableBuilder table;
  private final List<CarriedScenario.Row> rows = new ArrayList<>();

  /** Each list to pick from, with its number. */
  private final Map<List<String>, Integer> lists = new LinkedHashMap<>();

  private final List<String> packed;

  /** The hoses that the report numbers before the scenario's own. */
  private final int inserted;

  private InputTable(Editable scenario, Words words, int inserted) {
    this.inserted = inserted;
    this.scenario = scenario;
    this.words = words;
    List<String> headings =
        Stream.of("col.step", "col.what", "col.value", "col.unit").map(words::say).toList();
    table = new TableBuilder(words);
    headings.forEach(
        heading -> table.column(heading, headings.indexOf(heading) == 2, Measure.NUMBER));
    int system = 0;
    for (StatedValue value : scenario.values()) {
      if (!scenario.systems().isEmpty() && (rows.isEmpty() || value.home().system() != system)) {
        system = value.home().system();
        table.group(system < 0 ? words.say("edit.general") : scenario.systems().get(system));
      }
      add(value);
    }
    packed =
        new CarriedScenario(scenario.text(), scenario.files(), scenario.look(), headings, rows)
            .pack();
  }

  /** Empty where the scenario is too large for a workbook to carry. */
  public static Optional<InputTable> of(Editable scenario, Evaluation evaluation, Words words) {
    // A source that was chosen on a map may bring its suction hose or feed hose into the lay.
    long inserted =
        evaluation.choice() == null || evaluation.sourceless()
            ? 0
            : evaluation.systems().get(0).system().layout().links().stream()
                    .filter(link -> link.kind() == Kind.HOSE && link.numbered())
                    .count()
                - scenario.values().stream()
                    .map(value -> value.home().step())
                    .distinct()
                    .filter(step -> isNumberedHose(step, words))
                    .count();
    return Optional.of(new InputTable(scenario, words, (int) inserted))
        .filter(inputs -> !inputs.packed.isEmpty());
  }

  private static boolean isNumberedHose(String step, Words words) {
    return step.startsWith(Kind.HOSE.letter()) && words.step(step, 0) != null;
  }

  List<StatedValue> values() {
    return scenario.values();
  }

  CarriedScenario.Row row(int input) {
    return rows.get(input);
  }

  static String valueOf(int input) {
    return "in" + input;
  }

  static String labelOf(int input) {
    return "what" + input;
  }

  static String unitOf(int input) {
    return "unit" + input;
  }

  /** That in which a figure is written, or else the report's. */
  Unit unit(StatedValue value) {
    Measure measure = value.allowed().measure();
    return value.amount() != null
        ? value.amount().unit()
        : measure == null || (!value.text().isEmpty() && !value.allowed().orMax())
            ? Unit.ONE
            : words.unit(measure);
  }

  /** The cell as it is issued. */
  static Cell issued(StatedValue value) {
    Amount amount = value.amount();
    return amount != null
        ? Cell.number(Digits.significant(amount.value(), 15), amount.value(), Cell.AS_TYPED)
        : Cell.number(
            value.text(),
            Double.NaN,
            value.allowed().measure() == null ? Cell.VERBATIM : Cell.AS_TYPED);
  }

  private void add(StatedValue value) {
    String own = value.home().step();
    String step =
        inserted > 0 && isNumberedHose(own, words)
            ? Kind.HOSE.letter() + (Integer.parseInt(own.substring(1)) + inserted)
            : own;
    String name = step.isEmpty() ? null : words.step(step, 0);
    String owner =
        name != null ? Phrases.capital(name) : (words.say(value.owner()) + " " + step).strip();
    String label = Phrases.joined(" › ", value.label().stream().map(words::say));
    long systems =
        value.uses().stream()
            .mapToInt(StatedValue.Use::system)
            .filter(n -> n >= 0)
            .distinct()
            .count();
    if (systems > 1) {
      label = words.say("edit.shared", label, (int) systems);
    }
    Cell cell = issued(value);
    String unit = unit(value).symbol();
    boolean again = !rows.isEmpty() && rows.get(rows.size() - 1).owner().equals(owner);
    table.row(
        Cell.of(owner).marked(again ? Cell.Mark.PLAIN : Cell.Mark.BOLD),
        Cell.of(label).named(labelOf(rows.size())),
        cell.taking(entry(value)).named(valueOf(rows.size())),
        Cell.of(unit).named(unitOf(rows.size())));
    rows.add(new CarriedScenario.Row(value.spot(), owner, label, cell.text(), unit));
  }

  private Cell.@Nullable Entry entry(StatedValue value) {
    StatedValue.Allowed allowed = value.allowed();
    if (!allowed.choices().isEmpty()) {
      int list = lists.computeIfAbsent(allowed.choices(), key -> lists.size());
      String range = "{list" + list + ".0:list" + list + "." + (allowed.choices().size() - 1) + "}";
      return new Cell.Entry(0, 0, false, range, false, words.say("edit.not_listed"));
    }
    if (allowed.measure() == null) {
      return null;
    }
    Unit unit = unit(value);
    if (allowed.least() == allowed.most() || unit.dimension() != allowed.measure().dimension()) {
      return new Cell.Entry(-1e12, 1e12, false, "", false, words.say("edit.number"));
    }
    boolean whole = allowed.measure() == Measure.COUNT;
    double least = unit.fromSi(allowed.least());
    double most = unit.fromSi(allowed.most());
    return new Cell.Entry(
        least,
        most,
        whole,
        "",
        !allowed.orMax(),
        words.say(whole ? "edit.whole_within" : "edit.within", rounded(least), rounded(most)));
  }

  private String rounded(double bound) {
    return words.number(bound, Digits.decimalsFor(bound, 3));
  }

  /** What the first sheet shows. */
  public List<Block> blocks() {
    return List.of(Block.note(words.say("edit.help")), table.table(Table.Use.INPUTS));
  }

  /** What the hidden sheet holds: the lists to pick from, and the scenario. */
  public List<Block> working() {
    TableBuilder choices = new TableBuilder(words);
    lists.keySet().forEach(list -> choices.text("edit.choices"));
    int longest = lists.keySet().stream().mapToInt(List::size).max().orElse(0);
    for (int n = 0; n < longest; n++) {
      List<Cell> row = new ArrayList<>();
      for (List<String> list : lists.keySet()) {
        row.add(
            n < list.size()
                ? Cell.of(list.get(n)).named("list" + row.size() + "." + n)
                : Cell.EMPTY);
      }
      choices.row(row.toArray());
    }
    List<Block> blocks = new ArrayList<>(choices.build());
    blocks.add(Block.note(words.say("edit.carried")));
    blocks.add(new Block.Stored(packed));
    return blocks;
  }
}
