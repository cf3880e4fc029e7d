package org.hoseplan.batch.verify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Checks;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.files.FileKind;
import org.hoseplan.hydraulics.Suction;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Message;

/** What release 1.0.0 lacked, and had wrong. */
final class FirstRelease implements Release {
  private static final Pattern LATER_FIELD =
      Pattern.compile(
          "inputs\\.\\d+\\.row_sha256|systems\\.\\d+\\.(unproven|hose_kg|hose_price|rank|friction_headroom|shuttles\\.\\d+\\.(dump_points_needed|tank_needed_l)|relays\\.\\d+\\.(route|stations\\.\\d+\\.(type|unit))|checks\\..*\\.measured)",
          Pattern.DOTALL);

  private static final Set<Check.Type> LATER_TYPES =
      EnumSet.of(
          Check.Type.BOILING,
          Check.Type.SUCTION_REACH,
          Check.Type.PUMP_RUN_OUT,
          Check.Type.SHUTTLE_BUFFER,
          Check.Type.STORE_INFLOW,
          Check.Type.STORE_FILLS_HOSE,
          Check.Type.STORE_AFTER_HOSE,
          Check.Type.RULE_MAX_STATIC);

  private static final String STANDPIPE = "nfpa-14-2.5";

  /** Pa per m³/s. The first release could misjudge the flow in a main whose law is flatter. */
  private static final double SLACK_SLOPE = 1e4;

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public boolean lacksField(String path) {
    return LATER_FIELD.matcher(path).matches();
  }

  @Override
  public boolean lacksDoubt(Doubt doubt, Assessment system) {
    return true;
  }

  /**
   * A system's checks by id, with the values and limits that the first release gave this solution.
   */
  static Map<String, Check> asReleased(Assessment system) {
    Findings findings = system.findings();
    Map<String, Check> checks = new HashMap<>();
    if (findings != null) {
      Solution solution = findings.solution();
      Checks.of(solution, findings.relays(), findings.policy(), Readings.none(solution))
          .forEach(check -> checks.put(check.id(), asReleased(check, findings)));
    }
    return checks;
  }

  private static Check asReleased(Check check, Findings findings) {
    Policy policy = findings.policy();
    double limit = check.limit();
    if (check.link() != Link.OUTSIDE
        && findings.layout().link(check.link()).part() instanceof Pump pump) {
      Source.OpenWater water = pump.draft();
      if (check.type() == Check.Type.CAVITATION && water != null) {
        limit = policy.raised(pump.reserve() + Suction.boilingPressure(0, water.temperature()));
      } else if (check.type() == Check.Type.PUMP_CAPACITY
          && findings.relayOf(check.link()).isPresent()) {
        limit = policy.lowered(limit);
      } else if (check.type() == Check.Type.PUMP_INLET && findings.solution().system().asksNeed()) {
        limit /= 1 + Math.signum(limit) * policy.margin();
      }
    }
    double value =
        check.type() == Check.Type.RULE_MAX_PRESSURE
            ? findings.solution().state(check.probe()).inlet()
            : check.value();
    return new Check(
        check.type(),
        check.subject(),
        check.link(),
        check.probe(),
        value,
        limit,
        check.rule(),
        false);
  }

  @Override
  public boolean lacksCheck(Check check, Findings findings) {
    Rule rule = check.rule();
    return LATER_TYPES.contains(check.type())
        || (check.type() == Check.Type.CAVITATION
            && ((Pump) findings.layout().link(check.link()).part()).draft() == null)
        || (check.type() == Check.Type.OUTLET_FLOW && check.measured())
        || (rule != null
            && rule.name().equals(STANDPIPE)
            && check.type() != Check.Type.RULE_MIN_PRESSURE);
  }

  @Override
  public Stream<Message> corrections(Evaluation evaluation) {
    return Stream.concat(
        evaluation.systems().stream().flatMap(system -> bearingOn(system).stream()),
        ofReading(evaluation));
  }

  /** The corrections to how its files are read. */
  private static Stream<Message> ofReading(Evaluation evaluation) {
    boolean merged =
        evaluation.systems().stream()
            .flatMap(system -> system.notices().stream())
            .anyMatch(notice -> notice.key().equals("notice.track_merged"));
    boolean workbook =
        evaluation.scenario().files().stream()
            .anyMatch(file -> FileKind.of(file.content()) == FileKind.XLSX);
    return Stream.concat(
        merged ? Stream.of(Message.of("correction.track_ends")) : Stream.empty(),
        workbook ? Stream.of(Message.of("correction.cells")) : Stream.empty());
  }

  private static List<Message> bearingOn(Assessment system) {
    Findings findings = system.findings();
    if (findings == null) {
      return List.of();
    }
    List<Message> found = new ArrayList<>();

    BiConsumer<Boolean, String> where =
        (bears, key) -> found.addAll(bears ? List.of(Message.of(key)) : List.of());
    List<Link> links = findings.layout().links();
    Solution solution = findings.solution();
    where.accept(findings.checks().stream().anyMatch(Check::measured), "correction.readings");
    where.accept(findings.policy().margin() > 0, "correction.margin");
    where.accept(
        links.stream().anyMatch(link -> link.rule() != null && link.part() instanceof Outlet),
        "correction.rules");
    where.accept(
        findings.relays().stream().anyMatch(plan -> plan.relay().pump().fullThrottle()),
        "correction.relay");
    where.accept(
        links.stream()
                .anyMatch(
                    link -> link.part() instanceof Source.OpenWater water && water.altitude() != 0)
            && !findings.relays().isEmpty(),
        "correction.altitude");
    where.accept(
        !solution.empty().isEmpty()
            || findings.pumps().stream().anyMatch(i -> solution.state(i).flow() == 0),
        "correction.still");
    where.accept(
        solution.setters().stream()
            .anyMatch(i -> links.get(i).part() instanceof Hose hose && hose.type().rigid()),
        "correction.crest");
    where.accept(
        links.stream()
            .anyMatch(
                link -> link.part() instanceof Pump pump && pump.derated() && pump.draft() == null),
        "correction.lift");
    where.accept(
        !findings.layout().isTree()
            && IntStream.range(0, links.size())
                .anyMatch(
                    i ->
                        solution.state(i).flow() != 0
                            && links.get(i).part() instanceof Hose hose
                            && hose.at(solution.state(i).flow()).slope() < SLACK_SLOPE),
        "correction.trickle");

    where.accept(
        system.doubts().stream().anyMatch(doubt -> doubt.ground() == Doubt.Ground.HEIGHTS),
        "correction.track");
    return found;
  }
}
