package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoseplan.assessment.PanelSetting;
import org.hoseplan.assessment.WhatIf;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Jet;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.request.Topic;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/**
 * The card for the pump panel: what to set at each pump of each lay, in steps that a gauge shows.
 */
final class PumpChartSection {
  private static final int MOST_LAYS = 200;

  private final Subject subject;
  private final Words words;
  private final Unit unit;
  private final TableBuilder table;
  private boolean anyFiner;

  private PumpChartSection(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
    this.unit = words.unit(Measure.PRESSURE);
    table =
        subject
            .table()
            .text("col.lay")
            .text("kind.pump")
            .ifUsed()
            .figure("col.set_pump", Measure.PRESSURE)
            .text("col.outlet_name")
            .figure("col.flow", Measure.FLOW)
            .figure("col.nozzle_pressure", Measure.GAUGE)
            .figure("col.gate_to", Measure.PRESSURE);
    // After an edit any line of several may need its gate.
    if (subject.shown.stream()
        .noneMatch(
            each ->
                each.live().exists()
                    && each.layout().indexesOf(Outlet.class).size()
                        > Math.max(1, each.findings().pumps().size()))) {
      table.ifUsed();
    } else {
      table.onPagesIfUsed();
    }
    table.figure("col.reaction", Measure.FORCE).ifUsed().text("col.verdict");
  }

  static List<Block> of(Subject subject) {
    PumpChartSection chart = new PumpChartSection(subject);
    IntStream.range(0, Math.min(MOST_LAYS, subject.count())).forEach(chart::lay);
    List<Block> blocks = new ArrayList<>(List.of(chart.table.table(Table.Use.PANEL)));
    Message rounded =
        Message.of("text.pump_chart", new Amount(chart.unit.gaugeDivision(), chart.unit));
    blocks.add(
        Block.note(
            subject.words.say(
                chart.anyFiner
                    ? Message.of("text.both", rounded, Message.of("text.pump_chart_finer"))
                    : rounded)));
    if (subject.count() > MOST_LAYS) {
      blocks.add(Block.note(subject.words.say("text.first_only", MOST_LAYS)));
    }

    if (!subject.template.topics().contains(Topic.ANSWER)) {
      blocks.addAll(VerdictGrounds.of(subject));
    }
    return blocks;
  }

  /** Each pump, with the outlets that it is the last pump before. */
  private void lay(int index) {
    Assessment assessment = subject.system(index);
    Findings findings = assessment.findings();
    String name = assessment.system().name();
    if (findings == null) {
      table.row(name, "", "", "", "", "", "", "", subject.verdict(index));
      return;
    }
    Subject.Shown system =
        new Subject.Shown(index, name, assessment, findings, subject.live(index));
    Map<Integer, List<Integer>> outlets = new TreeMap<>();
    findings.pumps().forEach(pump -> outlets.put(pump, new ArrayList<>()));
    findings
        .layout()
        .indexesOf(Outlet.class)
        .forEach(
            i ->
                outlets
                    .computeIfAbsent(PanelSetting.feederOf(findings, i), key -> new ArrayList<>())
                    .add(i));
    boolean first = true;
    for (Map.Entry<Integer, List<Integer>> feeder : outlets.entrySet()) {
      Link link = system.link(feeder.getKey());
      boolean flatOut = PanelSetting.flatOut(findings, feeder.getKey());
      String id =
          flatOut
              ? words.say("text.full_throttle", words.step(link.id()))
              : outlets.size() > 1 ? words.step(link.id()) : "";
      Cell setting = setting(system, feeder.getKey());
      for (int n = 0; n < Math.max(1, feeder.getValue().size()); n++) {
        List<Object> row =
            new ArrayList<>(List.of(first ? name : "", n == 0 ? id : "", n == 0 ? setting : ""));
        row.addAll(
            feeder.getValue().isEmpty()
                ? List.of("", system.flow(feeder.getKey()), "", "", "")
                : outlet(system, feeder.getValue().get(n)));
        row.add(first ? subject.verdict(index) : "");
        table.row(row.toArray());
        first = false;
      }
    }
  }

