package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Budget;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.Endurance;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** What a reader should know about a solution, though no check fails for it. */
final class Notices {
  /** About what one firefighter holds, N: 75 lbf. */
  private static final double HARD_TO_HOLD = 334;

  private static final double VACUUM = -101_325;

  private final Findings findings;
  private final Solution solution;
  private final List<Message> notices = new ArrayList<>();

  /** A relay's stages share one hose and one flow, so one notice serves them all. */
  private final Set<List<Object>> tablesSeen = new HashSet<>();

  private Notices(Findings findings) {
    this.findings = findings;
    this.solution = findings.solution();
  }

  /** Those of a state, with the pressures on hose and valves taken from the state as it is laid. */
  static List<Message> of(Findings findings, Findings laid) {
    Notices all = new Notices(findings);
    all.notices.addAll(ofSteps(findings));
    all.notices.addAll(Overpressure.of(laid));
    all.supply();
    findings.shuttles().stream()
        .filter(ShuttlePlan::waitsForRoom)
        .forEach(
            plan -> all.say("notice.waits_for_room", plan.id(), Measure.VOLUME.of(plan.room())));

    for (ShuttlePlan plan : findings.shuttles()) {
      double sustained = plan.sustained();
      if (sustained < 0.99 * plan.flow()) {
        all.say(
            "notice.tankers_queue",
            plan.id(),
            Measure.FLOW.of(sustained),
            Measure.FLOW.of(plan.flow()));
      }
    }
    all.notices.addAll(StockNotices.of(findings));
    return all.notices;
  }

  /** Those that each step gives cause for by itself. */
  static List<Message> ofSteps(Findings findings) {
    Notices all = new Notices(findings);
    for (int i = 0; i < findings.layout().size(); i++) {
      all.link(i);
    }
    return all.notices;
  }

  /** The default is a Polish custom, and far below what US crews pump. */
  static List<Message> ofAssumedPressure(HoseSystem written, Policy policy) {
    List<Message> notices = new ArrayList<>();
    for (Link link : written.layout().links()) {
      if (link.part() instanceof Relay relay
          && (policy.gauge().unit() == Unit.PSI || relay.hoseLabel().type().startsWith("us-"))) {
        relay.fleet().types().stream()
            .map(type -> type.booster().setting())
            .filter(Setting::assumed)
            .findFirst()
            .ifPresent(
                setting ->
                    notices.add(
                        Message.of(
                            "notice.assumed_pressure",
                            link.id(),
                            Measure.PRESSURE.of(setting.held().orElseThrow()))));
      }
    }
    return notices;
  }

  private void link(int i) {
    Link link = solution.layout().link(i);
    LinkState state = solution.state(i);
    Part part = link.part();
    marked(link.label().type(), link.label().confidence());
    Rule rule = link.rule();
    if (rule != null) {
      marked(rule.name(), rule.confidence());
      if (part instanceof Outlet outlet && outlet.closed() && rule.asksFlowing()) {
        say("notice.rule_shut", link.id(), rule.name());
      }
    }
    if (state.inlet() < VACUUM && state.flow() != 0) {
      say("notice.vacuum");
    }
    switch (part.role()) {
      case HOSE -> hose(link, (Hose) part, Math.abs(state.flow()) / ((Hose) part).lines());
      case PUMP -> pump(link, (Pump) part, i);
      case NOZZLE -> nozzle(link, (Nozzle) part, i);
      case HYDRANT -> {
        HydrantCurve curve = ((Source.Hydrant) part).curve();
        if (state.flow() == 0 && state.outlet() > curve.staticPressure() + 100) {
          say("notice.hydrant_shut", link.id(), Measure.PRESSURE.of(state.outlet()));
        }
        double tested = curve.test().flow();
        if (state.flow() > tested * 1.001) {
          say("notice.beyond_test", link.id(), Measure.FLOW.of(tested));
        }
      }
      case LIMITER -> {
        if (state.flow() > 0 && state.inlet() < ((Limiter) part).setting() - 100) {
          say("notice.limiter_open", link.id(), Measure.PRESSURE.of(state.inlet()));
        }
      }
      case BREAK_TANK -> {
        if (state.overflows()) {
          say("notice.overflow", link.id(), Measure.FLOW.of(state.flow() - state.outflow()));
        }
      }
      case INDUCTOR -> {
        if (((Inductor) part).ratedFlow().isEmpty() && state.flow() > 0) {
          say("notice.inductor_unrated", link.id(), Measure.FLOW.of(state.flow()));
        }
      }
      case RESTRICTION, RELAY, FIXED, OPEN_WATER, TANK, SHUTTLE, DEMAND -> {}
    }
  }

  private void marked(String name, Confidence confidence) {
    confidence.notice(name).ifPresent(notices::add);
  }

