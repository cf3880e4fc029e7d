package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.assessment.Assessment;
import org.hoseplan.assessment.Findings;
import org.hoseplan.assessment.Jet;
import org.hoseplan.model.Link;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Topic;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.Live;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** The card for the pump panel: what to set for each lay, in steps that a gauge shows. */
final class PumpChartSection {
  private static final int MOST_LAYS = 200;

  private PumpChartSection() {}

  /** A gauge's division, in the report's unit of pressure. */
  private static double division(Unit unit) {
    return switch (unit) {
      case PSI, METRE_OF_WATER -> 5;
      case AT -> 0.5;
      default -> unit.fromSi(Unit.BAR.toSi(0.5));
    };
  }

  static List<Block> of(Subject subject) {
    Words words = subject.words;
    TableBuilder table =
        subject
            .table()
            .text("col.lay")
            .figure("col.set_pump", Measure.PRESSURE)
            .text("col.outlet_name")
            .figure("col.flow", Measure.FLOW)
            .figure("col.nozzle_pressure", Measure.PRESSURE)
            .figure("col.gate_to", Measure.PRESSURE)
            .ifUsed()
            .figure("col.reaction", Measure.FORCE)
            .ifUsed()
            .text("col.verdict");
    for (int s = 0; s < Math.min(MOST_LAYS, subject.count()); s++) {
      Assessment assessment = subject.system(s);
      Findings findings = assessment.findings();
      String name = assessment.system().name();
      if (findings == null) {
        table.row(name, "", "", "", "", "", "", subject.verdict(s));
        continue;
      }
      Subject.Shown system = new Subject.Shown(name, assessment, findings, subject.live(s));
      boolean first = true;
      for (int i : findings.layout().indexesOf(Outlet.class)) {
        Link link = system.link(i);
        int gate = findings.solution().gateLink(i);
        table.row(
            first ? name : "",
            first
                ? roundedUp(words, system.outlet(findings.supplyLink())).marked(Cell.Mark.BOLD)
                : "",
            link.id(),
            system.flow(i),
            system.inlet(i),
            system.state(gate).gate() > 1000 ? roundedUp(words, system.inlet(gate)) : "",
            Jet.of(link.part(), system.state(i)).reaction(),
            first ? subject.verdict(s) : "");
        first = false;
      }
    }
    List<Block> blocks =
        subject.noted(
            List.of(table.table(Table.Use.PANEL)),
            "text.pump_chart",
            Measure.PRESSURE.of(
                words.unit(Measure.PRESSURE).toSi(division(words.unit(Measure.PRESSURE)))));
    List<Block> all =
        new ArrayList<>(
            subject.count() > MOST_LAYS
                ? subject.noted(blocks, "text.first_only", MOST_LAYS)
                : blocks);
    all.addAll(subject.calculation.warning());
    if (!subject.template.topics().contains(Topic.ANSWER)) {
      all.addAll(AnswerSection.changes(subject));
    }
    return all;
  }

  private static Cell roundedUp(Words words, TableBuilder.Figure pressure) {
    Unit unit = words.unit(Measure.PRESSURE);
    double step = division(unit);
    return words
        .cell(
            Math.ceil(unit.fromSi(pressure.si()) / step - 1e-4) * step + 0.0,
            Digits.decimalsFor(step, 6))
        .computed(
            pressure.formula() == null
                ? null
                : "-INT(0.0001-"
                    + pressure.formula()
                    + "/"
                    + Live.number(step)
                    + ")*"
                    + Live.number(step));
  }
}
