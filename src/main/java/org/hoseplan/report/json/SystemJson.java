package org.hoseplan.report.json;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.Brief;
import org.hoseplan.assessment.EquipmentList;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.FlowByPumpCount;
import org.hoseplan.assessment.verdict.Jet;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.hydraulics.Cone;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Marker;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Words;
import org.hoseplan.solver.LinkState;
import org.hoseplan.supply.Endurance;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** The JSON fields of one system. */
final class SystemJson {
  private final Json json;
  private final Evaluation evaluation;
  private final int[] ranks;

  /** Writes systems of an evaluation, whose ranks are these. */
  SystemJson(Json json, Evaluation evaluation, int[] ranks) {
    this.json = json;
    this.evaluation = evaluation;
    this.ranks = ranks;
  }

  void totals(int index) {
    Brief brief = evaluation.briefs().get(index);
    json.text("status", brief.verdict().status().key())
        .flow("flow_lpm", brief.figure(Brief.Figures::flow))
        .pressure("supply_kpa", brief.figure(Brief.Figures::supply));
    json.objects("unproven", brief.doubts(), doubt -> json.text("id", doubt.id()));
  }

  private void verdict(int index, Assessment assessment) {
    json.objects(
        "unproven",
        assessment.doubts(),
        doubt -> json.text("id", doubt.id()).text("reason", Words.plain(doubt.reason())));
    Evaluation.Outlook outlook = evaluation.outlooks().get(index);
    json.objects(
        "advice",
        outlook.advice(),
        advice -> {
          json.text("text", Words.plain(advice.text())).flag("solved", advice.solved());
          if (!advice.changes().isEmpty()) {
            json.objects(
                "changes",
                advice.changes(),
                change ->
                    json.text("step", change.step())
                        .text("key", change.key())
                        .text("value", change.value()));
          }
        });
    if (ranks.length > 1 || evaluation.choice() != null) {
      json.whole("rank", ranks[index]);
    }
    Message limit = assessment.limit();
    if (limit != null) {
      json.object(
          "greatest",
          () -> {
            json.text("reason", Words.plain(limit));
            json.objects("by_pumps", outlook.byPumps().rows(), this::pumpCount);
            Stream.ofNullable(outlook.byPumps().enough())
                .forEach(row -> json.object("enough", () -> pumpCount(row)));
          });
    }
    json.number("friction_headroom", outlook.headroom().orElse(Double.NaN));
  }

  private void pumpCount(FlowByPumpCount.Row row) {
    json.whole("pumps", row.pumps()).flow("flow_lpm", row.flow());
  }

  void system(int index) {
    Assessment assessment = evaluation.systems().get(index);
    json.text("name", assessment.system().name())
        .text("status", assessment.status().key())
        .text(
            "question",
            assessment.system().greatest().isPresent()
                ? "greatest"
                : assessment.system().asksNeed() ? "needed" : "delivered");
    verdict(index, assessment);
    HoseSystem.Variant variant = assessment.system().variant();
    if (variant != null) {
      json.object(
          "variables",
          () ->
              IntStream.range(0, variant.values().size())
                  .forEach(i -> json.text(variant.variables().get(i), variant.values().get(i))));
    }
    json.texts("notices", assessment.notices().stream().map(Words::plain).toList());
    Findings findings = assessment.findings();
    if (findings == null) {
      json.flow("flow_lpm", Double.NaN)
          .pressure("supply_kpa", Double.NaN)
          .number("losses_kpa", Double.NaN);
      List.of("steps", "pumps", "outlets", "relays", "shuttles", "hydrants", "checks")
          .forEach(name -> json.texts(name, List.of()));
      return;
    }
    json.flow("flow_lpm", findings.flow())
        .pressure("supply_kpa", findings.supply())
        .text("governing", findings.governing().id());
    json.object(
        "losses_kpa",
        () -> {
          Arrays.stream(Cause.values())
              .forEach(cause -> json.pressure(cause.key(), findings.losses().by(cause)));
          json.pressure("total", findings.losses().total());
        });
    json.number("hose_m", findings.hoseLength())
        .number("hose_kg", EquipmentList.total(findings, HoseType.Merits::mass).orElse(Double.NaN))
        .number(
            "hose_price", EquipmentList.total(findings, HoseType.Merits::price).orElse(Double.NaN))
        .number("water_l", Unit.LITRE.fromSi(findings.waterHeld()))
        .number("lasts_min", Unit.MINUTE.fromSi(Endurance.of(findings.solution()).time()));
    Layout layout = findings.layout();
    json.objects(
        "steps",
        IntStream.range(0, layout.size() + layout.markers().size()).boxed().toList(),
        i -> {
          if (i < layout.size()) {
            step(findings, i);
          } else {
            marker(findings, layout.markers().get(i - layout.size()));
          }
        });
    json.objects("pumps", findings.pumps(), i -> pump(findings, i));
    json.objects("outlets", layout.indexesOf(Outlet.class), i -> outlet(findings, i));
    json.objects("relays", findings.relays(), plan -> RelayJson.write(json, findings, plan));
    json.objects(
        "shuttles",
        findings.shuttles(),
        plan ->
            json.text("id", plan.id())
                .number("cycle_min", Unit.MINUTE.fromSi(plan.meanCycle()))
                .flow("flow_lpm", plan.flow())
                .flow("sustained_lpm", plan.sustained())
                .flow("fleet_lpm", plan.fleetFlow())
                .flow("fill_site_lpm", plan.fillSiteFlow())
                .whole("tankers_needed", plan.tankersNeeded())
                .whole("fill_points_needed", plan.fillPointsNeeded())
                .whole("dump_points_needed", plan.dumpPointsNeeded())
                .number("tank_needed_l", Unit.LITRE.fromSi(plan.tankNeeded()))
                .number("buffer_l", Unit.LITRE.fromSi(plan.buffer())));
    json.objects(
        "hydrants",
        layout.indexesOf(Source.Hydrant.class),
        i -> hydrant(layout.link(i), findings.curveOf(i)));
    json.objects("checks", findings.checks(), this::check);
    assessment
        .crewOrders()
        .ifPresent(orders -> json.object("orders", () -> OrdersJson.write(json, orders)));
  }

