package org.hoseplan.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomSystems;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.solver.Solver;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.Digits;

/** Times the engine alone, and solves many random networks. Run it with src/bench/run. */
public final class EngineBenchmark {
  private EngineBenchmark() {}

  public static void main(String[] args) throws Exception {
    robustness(args.length > 0 ? Integer.parseInt(args[0]) : 10_000);
    HoseSystem reference =
        Fixtures.evaluate(Path.of("src/test/resources/cases/hydraulics/large-301.yaml"))
            .scenario()
            .systems()
            .get(0);
    print("solve, the 1,000-junction case", median(200, () -> Solver.solve(reference)));
    for (int junctions : new int[] {1000, 3000, 10_000}) {
      HoseSystem system = Fixtures.scenario(RandomSystems.mains(junctions)).systems().get(0);
      print(
          "solve, looped mains of " + junctions + " junctions",
          median(30, () -> Solver.solve(system)));
    }
    String points =
        IntStream.rangeClosed(0, 20_000)
            .mapToObj(
                m ->
                    m
                        + ","
                        + Digits.fixed(
                            300 + 60 * Math.sin(m / 900.0) + 8 * Math.sin(m / 70.0), 2, ".", ""))
            .collect(Collectors.joining("\n"));
    InputFile route = Fixtures.file("route.csv", "distance (m),height (m)\n" + points);
    Callable<Object> relay =
        () ->
            Fixtures.evaluate(
                Fixtures.lay(
                    "relay: M8/8, hose: W75, route: route.csv",
                    "demand: 800 l/min, pressure: 5 bar"),
                route);
    print("read, place and solve a relay of 20 km and 20,000 points, first time", median(1, relay));
    print("the same, warm", median(20, relay));
    String kit =
"""
equipment:
  pumps:
    a: {type: M16/8, pressure: 8 bar}
    b: {type: PFPN 10-1000, pressure: 10 bar}
    c: {type: TS 8/8 DIN, pressure: 8 bar}
    d: {type: PFPN 10-1500, pressure: 9 bar}
stock: {pumps: {a: 3, b: 3, c: 3, d: 3}}
lay:
  - {relay: stock, hose: W75, route: [[0 m, 300 m], [1800 m, 380 m], [3000 m, 350 m], [5000 m, 420 m]]}
""";
    for (String flow : List.of("730 l/min", "max")) {
      Callable<Object> dozen =
          () -> Fixtures.evaluate(kit + "  - {demand: " + flow + ", pressure: 5 bar}");
      print(
          "a dozen pumps of four types over 5 km, demand " + flow + ", first time",
          median(1, dozen));
      print("the same, warm", median(5, dozen));
    }

    double[] advised = new double[100];
    for (int seed = 0; seed < advised.length; seed++) {
      String network = RandomSystems.network(seed);
      advised[seed] = median(1, () -> Fixtures.evaluate(network));
    }
    Arrays.sort(advised);
    print("verdict and advice on 100 random networks, median", advised[advised.length / 2]);
    print("the same, slowest", advised[advised.length - 1]);
  }

  private static void robustness(int networks) {
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int seed = 0; seed < networks; seed++) {
      String outcome;
      try {
        Assessment system = Fixtures.withoutAdvice(RandomSystems.network(seed)).systems().get(0);
        outcome = system.findings() == null ? system.notices().get(0).key() : "solved";
      } catch (SolverFailure e) {
        System.out.println("seed " + seed + ": " + e.getMessage());
        outcome = "UNCONVERGED";
      }
      outcomes.merge(outcome, 1, Integer::sum);
    }
    System.out.println(networks + " random networks: " + outcomes);
  }

  private static double median(int runs, Callable<Object> work) throws Exception {
    double[] millis = new double[runs];
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      work.call();
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis[runs / 2];
  }

  private static void print(String what, double millis) {
    System.out.printf(Locale.ROOT, "%8.1f ms  %s%n", millis, what);
  }
}