  private void hose(Link link, Hose hose, double flow) {
    HoseType.Evidence evidence = hose.type().merits().evidence();
    if (!evidence.reaches(flow)) {
      say(
          "notice.beyond_tests",
          link.label().type(),
          Measure.FLOW.of(evidence.testedTo().orElseThrow()));
    }
    if (hose.type().friction() instanceof Friction.Tabulated table
        && tablesSeen.add(
            List.of(link.label().type(), table.lastMeasured(), Math.round(flow * 1e7)))) {
      if (flow > table.lastMeasured() * (1 + 1e-6)) {
        say(
            "notice.beyond_table",
            link.label().type(),
            Measure.FLOW.of(flow),
            Measure.FLOW.of(table.lastMeasured()));
      }
      if (flow > table.trustedTo() * (1 + 1e-6)) {
        say(
            "notice.below_square",
            link.label().type(),
            Measure.FLOW.of(flow),
            Measure.PRESSURE.of(100 * table.at(flow).value()),
            Measure.LENGTH.of(100),
            Measure.PRESSURE.of(100 * table.squareLawAt(flow)));
      }
    }
    if (hose.type().friction() instanceof Friction.Colebrook law
        && law.reynolds(flow) > Friction.Colebrook.LAMINAR
        && law.reynolds(flow) < Friction.Colebrook.TURBULENT) {
      say("notice.transition", link.id());
    }
  }

  private void pump(Link link, Pump pump, int index) {
    LinkState state = solution.state(index);
    FlowCurve curve = pump.curve();
    if (curve != null && state.flow() > curve.lastFlow() * (1 + 1e-6)) {
      say(
          "notice.beyond_curve",
          link.id(),
          Measure.FLOW.of(state.flow()),
          Measure.FLOW.of(curve.lastFlow()));
    }
    if (curve != null
        && state.flow() > 0
        && state.flow() < curve.points().get(0).flow()
        && state.outlet() - state.inlet() > curve.points().get(0).pressure() + 1000) {
      say(
          "notice.before_curve",
          link.id(),
          Measure.FLOW.of(curve.points().get(0).flow()),
          Measure.PRESSURE.of(curve.points().get(0).pressure()));
    }
    if (pump.setting() instanceof Setting.Held held && state.outlet() < held.pressure() - 100) {
      say(
          "notice.curve_limits",
          link.id(),
          Measure.PRESSURE.of(held.pressure()),
          Measure.PRESSURE.of(state.outlet()));
    }
    if (state.flow() > 0 && state.inlet() > state.outlet() + 100) {
      say(
          "notice.pump_idle",
          link.id(),
          Measure.PRESSURE.of(state.inlet()),
          Measure.PRESSURE.of(state.outlet()));
    }
    if (pump.draft() != null && Suctions.hoses(solution.layout(), index).isEmpty()) {
      say("notice.no_suction", link.id());
    }
    if (state.flow() == 0 && findings.flow() > 0) {
      say("notice.pump_shut", link.id());
    }
  }

  private void nozzle(Link link, Nozzle nozzle, int i) {
    LinkState state = solution.state(i);
    double reaction = Jet.of(nozzle, state).reaction();
    if (reaction > HARD_TO_HOLD && !nozzle.monitor()) {
      say("notice.reaction", link.id(), Measure.FORCE.of(reaction));
    }
    if (state.gate() > 100 && solution.gateLink(i) != i) {
      say("notice.gate_at_outlet", link.id(), Measure.PRESSURE.of(state.gate()));
    }
    List<FlowPoint> range = nozzle.curve().points();
    if (nozzle.pattern() == Nozzle.Pattern.AUTOMATIC
        && state.flow() > 0
        && Math.abs(nozzle.at(state.flow()).value() - range.get(1).pressure()) > 100) {
      say(
          "notice.automatic_range",
          link.id(),
          Measure.FLOW.of(range.get(1).flow()),
          Measure.FLOW.of(range.get(2).flow()));
    }
  }

  private void supply() {
    solution.empty().stream()
        .flatMap(point -> Arrays.stream(solution.layout().into(point)).boxed())
        .findFirst()
        .ifPresent(link -> say("notice.empty_line", solution.layout().link(link).id()));
    for (int setter : solution.setters()) {
      Link link = solution.layout().link(setter);
      if (link.part() instanceof Hose
          && findings.checks().stream()
              .noneMatch(
                  check ->
                      check.probe() == setter
                          && check.type() == Check.Type.RULE_MIN_PRESSURE
                          && check.margin() < 1)) {
        say("notice.hill_governs", link.id());
      }
    }
    Budget budget = findings.policy().budget();
    if (budget != null
        && budget.timed()
        && Double.isInfinite(Endurance.of(solution).time())
        && solution.layout().links().stream()
            .map(Link::part)
            .anyMatch(part -> part instanceof Source && !(part instanceof Source.Stored))) {
      say("notice.endless");
    }
  }

  private void say(String key, Object... values) {
    notices.add(Message.of(key, values));
  }
}
