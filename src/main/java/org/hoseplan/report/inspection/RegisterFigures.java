package org.hoseplan.report.inspection;

import static org.hoseplan.report.live.Logic.BLANK;
import static org.hoseplan.report.live.Logic.all;
import static org.hoseplan.report.live.Logic.any;
import static org.hoseplan.report.live.Logic.has;
import static org.hoseplan.report.live.Logic.lacks;
import static org.hoseplan.report.live.Logic.when;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** The formulas for the figures in a row of the register: its flows, its margin and its class. */
final class RegisterFigures {
  private final RegisterFormulas row;
  private final @Nullable Rule rule;
  private final Words words;
  private final String atRest;
  private final String residual;
  private final String flow;
  private final String atRule;

  RegisterFigures(RegisterFormulas row) {
    this.row = row;
    rule = row.hydrant.latest().rule();
    words = row.words;
    atRest = row.at("static");
    residual = row.at("residual");
    flow = row.at("flow");
    atRule = row.at("at");
  }

  /** The flow as written, or else by the measuring nozzle. */
  String flow() {
    String byNozzle =
        row.at("k")
            + "*SQRT("
            + residual
            + "*"
            + LiveCells.number(Unit.BAR.fromSi(words.unit(Measure.PRESSURE).size()))
            + ")*"
            + LiveCells.number(words.unit(Measure.FLOW).fromSi(Unit.LPM.size()));
    return when(
        row.at("written") + "<>" + BLANK,
        row.at("written"),
        when(all(has(residual), has(row.at("k")), "SUM(" + residual + ")>=0"), byNozzle, BLANK));
  }

  @Nullable String atRule() {
    String at = row.limit(RuleTable.Limit.AT);
    return !row.byCurve()
        ? null
        : when(
            lacks(flow),
            BLANK,
            when(
                flow + "=0",
                "0",
                when(
                    lacks(residual),
                    BLANK,
                    when(
                        "ABS("
                            + residual
                            + "-"
                            + at
                            + ")<="
                            + at
                            + "*"
                            + LiveCells.number(Check.TOLERANCE),
                        flow,
                        when(
                            lacks(atRest),
                            BLANK,
                            when(
                                all(residual + "<" + at, atRest + "<=" + at),
                                "0",
                                when(
                                    atRest + ">" + residual,
                                    flow
                                        + "*(MAX(0,"
                                        + atRest
                                        + "-"
                                        + at
                                        + ")/("
                                        + atRest
                                        + "-"
                                        + residual
                                        + "))^"
                                        + HydrantCurve.EXPONENT,
                                    BLANK)))))));
  }

  @Nullable String margin() {
    List<String> shares = new ArrayList<>();
    BiConsumer<String, String> share =
        (cell, formula) ->
            shares.add(when(has(cell), formula, LiveCells.number(RegisterFormulas.ENDLESS)));
    if (row.sets(RuleTable.Limit.MIN_FLOW)) {
      String counted =
          !row.byCurve()
              ? flow
              : when(
                  all(row.held(), "NOT(" + row.below(flow, RuleTable.Limit.MIN_FLOW) + ")"),
                  flow,
                  when(has(atRule), atRule, when(row.decided(), flow, BLANK)));
      share.accept(
          row.byCurve() ? when(all(has(residual), has(flow)), counted, BLANK) : flow,
          counted + "/" + row.limit(RuleTable.Limit.MIN_FLOW) + "-1");
    }
    if (row.sets(RuleTable.Limit.MIN_PRESSURE)) {
      share.accept(residual, residual + "/" + row.limit(RuleTable.Limit.MIN_PRESSURE) + "-1");
    }
    if (row.sets(RuleTable.Limit.MAX_PRESSURE)) {
      share.accept(residual, "1-" + residual + "/" + row.limit(RuleTable.Limit.MAX_PRESSURE));
    }
    if (row.sets(RuleTable.Limit.MAX_STATIC)) {
      share.accept(
          when(has(atRest), atRest, when(has(residual), residual, BLANK)),
          "1-" + row.highest() + "/" + row.limit(RuleTable.Limit.MAX_STATIC));
    }
    String least = "MIN(" + String.join(",", shares) + ")";
    return shares.isEmpty()
        ? null
        : when(
            any(
                List.of(
                    row.broken(),
                    row.at("basis") + "=" + row.says("rests.none"),
                    least + ">=" + LiveCells.number(RegisterFormulas.ENDLESS))),
            BLANK,
            "100*" + least);
  }

  @Nullable String grade() {
    if (rule == null || rule.classes().isEmpty()) {
      return null;
    }
    String byFlow = BLANK;
    for (int n = rule.classes().size() - 1; n >= 0; n--) {
      Rule.Grade grade = rule.classes().get(n);
      byFlow =
          when(
              atRule
                  + ">="
                  + LiveCells.number(words.unit(Measure.FLOW).fromSi(grade.from()) * (1 - 1e-9)),
              LiveCells.quoted(words.grade(grade.name())),
              byFlow);
    }
    return when(
        any(List.of(row.broken(), row.dry(), row.at("basis") + "=" + row.says("rests.none"))),
        BLANK,
        when(
            has(atRule),
            byFlow,
            when(
                row.topClass(),
                LiveCells.quoted(words.grade(rule.classes().get(0).name())),
                BLANK)));
  }
}
