package org.hoseplan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Like tankers, one fill point and one tank, second by second. Volumes are in litres, rates in
 * litres a minute, and the drive, one way, in minutes.
 */
public record ShuttleSimulation(
    int tankers,
    double load,
    double drive,
    double fillRate,
    double dumpRate,
    int dumpPoints,
    double tank) {
  private static final double STEP = 1 / 60.0;
  private static final double DAY = 24 * 60;

  /** The share of a steady draw that the tank meets in a day that begins with everything full. */
  public double met(double draw) {
    Deque<Double> atDump = new ArrayDeque<>(Collections.nCopies(tankers, load));
    PriorityQueue<Double> returns = new PriorityQueue<>();
    double fillFree = 0;
    double level = tank;
    double given = 0;
    for (double now = 0; now < DAY; now += STEP) {
      while (!returns.isEmpty() && returns.peek() <= now + STEP / 2) {
        returns.poll();
        atDump.add(load);
      }
      List<Double> dumping = new ArrayList<>();
      while (dumping.size() < dumpPoints && !atDump.isEmpty()) {
        double held = atDump.poll();
        double poured = Math.min(held, Math.min(dumpRate * STEP, tank - level + draw * STEP));
        level += poured;
        if (held > poured + 1e-9) {
          dumping.add(0, held - poured);
        } else {
          fillFree = Math.max(fillFree, now + poured / dumpRate + drive) + load / fillRate;
          returns.add(fillFree + drive);
        }
      }
      dumping.forEach(atDump::push);
      given += Math.min(level, draw * STEP);
      level = Math.max(0, level - draw * STEP);
    }
    return given / (draw * DAY);
  }
}
