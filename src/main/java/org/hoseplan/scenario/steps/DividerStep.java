package org.hoseplan.scenario.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.Fittings;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a divider. Its branches are lays, which whoever walks the lay reads. */
public final class DividerStep {
  public static final Key BRANCHES = Key.of("branches", Key.Form.LAYS, "[[…], […]]");
  private static final Key CHAMBER = Key.quantity("chamber", "7280 mm2", Measure.AREA, 1e-4, 10);
  private static final List<Key> KEYS =
      List.of(Keys.LOSS, ApplianceStep.ABOVE, Keys.ZETA, CHAMBER, Keys.DIAMETER);
  static final TypeFamily TYPES = TypeFamily.of("divider", KEYS);
  private static final Key DIVIDER = Key.text("divider", "standard");
  static final StepKind KIND =
      StepKind.of(DIVIDER, StepKind.Stage.DEVICES, DividerStep::read, KEYS, BRANCHES);

  private DividerStep() {}

  private static void read(Step step, Neighbours around) {
    step.type = step.useType(TYPES, DIVIDER).name();
    Key model = step.fields.oneOf(Keys.LOSS, Keys.ZETA, CHAMBER);
    if (CHAMBER.equals(model)) {
      chamber(step, around);
    } else {
      ApplianceStep.restriction(step, model, () -> inlet(step, around));
    }
  }

  /** A divider's branches are not its inlet, so only a hose before it can give its bore. */
  private static Neighbours.Bore inlet(Step step, Neighbours around) {
    if (step.fields.has(Keys.DIAMETER)) {
      return around.boreAt(step);
    }
    Neighbours.Bore before = around.nextHose(step, false, false);
    return before != null ? before : Neighbours.Bore.of(step.fields.need(Keys.DIAMETER));
  }

  private static void chamber(Step step, Neighbours around) {
    double chamber = step.fields.need(CHAMBER);
    Neighbours.Bore inlet = inlet(step, around);
    double branches = 0;
    List<String> hoses = new ArrayList<>(inlet.hoses());
    for (Step first : around.outOf(step.to)) {
      if (isOpen(first, around)) {
        Neighbours.Bore bore = Neighbours.boreOf(first);
        bore = bore != null ? bore : around.nextHose(first, true, true);
        branches += bore != null ? bore.area() : Water.area(inlet.diameter());
        hoses.addAll(bore != null ? bore.hoses() : List.of());
      }
    }
    step.sizing = new Sizing(List.copyOf(hoses), false);
    if (inlet.area() > chamber) {
      step.notice("notice.small_chamber", step.id);
    }
    if (branches > 0) {
      step.noteRange(Fittings.CONTRACTION, branches / chamber, Measure.NUMBER);
    }
    step.is(
        Restriction.square(branches == 0 ? 0 : Fittings.chamber(inlet.area(), chamber, branches)),
        Message.of("basis.chamber", Measure.AREA.of(chamber)),
        CHAMBER);
  }

  /** A branch is shut when it ends in nothing but closed nozzles. */
  private static boolean isOpen(Step first, Neighbours around) {
    List<Outlet> outlets =
        Stream.concat(Stream.of(first), around.reach(first, true, step -> false).stream())
            .flatMap(
                step -> step.part instanceof Outlet outlet ? Stream.of(outlet) : Stream.empty())
            .toList();
    return outlets.isEmpty() || outlets.stream().anyMatch(outlet -> !outlet.closed());
  }
}
