package org.hoseplan.report.inspection;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.Template;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** A sheet to write a round's readings into, which reads back as an inspection's tests. */
public final class BlankRound {
  /** The range of the states to pick from. */
  static final String STATES = "{state0:state1}";

  private static final int SPARE_ROWS = 10;
  private static final int STARTER_ROWS = 60;

  private final Words words;
  private final boolean pitot;
  private final TableBuilder table;

  private BlankRound(Words words, int rules, boolean pitot) {
    this.words = words;
    this.pitot = pitot;
    table =
        new TableBuilder(words)
            .text("test.id")
            .text("test.place")
            .text("test.rule")
            .choosing(RuleTable.names(rules))
            .text("test.date")
            .text("test.state")
            .choosing(STATES)
            .figure("test.static", Measure.PRESSURE)
            .figure("test.residual", Measure.PRESSURE)
            .figure("test.flow", Measure.FLOW)
            .figure("test.k", Measure.NUMBER);
    if (pitot) {
      table
          .figure("test.pitot", Measure.PRESSURE)
          .figure("test.outlet", Measure.BORE)
          .figure("test.coefficient", Measure.NUMBER)
          .text("test.pumper");
    }
    table.text("test.together").text("test.remarks");
  }

  /** The cells from the hydrant to its K; the others are left blank. */
  private void row(Object... first) {
    int count = pitot ? 15 : 11;
    Measure[] measures = {Measure.PRESSURE, Measure.PRESSURE, Measure.FLOW, Measure.NUMBER};
    table.row(
        IntStream.range(0, count)
            .mapToObj(
                c ->
                    (c < first.length
                            ? TableBuilder.cell(
                                words, first[c], c < 5 ? Measure.NUMBER : measures[c - 5])
                            : Cell.EMPTY)
                        .marked(Cell.Mark.INPUT))
            .toArray());
  }

  private List<Block> blocks(String note, int spare) {
    IntStream.range(0, spare).forEach(n -> row());
    return List.of(Block.note(words.say(note)), table.table(Table.Use.FORM));
  }

  /** A row for each hydrant. Nothing that is measured is carried over. */
  static List<Block> after(InspectionResult result, Words words) {
    BlankRound round =
        new BlankRound(
            words,
            result.rules().size(),
            result.hydrants().stream()
                .anyMatch(each -> !each.latest().test().measured().outlets().isEmpty()));
    for (HydrantResult hydrant : result.hydrants()) {
      Rule rule = hydrant.latest().rule();
      round.row(
          hydrant.id(),
          hydrant.place(),
          rule == null ? "" : rule.name(),
          "",
          "",
          "",
          "",
          "",
          hydrant.latest().test().measured().k());
    }
    return round.blocks("protocol.key_next", SPARE_ROWS);
  }

  static List<Block> states(Words words) {
    TableBuilder table = new TableBuilder(words).text("protocol.states");
    table.row(Cell.of(words.say("test.in_order")).named("state0"));
    table.row(Cell.of(words.say("test.out_of_order")).named("state1"));
    return table.build();
  }

  /**
   * A new register, with the catalogue's rules to pick from and one made-up test under the given
   * rule.
   */
  public static Report starter(
      List<Rule> rules, String rule, Words words, Template template, LocalDate date) {
    BlankRound round = new BlankRound(words, rules.size(), true);
    boolean psi = words.unit(Measure.PRESSURE) == Unit.PSI;
    round.row(
        words.say("protocol.example"),
        words.say("protocol.example_place"),
        rule,
        date,
        // No state that passes, lest the example be left in a protocol.
        words.say("protocol.example"),
        psi ? Unit.PSI.toSi(70) : 5e5,
        psi ? Unit.PSI.toSi(45) : 3e5,
        psi ? Unit.GPM.toSi(900) : Unit.LPM.toSi(900));
    String tests = words.say("protocol.tests");
    String lists = words.say("protocol.rules");
    return new Report(
        words.say("protocol.register"),
        words.say("heading.inspection"),
        "",
        date,
        words,
        template,
        List.of(
            new Section(
                "",
                tests,
                round.blocks("protocol.key_starter", STARTER_ROWS),
                Section.Medium.WORKBOOK),
            new Section(
                lists,
                lists,
                Stream.concat(RuleTable.of(rules, words).stream(), states(words).stream()).toList(),
                Section.Medium.WORKBOOK)));
  }
}
