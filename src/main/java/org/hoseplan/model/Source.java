package org.hoseplan.model;

import java.util.List;
import org.hoseplan.hydraulics.HydrantCurve;

/** Where water enters a system. */
public sealed interface Source extends Part {
  /** A steady pressure, or NaN where it is to be found. */
  record Fixed(double pressure) implements Source {}

  /** A pond or river, {@code lift} metres below the pump. */
  record OpenWater(double lift, double altitude, double temperature) implements Source {}

  /** A store of water; its volume is NaN where it is not given. */
  record Tank(double volume) implements Source {}

  /** A hydrant known from a flow test. */
  record Hydrant(HydrantCurve curve, double minResidual) implements Source {}

  /**
   * Tankers that drive between a fill site and the fire.
   *
   * @param usable the share of each tank that arrives
   * @param drive the time of one way, s
   */
  record Shuttle(
      List<Tankers> fleet, double usable, double drive, Stop fill, Stop dump, int fillPoints)
      implements Source {}

  /** So many tankers of one size. */
  record Tankers(double volume, int count) {}

  /** Filling or dumping: its flow, and the time for manoeuvring and coupling. */
  record Stop(double rate, double handling) {}
}
