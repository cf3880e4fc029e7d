package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.Ranking;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells.CheckColumn;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.report.live.LiveCells.Total;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/** The workbook's hidden working: every formula that other sheets refer to. */
public final class Calculation {
  /** Beyond this a system's sheet would be of no use to edit, so its figures stay values. */
  private static final int MOST_LINKS = 400;

  // Beyond these, some sums are longer than a formula may be, and would keep their values.
  private static final int MOST_FOLLOWED = 150;
  private static final int LONGEST_WAY = 60;

  private final Words words;

  private final LossFormulas formulas;
  private final TableBuilder links;
  private final TableBuilder totals;
  private final TableBuilder checks;
  private final List<LiveCells> systems = new ArrayList<>();
  private final @Nullable InputWatch inputs;

  /** Whether its systems are those that the scenario writes, so that formulas may follow inputs. */
  private final boolean asWritten;

  public Calculation(Words words, @Nullable InputTable inputs, boolean asWritten) {
    this.words = words;
    this.inputs = inputs == null ? null : new InputWatch(inputs, words);
    this.asWritten = asWritten;

    formulas = new LossFormulas(words);
    links = new TableBuilder(words);
    for (Column column : Column.values()) {
      links.column(
          words.heading(
              "calc." + column.name().toLowerCase(Locale.ROOT), CalculationRows.measure(column)),
          column != Column.ID,
          CalculationRows.measure(column));
    }
    links.text("col.what");
    totals =
        new TableBuilder(words)
            .text("col.figure")
            .figure("col.value", Measure.NUMBER)
            .text("col.unit");
    checks =
        new TableBuilder(words)
            .text("col.check")
            .figure("col.value", Measure.NUMBER)
            .figure("col.limit", Measure.NUMBER)
            .figure("col.margin", Measure.NUMBER)
            .text("col.unit")
            .figure("calc.failed", Measure.COUNT);
  }

  /** Whether formulas can give a system's figures as they are issued. */
  public static boolean covers(Findings findings) {
    return findings.layout().size() <= MOST_LINKS && findings.solution().empty().isEmpty();
  }

  /** Adds a system under a title, or under none where it is the only one. */
  public void add(Findings findings, List<Doubt> doubts, LiveCells live, @Nullable String title) {
    if (title != null) {
      List.of(links, totals, checks).forEach(table -> table.group(title));
    }
    systems.add(live);
    boolean tree = TreeFormulas.apply(findings);
    boolean follows =
        tree
            && asWritten
            && findings.layout().size() <= MOST_FOLLOWED
            && findings.way().legs().size() <= LONGEST_WAY
            && !Staleness.onAnyEdit(doubts);
    CalculationRows grid =
        new CalculationRows(findings, live, words, formulas, follows ? inputs : null);
    grid.fillHoses();
    if (tree) {
      TreeFormulas.fill(grid);
    } else {
      SolvedFormulas.fill(grid);
    }
    if (follows) {
      Staleness.fill(grid);
    }
    for (int i = 0; i < grid.layout.size(); i++) {
      watchEdits(grid, i);
      List<Object> row = new ArrayList<>();
      for (Column column : Column.values()) {
        row.add(grid.cell(i, column));
      }
      row.add(words.describe(grid.layout.link(i)));
      links.row(row.toArray());
    }
    checks(grid);
    totals(grid);
    LayingCost laying = new LayingCost(grid);
    total(
        live,
        Total.GROWTH,
        "calc.growth",
        0,
        Measure.NUMBER,
        follows ? laying.growthFormula() : "0");
    total(
        live, Total.RISE, "calc.raised", 0, Measure.PRESSURE, follows ? laying.riseFormula() : "0");
    total(
        live,
        Total.STALE,
        "fact.stale",
        0,
        Measure.COUNT,
        "SUM("
            + grid.column(follows ? Column.STALE : Column.EDITED)
            + ")"
            + (inputs == null ? "" : "+{" + InputWatch.UNFOLLOWED + "}"));
  }

