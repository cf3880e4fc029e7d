package org.hoseplan.report.inspection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;

/**
 * The workbook's register: a row for each hydrant, whose verdict is a formula on its readings. Its
 * sheets read back as tests.
 */
record Register(InspectionResult result, Words words, HydrantTables tables) {
  private String range(String column) {
    return "{h0" + column + ":h" + (result.hydrants().size() - 1) + column + "}";
  }

  /** The range of the verdicts, as {@link VerdictCodes#code} numbers them. */
  String codes() {
    return range(VerdictCodes.CODE);
  }

  /** The formula that counts the rows that are no longer as issued. */
  String changed() {
    return "SUM(" + range(VerdictCodes.EDITED) + ")";
  }

  private TableBuilder readings() {
    return new TableBuilder(words)
        .text("test.id")
        .text("test.place")
        .text("test.date")
        .text("test.rule")
        .text("test.state")
        .choosing(BlankRound.STATES)
        .figure("test.static", Measure.PRESSURE)
        .figure("test.residual", Measure.PRESSURE)
        .figure("test.flow", Measure.FLOW)
        .figure("test.k", Measure.NUMBER)
        .ifUsed()
        .text("test.together")
        .ifUsed();
  }

  List<Block> blocks() {
    TableBuilder table =
        readings()
            .figure("worked.flow", Measure.FLOW)
            .ifUsed()
            .figure("worked.at_rule", Measure.FLOW)
            .ifUsed()
            .figure("worked.least", Measure.FLOW)
            .ifUsed()
            .figure("worked.margin", Measure.SHARE)
            .text("worked.class")
            .ifUsed()
            .text("worked.verdict")
            .text("worked.basis")
            .figure("worked.change", Measure.SHARE)
            .ifUsed()
            .text("worked.due")
            .ifUsed()
            .text("test.remarks")
            .text("test.void")
            .ifUsed()
            .text("worked.findings")
            .ifUsed()
            .figure("test.latitude", Measure.NUMBER)
            .ifUsed()
            .figure("test.longitude", Measure.NUMBER)
            .ifUsed();
    for (int n = 1; n <= VerdictCodes.COLUMNS; n++) {
      table.column(words.say("worked.working") + " (" + n + ")", true, Measure.NUMBER).hidden();
    }
    List<Rule> rules = result.rules();
    // What reads back is never a formula, since some programs save none of their values.
    boolean nozzles =
        result.hydrants().stream()
            .anyMatch(each -> each.latest().test().measured().k().isPresent());
    Set<HydrantTest> listed = new HashSet<>();
    result.hydrants().forEach(each -> listed.add(each.latest().test()));
    for (int n = 0; n < result.hydrants().size(); n++) {
      HydrantResult hydrant = result.hydrants().get(n);
      RegisterFormulas formulas =
          new RegisterFormulas(hydrant, "h" + n, rules.indexOf(hydrant.latest().rule()), words);
      table.row(
          Stream.concat(
                  row(hydrant, formulas, nozzles).stream(),
                  new VerdictCodes(formulas, this::range, listed).working().stream())
              .toArray());
    }
    return List.of(
        Block.note(words.say("protocol.key_register")), table.table(Table.Use.FILTERING));
  }

