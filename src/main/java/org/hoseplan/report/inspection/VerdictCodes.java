package org.hoseplan.report.inspection;

import static org.hoseplan.report.live.Logic.has;
import static org.hoseplan.report.live.Logic.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.Draw;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.report.live.Logic;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The hidden cells of a register's row, in which its test and those drawn with it come to a
 * verdict, as in {@link Draw}.
 */
final class VerdictCodes {
  /** The column of the verdicts as numbers. */
  static final String CODE = "code";

  /** The column that marks the rows whose readings or verdict are no longer as issued. */
  static final String EDITED = "edited";

  /** How many columns {@link #working} fills. */
  static final int COLUMNS = 8;

  private final HydrantResult hydrant;
  private final @Nullable Rule rule;
  private final RegisterFormulas row;
  private final int number;
  private final Words words;
  private final UnaryOperator<String> column;
  private final Set<HydrantTest> listed;

  /**
   * Prepares a row.
   *
   * @param column gives the range of a column
   * @param listed the tests that have a row in the register
   */
  VerdictCodes(RegisterFormulas row, UnaryOperator<String> column, Set<HydrantTest> listed) {
    this.row = row;
    this.hydrant = row.hydrant;
    this.rule = hydrant.latest().rule();
    this.number = row.number;
    this.words = row.words;
    this.column = column;
    this.listed = listed;
  }

  /** A verdict as a number; the greater is the worse. */
  static int code(Verdict verdict) {
    return verdict == Verdict.PASS ? 0 : verdict == Verdict.NOT_PROVEN ? 1 : 2;
  }

  /** The formula that turns such a number into words. */
  static String byCode(String code, Function<Verdict, Cell> shown) {
    return Stream.of(Verdict.PASS, Verdict.NOT_PROVEN, Verdict.FAIL)
        .map(verdict -> LiveCells.quoted(shown.apply(verdict).text()))
        .collect(Collectors.joining(",", "CHOOSE(1+" + code + ",", ")"));
  }

  /**
   * The verdict once the others that were drawn with it count. Those without a row count as they
   * were judged.
   */
  private String together() {
    if (rule == null || (rule.atOnce() == 1 && rule.totalFlow().isEmpty())) {
      return row.at("own");
    }
    Draw draw = hydrant.draw();
    String ofDraw = column.apply("draw") + "," + draw.number();
    List<String> codes = new ArrayList<>();
    if (rule.atOnce() > 1) {
      long others =
          draw.members().stream()
              .filter(member -> !listed.contains(member.test()) && Draw.counts(member))
              .count();
      codes.add(
          when(
              "COUNTIFS("
                  + ofDraw
                  + ","
                  + column.apply("own")
                  + ",0)+"
                  + others
                  + "<"
                  + rule.atOnce(),
              "1",
              "0"));
    }
    if (rule.totalFlow().isPresent()) {
      List<Judgement> sharing = draw.under(rule);
      BiFunction<String, ToDoubleFunction<Judgement>, String> reaches =
          (name, flowOf) ->
              "SUMIFS("
                  + column.apply(name)
                  + ","
                  + ofDraw
                  + ","
                  + column.apply("number")
                  + ","
                  + number
                  + ")+"
                  + LiveCells.number(
                      sharing.stream()
                          .filter(member -> !listed.contains(member.test()))
                          .mapToDouble(member -> inUnit(flowOf.applyAsDouble(member)))
                          .sum())
                  + ">="
                  + row.limit(RuleTable.Limit.TOTAL_FLOW)
                  + "*"
                  + RegisterFormulas.LESS;
      codes.add(
          when(
              reaches.apply("shown", Draw::shown),
              "0",
              sharing.size() == 1 ? "1" : when(reaches.apply("most", Draw::most), "1", "2")));
    }
    return when(row.at("own") + ">0", row.at("own"), "MAX(" + String.join(",", codes) + ")");
  }

  private double inUnit(double si) {
    return Math.min(RegisterFormulas.ENDLESS, words.unit(Measure.FLOW).fromSi(si));
  }

  /** The cells that the verdict is worked out in. */
  List<Cell> working() {
    Judgement own = hydrant.alone();
    boolean member =
        rule != null
            && !rule.onlyClasses()
            && hydrant.draw().members().stream().anyMatch(each -> each.test().equals(own.test()));
    String endless = LiveCells.number(RegisterFormulas.ENDLESS);
    String shown =
        row.byCurve()
            ? when(row.held(), "SUM(" + row.at("flow") + ")", "SUM(" + row.at("at") + ")")
            : "SUM(" + row.at("flow") + ")";
    BiFunction<String, Double, Cell> cell = (name, value) -> row.named(name, words.cell(value, 0));
    return List.of(
        cell.apply("blind", own.blind() ? 1.0 : 0).computed(when(row.blind(), "1", "0")),
        cell.apply("own", (double) code(own.verdict())).computed(row.own()),
        cell.apply("shown", member ? inUnit(Draw.shown(own)) : 0)
            .computed(member ? when(row.at("own") + "=0", shown, "0") : null),
        cell.apply("most", member ? inUnit(Draw.most(own)) : 0)
            .computed(
                member
                    ? "CHOOSE(1+"
                        + row.at("own")
                        + ","
                        + (row.byCurve() ? when(has(row.at("at")), row.at("at"), endless) : shown)
                        + ","
                        + endless
                        + ",0)"
                    : null),
        cell.apply("draw", member ? (double) hydrant.draw().number() : 0),
        cell.apply("number", (double) number),
        cell.apply(CODE, (double) code(hydrant.verdict()))
            .computed("MAX(" + code(hydrant.bound()) + "," + together() + ")"),
        cell.apply(EDITED, 0.0).computed(edited()));
  }

  private String edited() {
    HydrantTest.Measured measured = hydrant.latest().test().measured();
    List<String> changes = new ArrayList<>(List.of(row.at(CODE) + "<>" + code(hydrant.verdict())));
    BiConsumer<String, Cell> watch =
        (name, issued) ->
            changes.add(
                "ABS(SUM("
                    + row.at(name)
                    + ")-"
                    + LiveCells.number(issued.numeric() ? issued.number() : 0)
                    + ")>0.0001");
    watch.accept("static", TableBuilder.cell(words, measured.atRest(), Measure.PRESSURE));
    watch.accept("residual", TableBuilder.cell(words, measured.residual(), Measure.PRESSURE));
    watch.accept("flow", TableBuilder.cell(words, measured.flow(), Measure.FLOW));
    return when(Logic.any(changes), "1", "0");
  }
}