  /** Compares each value of a row that an edit starts from with the value as issued. */
  private static void watchEdits(CalculationRows grid, int link) {
    String changes =
        Stream.of(Column.LENGTH, Column.RISE, Column.LINES, Column.FLOW, Column.SET)
            .filter(column -> grid.has(link, column))
            .map(column -> grid.changed(link, column))
            .collect(Collectors.joining(","));
    grid.set(
        link,
        Column.EDITED,
        0,
        changes.isEmpty() ? null : "IFERROR(IF(OR(" + changes + "),1,0),1)");
  }

  private void checks(CalculationRows grid) {
    CheckFormulas source = new CheckFormulas(grid);
    LiveCells live = grid.live;
    List<Check> all = grid.findings.checks();
    for (int n = 0; n < all.size(); n++) {
      Check check = all.get(n);
      Measure measure = check.type().measure();
      String value = live.at(n, CheckColumn.VALUE);
      String limit = live.at(n, CheckColumn.LIMIT);
      String least =
          check.leastMargin() > 0
              ? formulas.pressure(check.leastMargin())
              : "-MAX("
                  + LiveCells.number(Check.TOLERANCE)
                  + "*ABS("
                  + limit
                  + "),"
                  + formulas.pressure(measure == Measure.PRESSURE ? 1 : 0)
                  + ")";
      checks.row(
          check.label(),
          words
              .cell(check.value(), measure)
              .computed(source.value(check))
              .named(live.name(n, CheckColumn.VALUE)),
          words
              .cell(check.limit(), measure)
              .computed(source.limit(check))
              .named(live.name(n, CheckColumn.LIMIT)),
          words
              .cell(check.margin(), measure)
              .computed(check.type().atLeast() ? value + "-" + limit : limit + "-" + value)
              .named(live.name(n, CheckColumn.MARGIN)),
          words.unit(measure).symbol(),
          words
              .cell(check.passed() ? 0 : 1, Measure.COUNT)
              .computed("IF(" + live.at(n, CheckColumn.MARGIN) + ">=" + least + ",0,1)")
              .named(live.name(n, CheckColumn.FAILED)));
    }
  }

  private void totals(CalculationRows grid) {
    Findings findings = grid.findings;
    LiveCells live = grid.live;
    Layout layout = grid.layout;
    String way = grid.column(Column.WAY);
    List<Integer> outlets = layout.indexesOf(Outlet.class);
    total(
        live,
        Total.SUPPLY,
        "fact.supply",
        findings.supply(),
        Measure.PRESSURE,
        grid.at(findings.supplyLink(), Column.OUTLET));
    total(
        live,
        Total.PEAK,
        "fact.peak",
        findings.peak(),
        Measure.PRESSURE,
        LiveCells.extreme(
            "MAX", findings.drivers().stream().map(i -> grid.at(i, Column.OUTLET)).toList()));
    total(
        live,
        Total.FLOW,
        "col.flow",
        findings.flow(),
        Measure.FLOW,
        sum(outlets, i -> grid.at(i, Column.FLOW)));
    for (Cause cause : Cause.values()) {
      total(
          live,
          cause,
          "cause." + cause.key(),
          findings.losses().by(cause),
          Measure.PRESSURE,
          "SUMPRODUCT(" + way + "," + grid.column(LiveCells.columnOf(cause)) + ")");
    }
    total(
        live,
        Total.LOSS,
        "col.total_loss",
        findings.losses().total(),
        Measure.PRESSURE,
        "SUM({" + live.name(Cause.FRICTION) + ":" + live.name(Cause.ELEVATION) + "})");
    total(
        live,
        Total.END,
        "fact.at_outlet",
        findings.atOutlet(),
        Measure.PRESSURE,
        sum(outlets, i -> grid.at(i, Column.WAY) + "*" + grid.at(i, Column.INLET)));
    String row = sum(outlets, i -> grid.at(i, Column.WAY) + "*" + (i + 1));
    totals.row(
        words.say("fact.governing"),
        Cell.of(words.step(findings.governing().id()))
            .computed("INDEX(" + grid.column(Column.ID) + "," + row + ")")
            .named(live.name(Total.GOVERNING)));
    counts(grid);
  }

