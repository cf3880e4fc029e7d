package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.Optional;
import org.hoseplan.model.Kind;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Key;

/** The register of every kind of step, and of every family of types. */
public final class StepKinds {
  public static final List<TypeFamily> FAMILIES =
      List.of(
          HoseStep.TYPES,
          PumpStep.TYPES,
          NozzleStep.TYPES,
          DividerStep.TYPES,
          ApplianceStep.TYPES,
          InductorStep.TYPES,
          RuleReader.TYPES);

  /** Junctions and parallels have no part: all that they say is how other steps are joined. */
  private static final StepKind JUNCTION = joining(Key.text("junction", "yard"));

  private static final StepKind PARALLEL = joining(Key.of("parallel", Key.Form.LAYS, "[[…], […]]"));

  private StepKinds() {}

  private static StepKind joining(Key naming) {
    return StepKind.of(naming, StepKind.Stage.DEVICES, (step, around) -> {}, List.of());
  }

  public static StepKind of(Kind kind) {
    return switch (kind) {
      case RELAY -> RelayStep.KIND;
      case HOSE -> HoseStep.KIND;
      case PIPE -> HoseStep.PIPE;
      case DIVIDER -> DividerStep.KIND;
      case PARALLEL -> PARALLEL;
      case JUNCTION -> JUNCTION;
      case APPLIANCE -> ApplianceStep.KIND;
      case FITTING -> FittingStep.KIND;
      case INDUCTOR -> InductorStep.KIND;
      case LIMITER -> LimiterStep.KIND;
      case PUMP -> PumpStep.KIND;
      case SOURCE -> SourceStep.KIND;
      case NOZZLE -> NozzleStep.KIND;
      case DEMAND -> DemandStep.KIND;
      case TANK -> TankStep.KIND;
    };
  }

  /** The family whose types a key of this name takes, if it takes any. */
  public static Optional<TypeFamily> familyOf(String key) {
    String one =
        switch (key) {
          case "pipe" -> "hose";
          case "relay" -> "pump";
          default -> key;
        };
    return FAMILIES.stream().filter(family -> family.one().equals(one)).findAny();
  }
}
