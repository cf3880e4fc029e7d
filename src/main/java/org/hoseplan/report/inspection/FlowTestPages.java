package org.hoseplan.report.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Phrases;

/**
 * The sheets of an inspection's flow tests: those by pitot, those that are classed, and a lone
 * hydrant's.
 */
final class FlowTestPages {
  /** With more, there is one table of all outlets in place of the sheets. */
  private static final int MOST_SHEETS = 24;

  private FlowTestPages() {}

  /** Empty unless the latest test gives a curve that its verdict could go by. */
  static Optional<FlowTestSheet> sheet(HydrantResult hydrant, Words words) {
    Judgement latest = hydrant.latest();
    Rule rule = latest.rule();
    HydrantTest test = latest.test();
    return rule == null
            || rule.at().isEmpty()
            || latest.basis() == Judgement.Basis.NONE
            || test.condition() != HydrantTest.Condition.IN_ORDER
        ? Optional.empty()
        : test.measured()
            .curve()
            .map(
                curve ->
                    new FlowTestSheet(
                        words, curve, test.measured().outlets(), rule.at().getAsDouble(), rule));
  }

  static List<Block> of(InspectionResult result, Words words) {
    List<HydrantResult> wanted =
        result.hydrants().stream()
            .filter(
                each ->
                    result.hydrants().size() == 1
                        || !each.latest().grade().isEmpty()
                        || !each.latest().test().measured().outlets().isEmpty())
            .toList();
    List<Block> blocks = new ArrayList<>();
    TableBuilder others = FlowTestSheet.outletTable(words);
    for (HydrantResult hydrant : wanted) {
      HydrantTest test = hydrant.latest().test();
      String title =
          Phrases.joined(
              " · ",
              Stream.of(
                  hydrant.id(),
                  hydrant.place(),
                  test.date() == null ? "" : words.date(test.date())));
      Optional<FlowTestSheet> sheet =
          wanted.size() <= MOST_SHEETS ? sheet(hydrant, words) : Optional.empty();
      if (sheet.isPresent()) {
        // A lone test has its headline in the conclusion.
        blocks.addAll(
            result.hydrants().size() == 1 ? sheet.get().details() : sheet.get().blocks(title));
      } else if (!test.measured().outlets().isEmpty() && test.measured().flow().isPresent()) {
        others.group(title);
        FlowTestSheet.addOutlets(
            others, words, test.measured().outlets(), test.measured().flow().getAsDouble());
      }
    }
    if (wanted.size() > MOST_SHEETS) {
      blocks.add(Block.note(words.say("protocol.no_sheets", MOST_SHEETS)));
    }
    blocks.addAll(others.build());
    return blocks;
  }
}
