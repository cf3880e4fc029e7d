package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.inspection.FlowTestSheet;
import org.hoseplan.units.Measure;

/** A system that is one hydrant and no lay. Its report is the sheet of its flow test. */
final class LoneHydrant {
  private LoneHydrant() {}

  static FlowTestSheet sheet(Subject subject, Subject.Shown system) {
    Source.Hydrant hydrant = (Source.Hydrant) system.link(0).part();
    HydrantCurve curve = system.findings().curveOf(0);
    return new FlowTestSheet(
        subject.words,
        curve,
        curve.equals(hydrant.curve()) ? hydrant.outlets() : List.of(),
        system.findings().supply(),
        system.link(0).rule());
  }

  /** A verdict heads it only where there is a limit to meet. */
  static List<Block> answer(Subject subject, Cell verdict) {
    Subject.Shown system = subject.lone.get(0);
    FlowTestSheet sheet = sheet(subject, system);
    List<Block> blocks = new ArrayList<>();
    if (!system.findings().checks().isEmpty() || system.assessment().verdict() != Verdict.PASS) {
      blocks.add(new Block.Banner(verdict));
    }
    blocks.add(new Block.Banner(Cell.of(sheet.headline()).marked(Cell.Mark.BOLD)));
    system.findings().checks().stream()
        .filter(check -> check.type() == Check.Type.BUDGET_FLOW)
        .forEach(
            check ->
                blocks.add(
                    Block.body(
                        subject.words.say(
                            "sheet.required",
                            Measure.FLOW.of(check.value()),
                            Measure.PRESSURE.of(
                                subject
                                    .scenario
                                    .policy()
                                    .raised(
                                        ((Source.Hydrant) system.link(0).part()).minResidual())),
                            Measure.FLOW.of(check.limit())))));
    blocks.addAll(VerdictGrounds.of(subject));
    blocks.addAll(sheet.details());
    return blocks;
  }
}