  private void state(String id, Kind kind, double flow, double inlet, double outlet, double loss) {
    json.text("id", id)
        .text("kind", kind.key())
        .flow("flow_lpm", flow)
        .pressure("inlet_kpa", inlet)
        .pressure("outlet_kpa", outlet)
        .pressure("loss_kpa", loss);
  }

  private void step(Findings findings, int index) {
    Link link = findings.layout().link(index);
    LinkState state = findings.solution().state(index);
    double loss = Losses.of(findings.solution(), index).withoutElevation();
    BiConsumer<Double, Double> write =
        (outlet, lost) -> state(link.id(), link.kind(), state.flow(), state.inlet(), outlet, lost);
    switch (link.part().role()) {
      case NOZZLE -> write.accept(state.outlet(), state.flow() > 0 ? state.inlet() : loss);
      case DEMAND -> write.accept(state.inlet(), loss);
      case INDUCTOR -> {
        write.accept(state.outlet(), loss);
        json.flow("concentrate_lpm", ((Inductor) link.part()).concentration() * state.flow());
      }
      case HOSE,
          RESTRICTION,
          LIMITER,
          PUMP,
          RELAY,
          FIXED,
          OPEN_WATER,
          TANK,
          HYDRANT,
          SHUTTLE,
          BREAK_TANK ->
          write.accept(state.outlet(), loss);
    }
    if (link.part() instanceof Hose hose) {
      Stream.ofNullable(hose.course()).forEach(course -> RelayJson.route(json, course));
    }
    gauges(link.gauges());
  }

  private void marker(Findings findings, Marker marker) {
    LinkState state = findings.solution().state(marker);
    double rise =
        marker.from() == Link.OUTSIDE
            ? 0
            : findings.layout().height(marker.to()) - findings.layout().height(marker.from());
    state(
        marker.id(),
        marker.kind(),
        state.flow(),
        state.inlet(),
        state.outlet(),
        state.inlet() - state.outlet() - findings.solution().system().weight() * rise);
    gauges(marker.gauges());
  }

  private void gauges(Gauges gauges) {
    if (!gauges.equals(Gauges.NONE)) {
      json.object(
          "measured",
          () ->
              json.pressure("inlet_kpa", gauges.inlet().orElse(Double.NaN))
                  .pressure("outlet_kpa", gauges.outlet().orElse(Double.NaN))
                  .flow("flow_lpm", gauges.flow().orElse(Double.NaN)));
    }
  }

  private void pump(Findings findings, int index) {
    LinkState state = findings.solution().state(index);
    json.text("id", findings.layout().link(index).id())
        .number("distance_m", findings.distanceTo(index))
        .flow("flow_lpm", state.flow())
        .pressure("inlet_kpa", state.inlet())
        .pressure("outlet_kpa", state.outlet())
        .number("power_kw", Unit.KW.fromSi(findings.hydraulicPower(index)));
  }

  private void outlet(Findings findings, int index) {
    Link link = findings.layout().link(index);
    LinkState state = findings.solution().state(index);
    Jet jet = Jet.of(link.part(), state);
    json.text("id", link.id())
        .flow("flow_lpm", state.flow())
        .pressure("pressure_kpa", state.inlet())
        .pressure("gate_kpa", findings.solution().gateOf(index))
        .number("reaction_n", jet.reaction())
        .number("reach_m", jet.carry().reach())
        .number("jet_height_m", jet.carry().height());
    if (link.part() instanceof Nozzle nozzle) {
      json.text("jet_basis", Words.plain(jet.carry().basis()));
      Cone cone = nozzle.cone();
      if (cone != null) {
        double flow = state.flow();
        json.object(
            "cone",
            () ->
                json.pressure("loss_kpa", cone.coneLoss(flow))
                    .pressure("tip_loss_kpa", cone.tipLoss(flow))
                    .number("exit_velocity_ms", cone.velocity(cone.length(), flow))
                    .number("exit_acceleration_ms2", cone.acceleration(cone.length(), flow))
                    .number("discharge", cone.discharge()));
      }
    }
  }

  private void hydrant(Link link, HydrantCurve curve) {
    Source.Hydrant hydrant = (Source.Hydrant) link.part();
    json.text("id", link.id())
        .flow("test_flow_lpm", curve.test().flow())
        .flow("available_lpm", curve.flowAt(hydrant.minResidual()));
    Rule rule = link.rule();
    if (rule != null && !rule.classes().isEmpty()) {
      json.text("class", rule.classOf(curve));
    }
  }

  private void check(Check check) {
    Unit unit = JsonResult.unitOf(check);
    json.text("id", check.id())
        .flag("passed", check.passed())
        .number("value", unit.fromSi(check.value()))
        .number("limit", unit.fromSi(check.limit()))
        .text("unit", unit.symbol())
        .number("margin", unit.fromSi(check.margin()))
        .flag("measured", check.measured());
    Rule rule = check.rule();
    if (rule != null) {
      json.text("rule", rule.name());
    }
  }
}
