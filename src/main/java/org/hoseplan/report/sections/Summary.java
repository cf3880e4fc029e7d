package org.hoseplan.report.sections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.advice.Reasons;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Doubt;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.StepNames;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.map.Overview;
import org.hoseplan.report.map.SourceBlocks;
import org.hoseplan.request.Template;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** The report on a whole run: a row for each report, failures first. */
public final class Summary {
  /**
   * One report, or one input that gave none.
   *
   * @param verdict null where the input was refused
   * @param remark the first fault, failure or doubt
   * @param set whether its supply pressure is a calculated need
   * @param planless whether no source was known to make a plan with
   * @param pin where its site lies, if that is known
   * @param files the names of its reports, relative to the summary
   */
  public record Line(
      String name,
      String title,
      @Nullable Verdict verdict,
      int systems,
      double supply,
      boolean set,
      double flow,
      int pumps,
      Message remark,
      StepNames steps,
      List<String> files,
      Overview.@Nullable Pin pin,
      boolean planless) {
    /** The line of an evaluation: the figures of its worst system. */
    public static Line of(String name, Evaluation evaluation, StepNames steps, List<String> files) {
      Verdict verdict = evaluation.verdict();
      InspectionResult inspection = evaluation.inspection();
      if (inspection != null) {

        return new Line(
            name,
            evaluation.scenario().title(),
            verdict,
            0,
            Double.NaN,
            false,
            Double.NaN,
            0,
            evaluation.scenario().badCells().isEmpty()
                ? inspection.counts()
                : Message.of("text.both", inspection.counts(), Message.of("inspect.bad_cells")),
            steps,
            files,
            null,
            false);
      }
      Overview.Pin pin = Overview.Pin.of(evaluation).orElse(null);
      SourceChoice choice = evaluation.choice();
      if (choice != null && evaluation.sourceless()) {
        return new Line(
            name,
            evaluation.scenario().title(),
            verdict,
            0,
            Double.NaN,
            false,
            Double.NaN,
            0,
            SourceBlocks.none(choice),
            steps,
            files,
            pin,
            true);
      }
      Assessment worst =
          evaluation
              .systems()
              .get(
                  IntStream.range(0, evaluation.briefs().size())
                      .filter(i -> evaluation.briefs().get(i).verdict() == verdict)
                      .findFirst()
                      .orElseThrow());
      Findings findings = worst.findings();
      Message remark =
          findings == null
              ? worst.notices().get(0)
              : findings.failed().isEmpty()
                  ? worst.doubts().stream().map(Doubt::brief).findFirst().orElse(Message.plain(""))
                  : Reasons.of(worst).get(0);
      if (evaluation.systems().size() > 1 && choice == null) {
        remark =
            verdict == Verdict.PASS
                ? Message.plain(worst.system().name())
                : Message.of("text.about", worst.system().name(), remark);
      }
      return new Line(
          name,
          evaluation.scenario().title(),
          verdict,
          evaluation.systems().size(),
          findings == null ? Double.NaN : findings.supply(),
          findings != null && findings.layout().link(findings.supplyLink()).free(),
          findings == null ? Double.NaN : findings.flow(),
          findings == null ? 0 : findings.pumps().size(),
          remark,
          steps,
          files,
          pin,
          false);
    }

    public static Line refused(String name, String why) {
      return new Line(
          name,
          name,
          null,
          0,
          Double.NaN,
          false,
          Double.NaN,
          0,
          Message.plain(why),
          StepNames.NONE,
          List.of(),
          null,
          false);
    }

    private int urgency() {
      return verdict == null
          ? 0
          : verdict == Verdict.PASS ? 4 : verdict != Verdict.NOT_PROVEN ? 1 : planless ? 2 : 3;
    }
  }

  private Summary() {}

  public static Report of(List<Line> lines, Words words, Template template, LocalDate date) {
    int passing = (int) lines.stream().filter(line -> line.verdict() == Verdict.PASS).count();
    TableBuilder table =
        new TableBuilder(words)
            .figure("col.on_map", Measure.COUNT)
            .ifUsed()
            .text("col.title")
            .text("col.verdict")
            .text("kind.source")
            .ifUsed()
            .figure("fact.supply", Measure.GAUGE)
            .figure("col.flow", Measure.FLOW)
            .figure("col.pumps", Measure.COUNT)
            .ifUsed()
            .text("col.remark")
            .ifUsed()
            .column("PDF", false, Measure.NUMBER)
            .ifUsed()
            .column("Excel", false, Measure.NUMBER)
            .ifUsed();
    List<Overview.Entry> sites = new ArrayList<>();
    Map<String, Long> titled =
        lines.stream().collect(Collectors.groupingBy(Line::title, Collectors.counting()));
    for (Line line : lines.stream().sorted(Comparator.comparingInt(Line::urgency)).toList()) {
      Verdict verdict = line.verdict();
      Overview.Pin pin = line.pin();
      if (pin != null && verdict != null) {
        sites.add(new Overview.Entry(sites.size() + 1, verdict, pin));
      }
      table.row(
          pin == null ? "" : sites.size(),
          titled.getOrDefault(line.title(), 0L) > 1
              ? line.title() + " (" + line.name() + ")"
              : line.title(),
          verdict == null
              ? Cell.of(Cell.CROSS + " " + words.say("status.refused")).marked(Cell.Mark.FAIL)
              : words.verdict(verdict),
          pin == null ? "" : pin.source(),
          words.cell(line.supply(), line.set() ? Measure.SETTING : Measure.GAUGE),
          line.flow(),
          line.pumps() == 0 ? "" : line.pumps(),
          words.about(line.steps()).say(line.remark()),
          link(line, ".pdf", "PDF"),
          link(line, ".xlsx", "XLSX"));
    }
    Cell banner =
        Cell.of(
                words.say("banner.reports")
                    + " "
                    + words.number(passing, 0)
                    + " / "
                    + words.number(lines.size(), 0))
            .marked(passing > 0 && passing == lines.size() ? Cell.Mark.PASS : Cell.Mark.BOLD);
    String title = words.say("sheet.summary");
    List<Block> map = Overview.of(sites, words);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    "",
                    title,
                    List.of(new Block.Banner(banner), Block.note(words.say("text.summary"))),
                    Section.Medium.BOTH),
                new Section("", title, map, Section.Medium.PAGES),
                new Section(
                    "", title, List.of(table.table(Table.Use.FILTERING)), Section.Medium.BOTH),
                new Section(
                    words.say("topic.map"), words.say("topic.map"), map, Section.Medium.WORKBOOK)));
    sections.removeIf(section -> section.blocks().isEmpty());
    return new Report(title, words.say("heading.summary"), "", date, words, template, sections);
  }

  private static Cell link(Line line, String ending, String text) {
    return line.files().stream()
        .filter(file -> file.endsWith(ending))
        .findFirst()
        .map(file -> Cell.of(text).linked(file))
        .orElse(Cell.EMPTY);
  }
}
