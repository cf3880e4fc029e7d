package org.hoseplan.assessment;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Pump;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a crew sets at a pump: its pressure rounded up to the gauge, unless the pump, its supply or
 * the line cannot stand that.
 *
 * @param rounded null where not even a fifth of a gauge division can be added
 * @param ceilings the indexes of the checks that a higher setting comes closer to failing
 */
public record PanelSetting(@Nullable Amount rounded, List<Integer> ceilings) {
  /** Pa. A pump this far below its setting is at the end of its throttle. */
  private static final double SHORT = 100;

  public static PanelSetting of(Findings findings, int feeder, Unit unit) {
    List<Check> checks = findings.checks();
    List<Integer> ceilings =
        IntStream.range(0, checks.size())
            .filter(n -> caps(findings, checks.get(n), feeder))
            .boxed()
            .toList();
    double need = findings.solution().state(feeder).outlet();
    // A pressure that the scenario holds is not to be raised: the flows were found for it.
    double spare =
        findings.layout().link(feeder).free()
            ? ceilings.stream()
                .mapToDouble(n -> checks.get(n).margin())
                .min()
                .orElse(Double.POSITIVE_INFINITY)
            : 0;
    return new PanelSetting(
        DoubleStream.of(unit.gaugeDivision(), unit.gaugeDivision() / 5)
            .mapToObj(step -> Amount.atLeast(need, unit, step))
            .filter(
                up ->
                    up.si() <= need + spare + 1
                        && (up.si() <= need + 1 || new WhatIf(findings).bears(feeder, up.si())))
            .findFirst()
            .orElse(null),
        ceilings);
  }

  private static boolean caps(Findings findings, Check check, int feeder) {
    boolean own =
        check.type() == Check.Type.PUMP_CAPACITY || check.type() == Check.Type.PUMP_SETTING;
    return !check.type().atLeast()
        && check.type().measure() == Measure.PRESSURE
        && (own ? check.link() : feederOf(findings, check.link())) == feeder;
  }

  /** The last pump before a link, or else its source. */
  public static int feederOf(Findings findings, int link) {
    List<Way.Leg> legs = Way.to(findings.solution(), link).legs();
    return legs.subList(0, Math.max(1, legs.size() - 1)).stream()
        .map(Way.Leg::link)
        .filter(i -> findings.layout().link(i).part() instanceof Pump)
        .reduce(legs.get(0).link(), (earlier, later) -> later);
  }

  /** Whether it is a pump that gives all that it can. */
  public static boolean flatOut(Findings findings, int feeder) {
    return findings.layout().link(feeder).part() instanceof Pump pump
        && !pump.free()
        && findings.solution().state(feeder).outlet()
            < pump.setting().held().orElse(Double.POSITIVE_INFINITY) - SHORT;
  }

  /** Whether someone sets this step's pressure, and must then set no less than is shown. */
  public static boolean isSet(Findings findings, int step) {
    Link link = findings.layout().link(step);
    return link.free() || (link.part() instanceof Pump && !flatOut(findings, step));
  }
}