  private List<Object> outlet(Subject.Shown system, int i) {
    return List.of(
        words.step(system.link(i).id()),
        system.flow(i),
        system.inlet(i),
        gate(system, i),
        Jet.of(system.link(i).part(), system.state(i)).reaction());
  }

  private Cell setting(Subject.Shown system, int feeder) {
    LiveCells live = system.live();
    TableBuilder.Figure need = system.outlet(feeder);
    PanelSetting setting = PanelSetting.of(system.findings(), feeder, unit);
    List<String> spares =
        system.link(feeder).free()
            ? setting.ceilings().stream()
                .map(n -> live.at(n, LiveCells.CheckColumn.MARGIN))
                .toList()
            : List.of("0");
    double coarse = unit.gaugeDivision();
    Amount chosen = setting.rounded();
    anyFiner |= chosen == null || chosen.value() != Amount.atLeast(need.si(), unit, coarse).value();
    String formula = need.formula();
    if (formula != null) {
      String ceiling =
          "<="
              + formula
              + "+"
              + LiveCells.extreme("MIN", spares)
              + "+"
              + LiveCells.number(unit.fromSi(1))
              + ",";
      formula =
          spares.isEmpty()
              ? up(formula, coarse)
              : "IF("
                  + up(formula, coarse)
                  + ceiling
                  + up(formula, coarse)
                  + ",IF("
                  + up(formula, coarse / 5)
                  + ceiling
                  + up(formula, coarse / 5)
                  + ","
                  + formula
                  + "))";
    }
    if (formula != null && moreFlowMatters(system.findings(), feeder)) {
      // No formula knows what the rounding draws, so an edit gives the need itself.
      formula =
          "IF("
              + live.at(LiveCells.Total.EDITED)
              + ">0,"
              + need.formula()
              + ","
              + LiveCells.number(chosen == null ? unit.fromSi(need.si()) : chosen.value())
              + ")";
    }
    Cell cell =
        chosen == null
            ? words.cell(need.si(), Measure.PRESSURE)
            : words.cell(chosen.value(), Digits.decimalsFor(coarse / 5, 6));
    return cell.computed(formula).marked(Cell.Mark.BOLD);
  }

  /** Whether a nozzle's greater flow could overtax the pump's curve or anything that feeds it. */
  private static boolean moreFlowMatters(Findings findings, int feeder) {
    Link link = findings.layout().link(feeder);
    return link.free()
        && !findings.layout().indexesOf(Nozzle.class).isEmpty()
        && (link.from() != Link.OUTSIDE
            || findings.pumps().size() > 1
            || (link.part() instanceof Pump pump && pump.curve() != null));
  }

  /** Blank where the gate, rounded up, takes nothing away. */
  private Cell gate(Subject.Shown system, int outlet) {
    int gate = system.findings().solution().gateLink(outlet);
    TableBuilder.Figure after = system.inlet(gate);
    double coarse = unit.gaugeDivision();
    double arriving = after.si() + system.state(gate).gate();
    Amount up = Amount.atLeast(after.si(), unit, coarse);
    boolean gated = system.state(gate).gate() > WhatIf.GATED && up.si() < arriving;
    Cell cell = gated ? words.cell(up.value(), Digits.decimalsFor(coarse, 6)) : Cell.EMPTY;
    String inlet = after.formula();
    if (inlet == null) {
      return cell;
    }
    String taken = system.live().at(gate, LiveCells.Column.GATE);
    return cell.computed(
        "IF(AND("
            + taken
            + ">"
            + LiveCells.number(unit.fromSi(WhatIf.GATED))
            + ","
            + up(inlet, coarse)
            + "<"
            + inlet
            + "+"
            + taken
            + "),"
            + up(inlet, coarse)
            + ",\"\")");
  }

  private static String up(String pressure, double step) {
    return "-INT(0.0001-" + pressure + "/" + LiveCells.number(step) + ")*" + LiveCells.number(step);
  }
}