  /** How much hose and water there is, and how many checks fail and inputs were edited. */
  private void counts(CalculationRows grid) {
    Findings findings = grid.findings;
    LiveCells live = grid.live;
    Layout layout = grid.layout;
    List<Integer> hoses = layout.indexesOf(Hose.class);
    Function<Integer, String> laid =
        i -> grid.at(i, Column.LENGTH) + "*" + grid.at(i, Column.LINES);
    total(
        live,
        Total.HOSE,
        "col.hose_length",
        findings.hoseLength(),
        Measure.LENGTH,
        sum(hoses.stream().filter(i -> layout.link(i).kind() == Kind.HOSE).toList(), laid));
    total(
        live,
        Total.WATER,
        "col.water",
        findings.waterHeld(),
        Measure.VOLUME,
        grid.water(link -> true));
    int count = findings.checks().size();
    total(
        live,
        Total.FAILED,
        "fact.failed",
        findings.failed().size(),
        Measure.COUNT,
        count == 0
            ? "0"
            : "SUM({"
                + live.name(0, CheckColumn.FAILED)
                + ":"
                + live.name(count - 1, CheckColumn.FAILED)
                + "})");
    total(
        live,
        Total.EDITED,
        "fact.edited",
        0,
        Measure.COUNT,
        "SUM(" + grid.column(Column.EDITED) + ")");
  }

  /** Adds the keys that a system is ranked by, after the system itself. */
  public void rank(
      Findings findings, List<Doubt> doubts, LiveCells live, List<Ranking.Criterion> criteria) {
    int proof = doubts.isEmpty() ? 0 : 1;
    key(
        live,
        0,
        findings.failed().isEmpty() ? proof : 2,
        "IF(" + live.at(Total.FAILED) + ">0,2," + proof + ")");
    for (Ranking.Criterion criterion : criteria) {
      String figure =
          switch (criterion) {
            case UNITS -> Integer.toString(findings.units());
            case PEAK -> live.at(Total.PEAK);
            case LOSS -> live.at(Total.LOSS);
            case FLOW -> live.at(Total.FLOW);
            case LEFT -> live.at(Total.END);
          };
      key(
          live,
          1 + criteria.indexOf(criterion),
          criterion.score(findings),
          "INT("
              + figure
              + "*"
              + LiveCells.number(words.unit(criterion.measure()).size() / criterion.step())
              + "+"
              + LiveCells.number(Ranking.EDGE)
              + ")");
    }
  }

  private void key(LiveCells live, int number, long score, String formula) {
    totals.row(
        words.say("fact.rank_key", number + 1),
        words.cell((double) score, 0).computed(formula).named(live.name("key" + number)));
  }

  private static String sum(List<Integer> links, Function<Integer, String> term) {
    return links.isEmpty() ? "0" : links.stream().map(term).collect(Collectors.joining("+"));
  }

  private void total(
      LiveCells live, Object name, String key, double si, Measure measure, String formula) {
    totals.row(
        words.say(key),
        words.cell(si, measure).computed(formula).named(live.name(name)),
        words.unit(measure).symbol());
  }

  /** The cell that says, after an edit, what no longer holds; nothing without inputs. */
  public List<Block> warning() {
    String edited =
        Logic.when(
            "{" + InputWatch.EDITED + "}>0",
            LiveCells.quoted(words.say("calc.warning_edited")),
            Logic.BLANK);
    return inputs == null
        ? List.of()
        : List.of(
            new Block.EditWarning(
                Cell.EMPTY.computed(
                    Logic.when(
                        "{" + Cell.STALE + "}>0",
                        LiveCells.quoted(words.say("calc.warning_stale")),
                        edited))));
  }

  /** The sheet's blocks, once every system has been added. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    Stream.of(links.build(), totals.build(), checks.build(), formulas.curves())
        .forEach(blocks::addAll);
    if (inputs != null) {
      blocks.addAll(inputs.blocks());
      String stale =
          systems.stream().map(live -> live.at(Total.STALE)).collect(Collectors.joining("+"));
      blocks.add(
          Block.facts(
              List.of(
                  Block.Fact.of(
                      words,
                      "fact.stale",
                      words
                          .cell(0, 0)
                          .computed(stale.isEmpty() ? "{" + InputWatch.UNFOLLOWED + "}" : stale)
                          .named(Cell.STALE)))));
    }
    return blocks;
  }
}
