package org.hoseplan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Tankers, their fill points and one tank, second by second. Volumes are in litres, rates in litres
 * a minute, and the drive, one way, in minutes. The loads stand in the order of their first dump.
 */
public record ShuttleSimulation(
    List<Double> loads,
    double drive,
    double fillRate,
    int fillPoints,
    double dumpRate,
    int dumpPoints,
    double tank) {
  private static final double STEP = 1 / 60.0;
  private static final double DAY = 24 * 60;

  private record Tanker(double load, double held, double arrival) {}

  /** The share of a steady draw that the tank meets in a day that begins with everything full. */
  public double met(double draw) {
    Deque<Tanker> atDump = new ArrayDeque<>();
    loads.forEach(load -> atDump.add(new Tanker(load, load, 0)));
    PriorityQueue<Tanker> returns =
        new PriorityQueue<>(Comparator.comparingDouble(Tanker::arrival));
    PriorityQueue<Double> fillFree = new PriorityQueue<>(Collections.nCopies(fillPoints, 0.0));
    double level = tank;
    double given = 0;
    for (double now = 0; now < DAY; now += STEP) {
      while (!returns.isEmpty() && returns.peek().arrival() <= now + STEP / 2) {
        atDump.add(returns.poll());
      }
      List<Tanker> dumping = new ArrayList<>();
      while (dumping.size() < dumpPoints && !atDump.isEmpty()) {
        Tanker one = atDump.poll();
        double poured = Math.min(one.held(), Math.min(dumpRate * STEP, tank - level + draw * STEP));
        level += poured;
        if (one.held() > poured + 1e-9) {
          dumping.add(0, new Tanker(one.load(), one.held() - poured, now));
        } else {
          double filled =
              Math.max(fillFree.poll(), now + poured / dumpRate + drive) + one.load() / fillRate;
          fillFree.add(filled);
          returns.add(new Tanker(one.load(), one.load(), filled + drive));
        }
      }
      dumping.forEach(atDump::push);
      given += Math.min(level, draw * STEP);
      level = Math.max(0, level - draw * STEP);
    }
    return given / (draw * DAY);
  }
}