  private List<Object> row(HydrantResult hydrant, RegisterFormulas formulas, boolean nozzles) {
    Judgement latest = hydrant.latest();
    HydrantTest test = latest.test();
    Rule rule = latest.rule();
    HydrantTest.Measured measured = test.measured();
    RegisterFigures figures = new RegisterFigures(formulas);
    Cell flow = reading(measured.flow(), Measure.FLOW);
    List<Object> row =
        new ArrayList<>(
            List.of(
                hydrant.id(),
                hydrant.place(),
                Objects.requireNonNullElse(test.date(), ""),
                formulas.named("rule", Cell.of(rule == null ? "" : rule.name())),
                formulas.input("state", Cell.of(state(test))),
                formulas.input("static", reading(measured.atRest(), Measure.PRESSURE)),
                formulas.input("residual", reading(measured.residual(), Measure.PRESSURE)),
                formulas.input(
                    nozzles ? "written" : "flow",
                    measured.k().isPresent()
                        ? reading(OptionalDouble.empty(), Measure.FLOW)
                        : flow),
                formulas.input("k", TableBuilder.cell(words, measured.k(), Measure.NUMBER)),
                test.together(),
                nozzles ? formulas.named("flow", flow.computed(figures.flow())) : "",
                formulas.named(
                    "at", reading(latest.atRule(), Measure.FLOW).computed(figures.atRule())),
                rule == null ? "" : rule.minFlow(),
                orBlank(tables.margin(latest), 1).computed(figures.margin()),
                Cell.of(words.grade(latest.grade())).computed(figures.grade()),
                tables
                    .verdict(latest)
                    .computed(
                        VerdictCodes.byCode(
                            formulas.at(VerdictCodes.CODE),
                            verdict -> tables.verdict(verdict, rule))),
                formulas.named("basis", Cell.of(tables.basis(latest)).computed(formulas.basis())),
                hydrant.change(),
                result.due(hydrant).<Object>map(day -> day).orElse(""),
                test.remarks(),
                voided(hydrant.alone()),
                Stream.concat(
                        latest.findings().stream().map(finding -> words.say(finding.why())),
                        tables.remarks(hydrant))
                    .distinct()
                    .collect(Collectors.joining(" "))));
    row.add(
        hydrant.position().map(position -> words.cell(position.latitude(), 6)).orElse(Cell.EMPTY));
    row.add(
        hydrant.position().map(position -> words.cell(position.longitude(), 6)).orElse(Cell.EMPTY));

    return row;
  }

  /** A blank cell keeps the digits of its column, for when it comes to hold a figure. */
  private Cell reading(OptionalDouble value, Measure measure) {
    return orBlank(TableBuilder.cell(words, value, measure), words.decimals(100, measure));
  }

  private static Cell orBlank(Cell cell, int decimals) {
    return cell.numeric() ? cell : Cell.blank(decimals);
  }

  /**
   * The next round has another certificate and no bad cells, so what they did to this test is
   * written down.
   */
  private String voided(Judgement judged) {
    return !judged.test().voided().isEmpty()
        ? judged.test().voided()
        : judged.test().badCells().isEmpty()
            ? tables.joined(judged.voiding().stream())
            : words.say("protocol.had_bad_cells");
  }

  private String state(HydrantTest test) {
    return switch (test.condition()) {
      case IN_ORDER -> test.state().isEmpty() ? "" : words.say("test.in_order");
      case OUT_OF_ORDER -> words.say("test.out_of_order");
      case UNKNOWN -> test.state();
    };
  }

  /** The tests before the latest, as they were judged. */
  List<Block> earlier() {
    TableBuilder table =
        readings()
            .figure("worked.at_rule", Measure.FLOW)
            .ifUsed()
            .figure("worked.margin", Measure.SHARE)
            .text("worked.class")
            .ifUsed()
            .text("worked.verdict")
            .text("worked.basis")
            .text("test.remarks")
            .text("test.void")
            .ifUsed()
            .text("worked.findings");
    for (HydrantResult hydrant : result.hydrants()) {
      for (Judgement each : hydrant.earlier()) {
        HydrantTest test = each.test();
        HydrantTest.Measured measured = test.measured();
        Rule rule = test.rule();
        table.row(
            hydrant.id(),
            test.place(),
            Objects.requireNonNullElse(test.date(), ""),
            rule == null ? "" : rule.name(),
            test.state(),
            measured.atRest(),
            measured.residual(),
            measured.flow(),
            measured.k(),
            test.together(),
            each.atRule(),
            tables.margin(each),
            words.grade(each.grade()),
            tables.verdict(each),
            tables.basis(each),
            test.remarks(),
            voided(each),
            tables.joined(each.findings().stream().map(Judgement.Finding::why)));
      }
    }
    return table.build().isEmpty() ? List.of() : List.of(table.table(Table.Use.FILTERING));
  }
}
