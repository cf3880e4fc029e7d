package org.hoseplan.model.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.Pitot;

/** Where water enters a system. */
public sealed interface Source extends Part {
  /** A steady pressure, held or sought. */
  record Fixed(Setting setting) implements Source {
    @Override
    public Role role() {
      return Role.FIXED;
    }
  }

  /** A pond or river, {@code lift} metres below the pump. */
  record OpenWater(double lift, double altitude, double temperature, Store store)
      implements Stored {
    @Override
    public Role role() {
      return Role.OPEN_WATER;
    }
  }

  /** A tank at the start of a lay. */
  record Tank(Store store) implements Stored {
    @Override
    public Role role() {
      return Role.TANK;
    }
  }

  /** Water that can run out. */
  sealed interface Stored extends Source {
    Store store();
  }

  /**
   * A hydrant known from a flow test.
   *
   * @param outlets those that flowed, where the test was by pitot
   * @param independent whether that test still holds while the system's other hydrants are drawn
   */
  record Hydrant(HydrantCurve curve, List<Pitot> outlets, double minResidual, boolean independent)
      implements Source {
    public Hydrant needing(double residual) {
      return new Hydrant(curve, outlets, Math.max(minResidual, residual), independent);
    }

    @Override
    public Role role() {
      return Role.HYDRANT;
    }
  }

  /**
   * Tankers that drive between a fill site and the fire.
   *
   * @param usable the share of each tank that arrives
   * @param drive the time of one way, s
   */
  record Shuttle(
      List<Tankers> fleet,
      double usable,
      double drive,
      Stop fill,
      Stop dump,
      int fillPoints,
      OptionalInt dumpPoints)
      implements Source {
    @Override
    public Role role() {
      return Role.SHUTTLE;
    }
  }

  /**
   * So many tankers alike. A time that was taken with a stopwatch stands in place of the shuttle's
   * rate.
   */
  record Tankers(
      double volume, int count, OptionalDouble fillTime, OptionalDouble dumpTime, String note) {}

  /**
   * Filling or dumping: its flow, unless every tanker was timed, and the time for manoeuvring and
   * coupling.
   */
  record Stop(OptionalDouble rate, double handling) {}
}
