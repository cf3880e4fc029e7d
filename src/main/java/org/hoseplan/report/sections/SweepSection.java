package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.Brief;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Relay;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as a grid and as lines. The pages show an even sample of a large one; a sheet lists all.
 */
final class SweepSection {
  private static final int MOST_COLUMNS = 9;
  private static final int MOST_ROWS = 60;
  private static final int MOST_LINES = 8;
  private static final int MOST_POINTS = 40;
  private static final int MOST_GRIDS = 12;

  private final Subject subject;
  private final Words words;
  private final List<Brief> systems;
  private final HoseSystem.Variant first;

  /** The variable whose values are the columns, or −1 where there is only one variable. */
  private final int across;

  private final List<String> columns;

  /** The systems of each row, by column, under the values of the other variables. */
  private final Map<List<String>, Map<String, Brief>> rows = new LinkedHashMap<>();

  private final boolean needed;

  private SweepSection(Subject subject, List<Brief> systems) {
    this.subject = subject;
    this.words = subject.words;
    this.systems = systems;
    this.first = variant(systems.get(0));
    int count = first.variables().size();
    across =
        count == 1 ? -1 : count > 2 || valuesOf(0).size() >= valuesOf(1).size() ? count - 1 : 0;
    columns = across < 0 ? List.of("") : valuesOf(across);
    for (Brief each : systems) {
      List<String> others = new ArrayList<>(variant(each).values());
      String column = across < 0 ? "" : others.remove(across);
      rows.computeIfAbsent(others, key -> new HashMap<>()).put(column, each);
    }
    needed = systems.get(0).system().asksNeed();
  }

  private static HoseSystem.Variant variant(Brief system) {
    return Objects.requireNonNull(system.system().variant());
  }

  private List<String> valuesOf(int variable) {
    return systems.stream().map(each -> variant(each).values().get(variable)).distinct().toList();
  }

  static List<Block> of(Subject subject) {
    Map<Integer, List<Brief>> families = new LinkedHashMap<>();
    subject.evaluation.briefs().stream()
        .filter(each -> each.system().variant() != null)
        .forEach(
            each ->
                families
                    .computeIfAbsent(variant(each).family(), key -> new ArrayList<>())
                    .add(each));
    List<Block> blocks = new ArrayList<>();
    for (List<Brief> family : families.values().stream().limit(MOST_GRIDS).toList()) {
      if (families.size() > 1) {
        blocks.add(new Block.Subheading(variant(family.get(0)).familyName()));
      }
      SweepSection section = new SweepSection(subject, family);
      section.figures().forEach(figure -> section.grid(figure, blocks));
    }
    return families.size() > MOST_GRIDS
        ? subject.noted(blocks, "text.first_only", MOST_GRIDS)
        : blocks;
  }

  /** A figure that a grid can show. */
  private record Shown(String key, Measure measure, ToDoubleFunction<Brief.Figures> of) {
    double of(@Nullable Brief system) {
      return system == null ? Double.NaN : system.figure(of);
    }
  }

  /**
   * What the sweep asks for: the greatest flow, pumps for a relay, the pressure needed, or what is
   * delivered.
   */
  private List<Shown> figures() {
    if (systems.get(0).system().greatest().isPresent()) {
      return List.of(new Shown("fact.greatest", Measure.FLOW, Brief.Figures::flow));
    }
    if (!systems.get(0).system().layout().indexesOf(Relay.class).isEmpty()) {
      return List.of(new Shown("col.pumps", Measure.COUNT, Brief.Figures::pumps));
    }
    Shown atOutlet = new Shown("fact.at_outlet", subject.gauge, Brief.Figures::atOutlet);
    if (needed) {
      boolean onlyLosses = systems.stream().noneMatch(each -> atOutlet.of(each) > 1);
      return List.of(
          new Shown(
              onlyLosses ? "fact.loss_needed" : "fact.supply",
              onlyLosses || subject.gauge != Measure.GAUGE ? Measure.PRESSURE : Measure.SETTING,
              Brief.Figures::supply));
    }
    return systems.get(0).system().layout().indexesOf(Nozzle.class).isEmpty()
        ? List.of(atOutlet)
        : List.of(new Shown("col.flow", Measure.FLOW, Brief.Figures::flow), atOutlet);
  }

