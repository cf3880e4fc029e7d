package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * A shuttle followed in time. At both sites the tanker that came first is served first, so a small
 * one waits behind a large one. It starts with a full tank and every tanker full at the dump site.
 *
 * @param drive one way, s
 * @param handling at the dump site, s
 */
record TankerQueue(
    List<Tanker> fleet, double drive, double handling, int fillPoints, int dumpPoints) {
  /** About so many loads are followed, which is enough for the order of tankers to settle. */
  private static final int LOADS = 240;

  private static final double NOTHING = 1e-9;

  /** Its load, the flow at which it can dump, and the time for which it holds a fill point. */
  record Tanker(double load, double dumpRate, double filling) {}

  /** What the fleet brings once it has settled, if the tank always has room. */
  double flow() {
    double endless = fleet.stream().mapToDouble(Tanker::dumpRate).sum();
    return runs(endless).mapToDouble(run -> run.settledFlow).min().orElseThrow();
  }

  /**
   * The furthest that the tank falls below full under this draw. A slightly smaller draw can bunch
   * the tankers worse, so a few of those are tried too.
   */
  double deepestFall(double draw) {
    return Stream.of(1.0, 0.99, 0.98, 0.96)
        .flatMap(share -> runs(share * draw))
        .mapToDouble(run -> run.deepest)
        .max()
        .orElseThrow();
  }

  /** Nobody knows who will be first, so both the largest and the smallest are tried. */
  private Stream<Run> runs(double draw) {
    Comparator<Tanker> bySize =
        Comparator.comparingDouble(Tanker::load)
            .thenComparingDouble(Tanker::filling)
            .thenComparingDouble(Tanker::dumpRate);
    return Stream.of(bySize, bySize.reversed())
        .map(order -> new Run(fleet.stream().sorted(order).toList(), draw));
  }

  /** One tanker's call at the dump site. */
  private static final class Call {
    private final Tanker tanker;
    private final int turn;

    /** When it arrives; once it has a dump point, when it can begin to dump. */
    private double time;

    private double left;
    private double flow;

    Call(Tanker tanker, int turn, double time) {
      this.tanker = tanker;
      this.turn = turn;
      this.time = time;
      left = tanker.load();
    }
  }

  private final class Run {
    private final Queue<Call> coming =
        new PriorityQueue<>(
            Comparator.<Call>comparingDouble(call -> call.time).thenComparing(call -> call.turn));
    private final Queue<Double> fillPointsFreeAt =
        new PriorityQueue<>(Collections.nCopies(fillPoints, 0.0));
    private final List<Call> dumping = new ArrayList<>();
    private final double draw;
    private final double settledFlow;
    private double now;
    private double fall;
    private double deepest;
    private double brought;
    private int loads;

    Run(List<Tanker> order, double draw) {
      this.draw = draw;
      order.forEach(tanker -> coming.add(new Call(tanker, coming.size(), 0)));
      int half = order.size() * Math.max(2, LOADS / 2 / order.size());
      until(half);
      double since = now;
      brought = 0;
      until(2 * half);
      settledFlow = brought / (now - since);
    }

    private void until(int last) {
      while (loads < last) {
        while (dumping.size() < dumpPoints && !coming.isEmpty() && coming.element().time <= now) {
          Call call = coming.remove();
          call.time = now + handling;
          dumping.add(call);
        }
        toNextEvent();
        for (Call empty : dumping.stream().filter(call -> call.left < NOTHING).toList()) {
          dumping.remove(empty);
          double filled = Math.max(now + drive, fillPointsFreeAt.remove()) + empty.tanker.filling();
          fillPointsFreeAt.add(filled);
          coming.add(new Call(empty.tanker, fleet.size() + loads++, filled + drive));
        }
      }
    }

    /** Goes on until a tanker arrives, begins to dump or is empty, or the tank is full. */
    private void toNextEvent() {
      double next =
          dumping.size() < dumpPoints && !coming.isEmpty()
              ? coming.element().time
              : Double.POSITIVE_INFINITY;
      double taken = fall > NOTHING ? Double.POSITIVE_INFINITY : draw;
      double inflow = 0;
      double span = Double.POSITIVE_INFINITY;
      for (Call call : dumping) {
        call.flow = call.time > now ? 0 : Math.min(call.tanker.dumpRate(), taken - inflow);
        inflow += call.flow;
        if (call.time > now) {
          next = Math.min(next, call.time);
        } else if (call.flow > 0) {
          span = Math.min(span, call.left / call.flow);
        }
      }
      if (fall > NOTHING && inflow > draw) {
        span = Math.min(span, fall / (inflow - draw));
      }
      span = Math.min(span, next - now);
      now = span == next - now ? next : now + span;
      for (Call call : dumping) {
        call.left -= call.flow * span;
      }
      brought += inflow * span;
      fall += (draw - inflow) * span;
      deepest = Math.max(deepest, fall);
    }
  }
}
