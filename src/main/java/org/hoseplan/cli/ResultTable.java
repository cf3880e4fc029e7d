package org.hoseplan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Batch;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.RunSummary;
import org.hoseplan.files.Names;
import org.hoseplan.language.Language;
import org.hoseplan.report.sections.Summary;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.units.Message;

/** The short table of results that a run prints. A long run lists only what is not ok. */
final class ResultTable {
  private static final int MOST_ROWS = 80;
  private static final int WIDEST_CELL = 44;

  private ResultTable() {}

  /** The language that all of a run's reports share, else the user's. */
  static Language languageOf(List<Outcome> outcomes, Batch.Options options) {
    return Rendering.words(
            RunSummary.shared(
                outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList(), options))
        .language();
  }

  static String word(Verdict verdict, Language language) {
    return language.say("verdict." + verdict.key());
  }

  static void print(List<Outcome> outcomes, Batch.Options options, PrintWriter out) {
    List<Outcome.Written> reports =
        outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList();
    if (reports.isEmpty()) {
      return;
    }
    Language language = languageOf(outcomes, options);
    Path folder = options.out();
    List<List<String>> rows = new ArrayList<>();
    Set<String> said = new HashSet<>();
    boolean handedBack =
        outcomes.stream().anyMatch(outcome -> EditedWorkbook.is(outcome.job().file()));
    reports.forEach(report -> addRows(report, rows, language));
    if (rows.size() > MOST_ROWS) {
      rows.removeIf(row -> row.get(2).equals(word(Verdict.PASS, language)));
    }
    if (!rows.isEmpty()) {
      rows.add(
          0,
          Stream.of("console.report", "col.system", "col.verdict", "col.pressure", "col.flow")
              .map(language::say)
              .toList());
      columns(rows.subList(0, Math.min(rows.size(), MOST_ROWS + 1)), 3).forEach(out::println);
    }
    if (rows.size() > MOST_ROWS + 1) {
      out.println(language.say("console.more", rows.size() - MOST_ROWS - 1));
    }
    reports.stream()
        .flatMap(
            report ->
                report.remarks().stream().map(remark -> Map.entry(remark, report.line().name())))
        // Each workbook that is handed back has changes of its own.
        .filter(remark -> said.add(remark.getKey()) || handedBack)
        .map(remark -> remark.getValue() + ": " + remark.getKey())
        .limit(handedBack ? Long.MAX_VALUE : MOST_ROWS)
        .forEach(remark -> out.println(Names.printable(remark)));
    List<String> files =
        reports.stream().flatMap(report -> report.line().files().stream()).toList();
    long ok = reports.stream().filter(report -> report.line().verdict() == Verdict.PASS).count();
    long unproven =
        reports.stream().filter(report -> report.line().verdict() == Verdict.NOT_PROVEN).count();
    if (!files.isEmpty()) {
      out.println(
          Names.printable(
              reports.size() == 1
                  ? language.say(
                      "console.wrote",
                      Subcommand.listed(files.stream().map(folder::resolve).toList()))
                  : language.say(
                      "console.wrote_reports",
                      reports.size(),
                      folder,
                      unproven > 0
                          ? Message.of(
                              "console.counts_unproven",
                              ok,
                              unproven,
                              reports.size() - ok - unproven)
                          : Message.of("console.counts", ok, reports.size() - ok))));
    }
  }

  private static void addRows(Outcome.Written report, List<List<String>> rows, Language language) {
    Summary.Line line = report.line();
    if (report.systems().isEmpty()) {
      rows.add(
          List.of(
              line.name(),
              language.say("console.systems", line.systems()),
              word(Objects.requireNonNull(line.verdict()), language),
              "",
              ""));
    }
    report
        .systems()
        .forEach(
            system ->
                rows.add(
                    List.of(
                        line.name(),
                        system.name(),
                        word(system.verdict(), language),
                        system.supply(),
                        system.flow())));
  }

  /** Lines of aligned columns. Those from {@code firstFigure} on are set flush right. */
  static List<String> columns(List<List<String>> rows, int firstFigure) {
    List<List<String>> cells =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                Names.printable(
                                        cell.length() > WIDEST_CELL
                                            ? cell.substring(0, WIDEST_CELL - 3) + "..."
                                            : cell)
                                    .replace('\u00A0', ' '))
                        .toList())
            .toList();
    int[] widths =
        IntStream.range(0, cells.get(0).size())
            .map(c -> cells.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    return cells.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        c -> {
                          String padding = " ".repeat(widths[c] - row.get(c).length());
                          return c < firstFigure ? row.get(c) + padding : padding + row.get(c);
                        })
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }
}