  private static <T> List<T> sample(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get((int) Math.round(i * (all.size() - 1.0) / (most - 1))))
            .toList();
  }

  private void grid(Shown figure, List<Block> blocks) {
    String heading = words.heading(figure.key(), figure.measure());
    TableBuilder table = subject.table();
    List<String> down = new ArrayList<>(first.variables());
    if (across >= 0) {
      blocks.add(Block.body(words.say("text.grid", heading, down.remove(across))));
    }
    down.forEach(variable -> table.column(variable, false, Measure.NUMBER));
    List<String> shownColumns = sample(columns, MOST_COLUMNS);
    shownColumns.forEach(
        column -> table.column(across < 0 ? heading : local(column), true, figure.measure()));
    for (List<String> key : sample(List.copyOf(rows.keySet()), MOST_ROWS)) {
      List<Object> row = new ArrayList<>(key.stream().map(this::local).toList());
      shownColumns.forEach(
          column -> row.add(cell(figure, Objects.requireNonNull(rows.get(key)).get(column))));
      table.row(row.toArray());
    }
    blocks.addAll(table.build());
    if (systems.stream().anyMatch(each -> each.verdict() != Verdict.PASS)) {
      blocks.add(Block.note(words.say("text.grid_marks")));
    }
    if (columns.size() > MOST_COLUMNS || rows.size() > MOST_ROWS) {
      blocks.add(Block.note(words.say("text.grid_sampled", systems.size())));
    }
    blocks.addAll(chart(figure, heading));
  }

  /** A value as typed, with a range's decimal point turned into the report's mark. */
  private String local(String value) {
    return QuantityParser.unitOf(value) != null
            && DecimalMark.shownBy(value) == DecimalMark.POINT
            && !value.contains(",")
        ? value.replace(".", words.say("format.decimal"))
        : value;
  }

  private Cell cell(Shown figure, @Nullable Brief system) {
    if (system == null || system.figures() == null) {
      return Cell.of(Cell.CROSS).marked(Cell.Mark.FAIL);
    }
    Cell cell = words.cell(figure.of(system), figure.measure());
    return system.verdict() == Verdict.PASS
        ? cell
        : cell.marked(words.verdict(system.verdict()).mark());
  }

  /**
   * The figure against the numeric variable with most values; a line for each mix of the others.
   */
  private List<Block> chart(Shown figure, String heading) {
    int along =
        IntStream.range(0, first.variables().size())
            .filter(
                v -> valuesOf(v).stream().allMatch(value -> QuantityParser.unitOf(value) != null))
            .boxed()
            .max(Comparator.comparingInt(v -> valuesOf(v).size()))
            .orElse(-1);
    if (along < 0) {
      return List.of();
    }
    Unit unit = Objects.requireNonNull(QuantityParser.unitOf(first.values().get(along)));
    Map<String, List<Brief>> lines = new LinkedHashMap<>();
    for (Brief each : systems) {
      List<String> others = new ArrayList<>(variant(each).values());
      others.remove(along);
      lines.computeIfAbsent(String.join(", ", others), key -> new ArrayList<>()).add(each);
    }
    LineChart chart = new LineChart(words, Measure.NUMBER, figure.measure());
    for (Map.Entry<String, List<Brief>> line : sample(List.copyOf(lines.entrySet()), MOST_LINES)) {
      chart.line(line.getKey().isEmpty() ? heading : local(line.getKey()));
      Map<Double, Double> points = new TreeMap<>();
      sample(line.getValue(), MOST_POINTS)
          .forEach(
              each ->
                  points.put(valueIn(unit, variant(each).values().get(along)), figure.of(each)));
      points.forEach(chart::add);
    }
    String variable = first.variables().get(along);
    return chart.build(
        words.say("chart.sweep", words.say(figure.key()), variable),
        variable + (unit == Unit.ONE ? "" : " (" + unit.symbol() + ")"),
        heading,
        true);
  }

  private static double valueIn(Unit unit, String typed) {
    try {
      return unit.fromSi(
          QuantityParser.parse(typed, Measure.firstOf(unit.dimension()), DecimalMark.UNKNOWN).si());
    } catch (QuantityException e) {
      // A value in another kind of unit has no place on this axis.
      return Double.NaN;
    }
  }

  /** Every system of a sweep, a row each. */
  static List<Block> fullList(Subject subject) {
    if (!subject.evaluation.isSweep()) {
      return List.of();
    }
    List<String> variables =
        subject.evaluation.briefs().stream()
            .flatMap(each -> Stream.ofNullable(each.system().variant()))
            .map(HoseSystem.Variant::variables)
            .distinct()
            .flatMap(List::stream)
            .distinct()
            .toList();
    TableBuilder table = subject.table().text("col.system");
    variables.forEach(variable -> table.column(variable, false, Measure.NUMBER));
    table
        .text("col.verdict")
        .figure("fact.supply", Measure.PRESSURE)
        .figure("col.flow", Measure.FLOW)
        .figure("col.total_loss", Measure.PRESSURE)
        .figure("col.pumps", Measure.COUNT);
    return List.of(
        table.list(
            subject.count(),
            i -> row(subject.words, subject.evaluation.briefs().get(i), variables)));
  }

  private static List<Object> row(Words words, Brief system, List<String> variables) {
    HoseSystem.Variant variant = system.system().variant();
    List<Object> row = new ArrayList<>(List.of(system.system().name()));
    for (String variable : variables) {
      int place = variant == null ? -1 : variant.variables().indexOf(variable);
      row.add(variant == null || place < 0 ? "" : variant.values().get(place));
    }
    row.add(words.verdict(system.verdict()));
    Brief.Figures figures = system.figures();
    if (figures != null) {
      row.addAll(List.of(figures.supply(), figures.flow(), figures.loss(), figures.pumps()));
    }
    return row;
  }
}
