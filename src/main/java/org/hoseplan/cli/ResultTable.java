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
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Outcome;
import org.hoseplan.files.Names;
import org.hoseplan.report.sections.Summary;

/** The short table of results that a run prints. A long run lists only what is not ok. */
final class ResultTable {
  private static final int MOST_ROWS = 80;
  private static final int WIDEST_CELL = 44;

  private ResultTable() {}

  static void print(List<Outcome> outcomes, Path folder, PrintWriter out) {
    List<Outcome.Written> reports =
        outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList();
    if (reports.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    Set<String> said = new HashSet<>();
    reports.forEach(report -> addRows(report, rows));
    if (rows.size() > MOST_ROWS) {
      rows.removeIf(row -> row.get(2).equals(Status.OK.key()));
    }
    if (!rows.isEmpty()) {
      rows.add(0, List.of("Report", "System", "Verdict", "Pressure", "Flow"));
      columns(rows.subList(0, Math.min(rows.size(), MOST_ROWS + 1)), 3).forEach(out::println);
    }
    if (rows.size() > MOST_ROWS + 1) {
      out.println("... and " + (rows.size() - MOST_ROWS - 1) + " more that are not ok");
    }
    reports.stream()
        .flatMap(
            report ->
                report.remarks().stream().map(remark -> Map.entry(remark, report.line().name())))
        .filter(remark -> said.add(remark.getKey()))
        .map(remark -> remark.getValue() + ": " + remark.getKey())
        .limit(MOST_ROWS)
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
                  ? "Wrote "
                      + files.stream()
                          .map(file -> folder.resolve(file).toString())
                          .collect(Collectors.joining(", "))
                  : "Wrote "
                      + reports.size()
                      + " reports to "
                      + folder
                      + ": "
                      + ok
                      + " ok, "
                      + (unproven > 0 ? unproven + " NOT PROVEN, " : "")
                      + (reports.size() - ok - unproven)
                      + " not ok"));
    }
  }

  private static void addRows(Outcome.Written report, List<List<String>> rows) {
    Summary.Line line = report.line();
    if (report.systems().isEmpty()) {
      rows.add(
          List.of(
              line.name(),
              line.systems() + " systems",
              Outcome.SystemLine.word(Objects.requireNonNull(line.verdict())),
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
                        Outcome.SystemLine.word(system.verdict()),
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
