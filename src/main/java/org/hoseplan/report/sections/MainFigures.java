package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hoseplan.assessment.EquipmentList;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.report.route.GateWords;
import org.hoseplan.supply.Endurance;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * The figures under a lone system's verdict. A plan's page has them as the crews lay it. An audit
 * and a workbook have the calculation, and the setting beside it.
 */
final class MainFigures {
  private static final int MOST_GATES = 8;

  private MainFigures() {}

  static List<Block> of(Subject subject, Subject.Shown system) {
    List<Block.Fact> calculated = facts(subject, system);
    Orders orders = system.assessment().crewOrders().orElse(null);
    if (orders == null) {
      return List.of(Block.facts(calculated));
    }
    Words words = subject.words;
    int first = system.findings().supplyLink();
    Cell setting = OrderCells.of(system, words).setting(first);
    Block.Fact order =
        subject.fact(
            orders.pumps().size() > 1 ? "fact.set_first_pump" : "fact.set_pump",
            setting,
            setting.numeric() ? Measure.ORDER : Measure.COUNT);
    List<Block.Fact> laid = facts(subject, subject.asLaid(system));
    laid.set(0, order);
    calculated.add(order.defined("pump_setting"));
    List<Block> blocks =
        new ArrayList<>(List.of(Block.facts(calculated, subject.isAudit() ? calculated : laid)));
    GateWords gates = new GateWords(orders, words);
    // The tanks of a relay are on its cards, one to a pump.
    List<Orders.Gate> listed =
        orders.gates().stream().filter(gate -> !isRelayTank(orders.laid(), gate.link())).toList();
    listed.stream()
        .limit(MOST_GATES)
        .forEach(gate -> blocks.add(Block.item(gates.order(gate) + ".")));
    if (listed.size() > MOST_GATES) {
      blocks.add(Block.item(words.say("text.more_gates", listed.size())));
    }
    if (!subject.isAudit() && !orders.laid().equals(system.findings())) {
      blocks.add(Block.note(words.say("text.as_laid")));
    }
    return blocks;
  }

  private static boolean isRelayTank(Findings findings, int link) {
    Link tank = findings.layout().link(link);
    return tank.kind() == Kind.TANK
        && Arrays.stream(findings.layout().outOf(tank.to()))
            .anyMatch(
                pump ->
                    findings.stationOf(pump).filter(station -> station.section() > 0).isPresent());
  }

  private static List<Block.Fact> facts(Subject subject, Subject.Shown system) {
    Words words = subject.words;
    Findings findings = system.findings();
    LiveCells live = system.live();
    Link supply = system.link(findings.supplyLink());
    String supplyKey =
        (supply.part() instanceof Pump ? "fact.pump" : "fact.source")
            + (supply.free() ? "_needed" : "");
    List<EquipmentList.Item> kit = EquipmentList.of(findings, subject.scenario.policy());
    Message limit = system.assessment().limit();
    boolean read = findings.checks().stream().anyMatch(Check::measured);
    List<Block.Fact> facts =
        new ArrayList<>(
            List.of(
                subject
                    .fact(
                        findings.pumps().size() > 1 ? "fact.first_pump" : supplyKey,
                        live.figure(findings.supply(), LiveCells.Total.SUPPLY),
                        subject.gaugeAfter(findings, findings.supplyLink()))
                    .defined("supply_pressure"),
                subject
                    .fact(
                        limit != null
                            ? "fact.greatest"
                            : read ? "fact.flow_calculated" : "col.flow",
                        live.figure(findings.flow(), LiveCells.Total.FLOW),
                        Measure.FLOW)
                    .defined("flow"),
                subject.fact(
                    "fact.governing",
                    system.layout().indexesOf(Outlet.class).size() > 1
                        ? AnswerSection.governing(words, findings, live)
                        : Cell.EMPTY),
                subject
                    .fact(
                        read ? "fact.at_outlet_calculated" : "fact.at_outlet",
                        live.figure(findings.atOutlet(), LiveCells.Total.END),
                        // A near miss must not read as its target.
                        system.assessment().status() == Status.OK
                            ? subject.gauge
                            : Measure.PRESSURE)
                    .defined("outlet_pressure"),
                subject
                    .fact(
                        "fact.losses",
                        live.figure(
                            BreakdownSection.losing(system).isEmpty()
                                ? Double.NaN
                                : findings.losses().total(),
                            LiveCells.Total.LOSS),
                        subject.gauge)
                    .defined("losses"),
                subject
                    .fact(
                        "col.hose_length",
                        live.figure(
                            findings.hoseLength() > 0 ? findings.hoseLength() : Double.NaN,
                            LiveCells.Total.HOSE),
                        Measure.LENGTH)
                    .defined("hose_length")));
    if (findings.pumps().size() > 1) {
      facts.add(subject.fact("col.pumps", withReserve(kit, Kind.PUMP)));
    }
    if (!findings.relays().isEmpty()) {
      facts.add(subject.fact("col.sections", withReserve(kit, Kind.HOSE)));
    }
    findings
        .shuttles()
        .forEach(
            shuttle ->
                facts.addAll(
                    List.of(
                        subject.fact("fact.shuttle_flow", shuttle.sustained(), Measure.FLOW),
                        subject.fact("fact.tankers_needed", shuttle.tankersNeeded()))));
    facts.add(subject.lasting("fact.lasts", Endurance.of(findings.solution()).time()));
    return facts;
  }

  private static Message withReserve(List<EquipmentList.Item> kit, Kind kind) {
    List<EquipmentList.Item> items =
        kit.stream().filter(item -> item.sample().kind() == kind).toList();
    return Message.of(
        "text.with_reserve",
        items.stream().mapToInt(EquipmentList.Item::count).sum(),
        items.stream().mapToInt(EquipmentList.Item::reserve).sum());
  }
}
