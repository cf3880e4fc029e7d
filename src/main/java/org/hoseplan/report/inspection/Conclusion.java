package org.hoseplan.report.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** What a protocol concludes, and what the tests were made with. */
record Conclusion(InspectionResult result, Words words, LocalDate date) {
  private static final int MOST_NAMED = 20;

  List<Block> blocks(Register register) {
    List<Block> blocks = new ArrayList<>();
    Optional<FlowTestSheet> lone =
        result.hydrants().size() == 1
            ? FlowTestPages.sheet(result.hydrants().get(0), words)
            : Optional.empty();
    blocks.add(
        new Block.Banner(
            banner(result.verdict())
                .computed(VerdictCodes.byCode("MAX(" + register.codes() + ")", this::banner))));
    lone.ifPresent(
        sheet ->
            blocks.add(
                new Block.Banner(
                    Cell.of(result.hydrants().get(0).id() + ": " + sheet.headline())
                        .marked(Cell.Mark.BOLD))));
    List<LocalDate> days =
        result.hydrants().stream()
            .flatMap(each -> Stream.ofNullable(each.latest().test().date()))
            .sorted()
            .toList();
    blocks.add(
        Block.facts(
            List.of(
                Block.Fact.of(words, "protocol.count", result.hydrants().size()),
                count(
                    onlyClassed() ? "protocol.classed" : "protocol.passing",
                    Verdict.PASS,
                    register),
                count("protocol.failing", Verdict.FAIL, register),
                count("protocol.unproven", Verdict.NOT_PROVEN, register),
                Block.Fact.of(
                    words,
                    "protocol.tested",
                    days.isEmpty()
                        ? ""
                        : Stream.of(days.get(0), days.get(days.size() - 1))
                            .distinct()
                            .map(words::date)
                            .collect(Collectors.joining(" – "))),
                Block.Fact.of(words, "protocol.due", due(days)))));
    blocks.add(
        new Block.EditWarning(
            Cell.of("")
                .computed(
                    "IF("
                        + register.changed()
                        + ">0,"
                        + LiveCells.quoted(words.say("protocol.edited"))
                        + ",\"\")")));
    List<Message> more = new ArrayList<>(result.timing(date));
    List<String> weakened =
        result.hydrants().stream().filter(HydrantResult::weakened).map(HydrantResult::id).toList();
    if (!weakened.isEmpty()) {
      more.add(
          Message.of("protocol.weakened", weakened.size(), Phrases.some(weakened, MOST_NAMED)));
    }
    Map<String, Long> classes =
        result.hydrants().stream()
            .map(each -> each.latest().grade())
            .filter(grade -> !grade.isEmpty())
            .collect(Collectors.groupingBy(words::grade, TreeMap::new, Collectors.counting()));
    if (!classes.isEmpty() && lone.isEmpty()) {
      more.add(
          Message.of(
              "protocol.classes",
              classes.entrySet().stream()
                  .map(entry -> entry.getKey() + " " + entry.getValue())
                  .collect(Collectors.joining(", "))));
    }
    blocks.addAll(Block.items(words, more));
    return blocks;
  }

  private boolean onlyClassed() {
    return result.rules().stream().allMatch(Rule::onlyClasses);
  }

  private Cell banner(Verdict verdict) {
    boolean old = result.hydrants().stream().anyMatch(each -> result.isOverdue(each, date));
    String text =
        switch (verdict) {
          case PASS ->
              onlyClassed()
                  ? "protocol.all_classed"
                  : old ? "protocol.passed_then" : "protocol.all_pass";
          case NOT_PROVEN -> "protocol.not_all_proven";
          case FAIL, INFEASIBLE -> "protocol.not_all_pass";
        };
    return words.signed(
        verdict,
        words.say(
                verdict == Verdict.PASS && onlyClassed()
                    ? "status.classed"
                    : "status." + verdict.key())
            + " – "
            + words.say(text));
  }

  private Block.Fact count(String key, Verdict verdict, Register register) {
    return Block.Fact.of(
        words,
        key,
        new TableBuilder.Figure(
            result.count(verdict),
            "COUNTIF(" + register.codes() + "," + VerdictCodes.code(verdict) + ")"));
  }

  /** The first day on which any hydrant is due. */
  private String due(List<LocalDate> days) {
    int months = result.inspection().intervalMonths();
    if (days.isEmpty()) {
      return words.say("protocol.due_after", months);
    }
    LocalDate first = days.get(0).plusMonths(months);
    return first.isBefore(date) ? words.say("protocol.due_past", first) : words.date(first);
  }

  List<Block> instrument() {
    Inspection.Instrument instrument = result.inspection().instrument();
    Function<String, String> stated =
        text -> text.isEmpty() ? words.say("protocol.not_stated") : text;
    LocalDate until = instrument.validUntil();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.facts(
                    List.of(
                        Block.Fact.of(words, "protocol.gauge", stated.apply(instrument.name())),
                        Block.Fact.of(words, "protocol.accuracy", instrument.accuracy()),
                        Block.Fact.of(
                            words, "protocol.certificate", stated.apply(instrument.certificate())),
                        Block.Fact.of(
                            words,
                            "protocol.valid_until",
                            stated.apply(until == null ? "" : words.date(until))),
                        Block.Fact.of(
                            words, "protocol.interval", result.inspection().intervalMonths())))));
    if (until == null) {
      blocks.add(Block.note(words.say("protocol.no_validity")));
    }
    return blocks;
  }
}
