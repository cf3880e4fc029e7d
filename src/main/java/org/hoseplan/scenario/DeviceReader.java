package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.Fittings;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Inductor;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Restriction;
import org.hoseplan.model.Sizing;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads dividers, appliances and inductors. */
final class DeviceReader {
  private static final Key CHAMBER = Key.quantity("chamber", "7280 mm2", Measure.AREA, 1e-4, 10);
  private static final Key ABOVE = Key.flow("above", "350 gpm");
  private static final Key SHARE = Key.quantity("loss", "30 %", Measure.SHARE, 0, 0.9);
  private static final Key CONCENTRATION =
      Key.quantity("concentration", "3 %", Measure.SHARE, 0, 0.2);
  private static final Key BACK_PRESSURE = Key.pressure("max_back_pressure", "130 psi");

  static final List<Key> DIVIDER_KEYS =
      List.of(Keys.LOSS, ABOVE, Keys.ZETA, CHAMBER, Keys.DIAMETER);
  static final List<Key> APPLIANCE_KEYS =
      List.of(Keys.LOSS, ABOVE, Keys.RATED, Keys.ZETA, Keys.DIAMETER);
  static final List<Key> INDUCTOR_KEYS = List.of(SHARE, CONCENTRATION, BACK_PRESSURE, Keys.FLOW);

  private DeviceReader() {}

  static void divider(Step step, Surroundings around) {
    step.type = step.useType(Family.DIVIDERS, StepKeys.naming(Kind.DIVIDER)).name();
    restriction(step, around, step.fields.oneOf(Keys.LOSS, Keys.ZETA, CHAMBER));
  }

  static void appliance(Step step, Surroundings around) {
    step.type = step.useType(Family.APPLIANCES, StepKeys.naming(Kind.APPLIANCE)).name();
    restriction(step, around, step.fields.requireOne(Keys.LOSS, Keys.RATED, Keys.ZETA));
  }

  private static void restriction(Step step, Surroundings around, @Nullable Key model) {
    Fields fields = step.fields;
    if (model == null) {
      step.is(Restriction.square(0), Message.of("basis.none"), null);
    } else if (model.equals(Keys.LOSS)) {
      Restriction fixed = new Restriction(0, fields.need(Keys.LOSS), fields.get(ABOVE, 0));
      step.is(
          fixed,
          Message.of(
              fixed.above() > 0 ? "basis.fixed_above" : "basis.fixed",
              Measure.PRESSURE.of(fixed.fixed()),
              Measure.FLOW.of(fixed.above())),
          model);
    } else if (model.equals(Keys.RATED)) {
      FlowPoint rated = PointReader.rating(fields, Keys.RATED);
      step.is(Restriction.square(rated.resistance()), NozzleReader.ratedBasis(rated), model);
    } else if (model.equals(Keys.ZETA)) {
      double zeta = fields.need(Keys.ZETA);
      Surroundings.Bore bore = inlet(step, around);
      step.is(
          Restriction.square(bore.resistance(zeta, step)),
          FittingReader.basis(zeta, bore.diameter()),
          model);
    } else {
      chamber(step, around);
    }
  }

  /** A divider's branches are not its inlet, so only a hose before it can give its bore. */
  private static Surroundings.Bore inlet(Step step, Surroundings around) {
    if (step.kind != Kind.DIVIDER || step.fields.has(Keys.DIAMETER)) {
      return around.boreAt(step);
    }
    Surroundings.Bore before = around.nextHose(step, false, false);
    return before != null ? before : Surroundings.Bore.of(step.fields.need(Keys.DIAMETER));
  }

  private static void chamber(Step step, Surroundings around) {
    double chamber = step.fields.need(CHAMBER);
    Surroundings.Bore inlet = inlet(step, around);
    double branches = 0;
    List<String> hoses = new ArrayList<>(inlet.hoses());
    for (Step first : around.outOf(step.to)) {
      if (isOpen(first, around)) {
        Surroundings.Bore bore = Surroundings.boreOf(first);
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
      FittingReader.noteRange(step, Fittings.CONTRACTION, branches / chamber, Measure.NUMBER);
    }
    step.is(
        Restriction.square(branches == 0 ? 0 : Fittings.chamber(inlet.area(), chamber, branches)),
        Message.of("basis.chamber", Measure.AREA.of(chamber)),
        CHAMBER);
  }

  /** A branch is shut when it ends in nothing but closed nozzles. */
  private static boolean isOpen(Step first, Surroundings around) {
    List<Outlet> outlets =
        Stream.concat(Stream.of(first), around.reach(first, true, step -> false).stream())
            .flatMap(
                step -> step.part instanceof Outlet outlet ? Stream.of(outlet) : Stream.empty())
            .toList();
    return outlets.isEmpty() || outlets.stream().anyMatch(outlet -> !outlet.closed());
  }

  static void inductor(Step step) {
    Fields fields = step.fields;
    step.type = step.useType(Family.INDUCTORS, StepKeys.naming(Kind.INDUCTOR)).name();
    double share = fields.assume(SHARE, 0.3);

    Inductor inductor =
        new Inductor(
            share,
            fields.assume(CONCENTRATION, 0.03),
            fields.get(BACK_PRESSURE, Double.NaN),
            fields.get(Keys.FLOW, Double.NaN));
    step.is(
        inductor,
        Message.of(
            "basis.inductor", Measure.SHARE.of(share), Measure.SHARE.of(inductor.concentration())),
        SHARE);
  }
}
