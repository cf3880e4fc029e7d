package org.hoseplan.report.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.jspecify.annotations.Nullable;

/** The protocol's tables on the pages: the hydrants that do not pass, and a row for each of all. */
record HydrantTables(InspectionResult result, Words words, LocalDate date) {
  /** Failures first, each with why and what to do. */
  List<Block> findings() {
    TableBuilder table =
        new TableBuilder(words)
            .text("test.id")
            .text("test.place")
            .ifUsed()
            .text("col.verdict")
            .text("protocol.why")
            .text("protocol.remedy");
    result.hydrants().stream()
        .filter(each -> each.verdict() != Verdict.PASS)
        .sorted(Comparator.comparing(HydrantResult::verdict).reversed())
        .forEach(
            each ->
                table.row(
                    Cell.of(each.id()).marked(Cell.Mark.BOLD),
                    each.place(),
                    narrow(verdict(each.latest())),
                    joined(each.latest().findings().stream().map(Judgement.Finding::why)),
                    joined(each.latest().findings().stream().map(Judgement.Finding::remedy))));
    return table.build();
  }

  String joined(Stream<Message> sentences) {
    return sentences.distinct().map(words::say).collect(Collectors.joining(" "));
  }

  Cell verdict(Judgement judged) {
    return verdict(judged.verdict(), judged.rule());
  }

  /** A rule that only classes has no limit, so nothing passes it. */
  Cell verdict(Verdict verdict, @Nullable Rule rule) {
    return verdict == Verdict.PASS && rule != null && rule.onlyClasses()
        ? words.signed(verdict, words.say("status.classed"))
        : words.verdict(verdict);
  }

  /** A long verdict on two lines. */
  private static Cell narrow(Cell verdict) {
    int space = verdict.text().lastIndexOf(' ');
    return verdict.text().length() > 13 && space > 1
        ? Cell.of(verdict.text().substring(0, space) + "\n" + verdict.text().substring(space + 1))
            .marked(verdict.mark())
        : verdict;
  }

  List<Block> all() {
    TableBuilder table =
        new TableBuilder(words)
            .text("test.id")
            .text("test.place")
            .ifUsed()
            .text("test.date")
            .ifUsed()
            .figure("protocol.static", Measure.PRESSURE)
            .onPagesIfUsed()
            .figure("protocol.residual", Measure.PRESSURE)
            .figure("test.flow", Measure.FLOW)
            .figure("protocol.at_rule", Measure.FLOW)
            .ifUsed()
            .column(words.say("col.limit"), true, Measure.NUMBER)
            .ifUsed()
            .figure("col.margin", Measure.SHARE)
            .ifUsed()
            .text("fact.class")
            .ifUsed()
            .text("col.verdict")
            .text("worked.basis");
    Map<Optional<Rule>, List<HydrantResult>> byRule =
        result.hydrants().stream()
            .collect(
                Collectors.groupingBy(
                    each -> Optional.ofNullable(each.latest().rule()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byRule.forEach(
        (rule, hydrants) -> {
          table.group(
              rule.map(each -> each.name() + ": " + RuleTable.demands(each, words))
                  .orElse(words.say("protocol.no_rule")));
          for (HydrantResult hydrant : hydrants) {
            Judgement latest = hydrant.latest();
            HydrantTest.Measured measured = latest.test().measured();
            table.row(
                Cell.of(hydrant.id()).marked(Cell.Mark.BOLD),
                hydrant.place(),
                Objects.requireNonNullElse(latest.test().date(), ""),
                measured.atRest(),
                measured.residual(),
                measured.flow(),
                latest.atRule(),
                latest.tightest().map(this::limit).orElse(""),
                margin(latest),
                words.grade(latest.grade()),
                narrow(verdict(latest)),
                basis(latest));
            table.note(
                Phrases.joined(
                    " · ",
                    Stream.of(
                        latest.test().remarks(),
                        remarks(hydrant).collect(Collectors.joining(" ")))));
          }
        });
    List<Block> blocks = new ArrayList<>(table.build());
    if (!result.rules().stream().allMatch(Rule::onlyClasses)) {
      blocks.add(Block.note(words.say("protocol.key_margin")));
    }
    if (result.rules().stream().anyMatch(rule -> rule.at().isPresent())) {
      blocks.add(Block.note(words.say("protocol.key_basis")));
    }
    return blocks;
  }

  /** A hydrant that is out of order was not measured, whatever the result calls that. */
  String basis(Judgement judged) {
    return words.say(
        judged.test().condition() == HydrantTest.Condition.OUT_OF_ORDER
            ? "protocol.by_state"
            : "rests." + judged.basis().key());
  }

  private String limit(Check check) {
    return (check.type().atLeast() ? "≥" : "≤")
        + "\u00A0"
        + words.quantity(check.limit(), check.type().measure());
  }

  /** One that fails by a hair gets the digit that shows it. */
  Cell margin(Judgement judged) {
    return judged
        .tightest()
        .map(Judgement::share)
        .map(share -> words.cell(100 * share, share < -Check.TOLERANCE && share > -0.001 ? 2 : 1))
        .orElse(Cell.EMPTY);
  }

  /** All that is said of a hydrant besides its verdict and the inspector's own words. */
  Stream<String> remarks(HydrantResult hydrant) {
    HydrantTest test = hydrant.latest().test();
    List<Message> said = new ArrayList<>();
    if (test.condition() != HydrantTest.Condition.IN_ORDER) {
      said.add(Message.of("found.out_of_order", test.state()));
    }
    test.measured().k().ifPresent(k -> said.add(Message.of("remark.nozzle", Measure.NUMBER.of(k))));
    if (hydrant.draw().members().size() > 1) {
      said.add(
          Message.of(
              "remark.together",
              Phrases.some(
                  hydrant.draw().members().stream().map(member -> member.test().id()).toList(),
                  8)));
    }
    if (hydrant.weakened()) {
      said.add(
          Message.of(
              "remark.weakened",
              Measure.SHARE.of(-hydrant.change().orElseThrow()),
              hydrant.before().orElseThrow().date()));
    }
    if (result.isOverdue(hydrant, date)) {
      said.add(Message.of("remark.overdue", result.due(hydrant).orElseThrow()));
    }
    if (hydrant.alone().verdict() == Verdict.PASS) {
      // Its own figures pass, so its row must say what else holds it back.
      hydrant.latest().findings().forEach(finding -> said.add(finding.why()));
    }
    said.addAll(hydrant.latest().remarks());
    return said.stream().map(words::say);
  }
}
