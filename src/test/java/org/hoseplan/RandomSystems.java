package org.hoseplan;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Unit;

/** Scenario files made from a seed. */
public final class RandomSystems {
  private final Random random;
  private final StringBuilder yaml = new StringBuilder();

  private RandomSystems(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /**
   * A network with rings, several sources and pumps, table hoses, fixed losses, inductors, tanks,
   * and shut, dry and automatic nozzles. About a third ask what is needed.
   */
  public static String network(long seed) {
    RandomSystems maker = new RandomSystems(seed);
    maker.writeNetwork();
    return maker.yaml.toString();
  }

  /** A looped main with this many junctions, two pumps and a small nozzle at half the junctions. */
  public static String mains(int junctions) {
    RandomSystems maker = new RandomSystems(junctions);
    maker.yaml.append("lays:\n");
    for (int pump = 0; pump < junctions; pump += 500) {
      maker.lay(
          "{pump: custom, pressure: max, curve: [0 l/min @ 9 bar, 4000 l/min @ 4.5 bar]}",
          junction(pump));
    }
    for (int i = 1; i < junctions; i++) {
      for (int ways = i > 10 && maker.chance(0.2) ? 2 : 1; ways > 0; ways--) {
        maker.lay(
            junction(Math.max(0, i - maker.between(1, ways == 2 ? 10 : 4))),
            "{hose: h, length: " + maker.between(20, 160) + " m}",
            junction(i));
      }
      if (maker.chance(0.5)) {
        maker.lay(junction(i), "{nozzle: custom, k: " + maker.between(1, 2) + "}");
      }
    }
    return maker.yaml
        + "equipment: {hoses: {h: {diameter: 150 mm, friction: {law: hazen-williams, c: 130}}}}\n";
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String junction(int number) {
    return "{junction: j" + number + "}";
  }

  private void lay(String... steps) {
    yaml.append("  - [")
        .append(
            Arrays.stream(steps).filter(step -> !step.isEmpty()).collect(Collectors.joining(", ")))
        .append("]\n");
  }

  private void writeNetwork() {
    boolean needed = chance(0.35);
    int[] heights = random.ints(between(2, 24), 0, chance(0.3) ? 90 : 25).toArray();
    yaml.append(needed && chance(0.5) ? "balance: free\n" : "").append("lays:\n");
    lay(needed ? oneOf("{pump: custom}", "{pump: M8/8}", "{source: fixed}") : feed(), junction(0));
    for (int more = between(0, 2); more > 0; more--) {
      lay(
          needed && chance(0.5) ? "{pump: custom}" : feed(),
          hose(0),
          junction(random.nextInt(heights.length)));
    }
    for (int i = 1; i < heights.length; i++) {
      int from = between(Math.max(0, i - 4), i - 1);
      lay(junction(from), hose(heights[i] - heights[from]), device(true), junction(i));
    }
    for (int rings = between(0, heights.length / 2); rings > 0; rings--) {
      int from = random.nextInt(heights.length);
      int to = random.nextInt(heights.length);
      lay(junction(from), hose(heights[to] - heights[from]), device(false), junction(to));
    }
    for (int i = 0; i < heights.length; i++) {
      if (i == heights.length - 1 || chance(0.5)) {
        lay(
            junction(i),
            chance(0.5) ? hose(between(-10, 60)) : "",
            chance(0.08) ? "{inductor: custom}" : "",
            chance(0.03) ? "{tank: custom}, " + pump() : "",
            outlet(needed));
      }
    }
  }

  private String feed() {
    return switch (between(0, 4)) {
      case 0 -> "{source: fixed, pressure: " + between(2, 12) + " bar}";
      case 1 ->
          "{source: hydrant, static: "
              + between(4, 8)
              + " bar, residual: 3 bar, test_flow: "
              + between(600, 3000)
              + " l/min}";
      case 2 ->
          "{source: open-water, lift: "
              + between(1, 7)
              + " m}, {hose: suction-110, length: 8 m}, "
              + pump();
      default -> pump();
    };
  }

  private String pump() {
    return oneOf(
        "{pump: A16/8, pressure: max}",
        "{pump: M8/8, pressure: " + between(4, 10) + " bar}",
        "{pump: custom, pressure: " + between(3, 12) + " bar}",
        "{pump: custom, pressure: max, curve: [0 l/min @ 9 bar, 500 l/min @ 9 bar, 2000 l/min @ 4"
            + " bar]}");
  }

  private String hose(int rise) {
    String type =
        oneOf(
            "W75",
            "W75",
            "W52",
            "W110",
            "B75",
            "us-2.5",
            "custom, diameter: 70 mm, friction: {law: "
                + oneOf("weisbach", "hazen-williams, c: 130", "colebrook, roughness: 0.1 mm")
                + "}");
    return "{hose: "
        + type
        + ", length: "
        + (Math.abs(rise) + between(5, 200))
        + " m, rise: "
        + rise
        + " m"
        + (chance(0.1) ? ", lines: 2}" : "}");
  }

  private String device(boolean mayPump) {
    return switch (between(0, 24)) {
      case 0 -> "{divider: standard}";
      case 1 -> "{appliance: custom, loss: 0.7 bar, above: " + between(100, 900) + " l/min}";
      case 2 -> "{fitting: elbow, angle: 90 deg}";
      case 3 -> "{divider: custom}";
      case 4 -> mayPump ? pump() : "";
      case 5 -> mayPump ? "{inductor: custom}" : "";
      case 6 -> "{limiter: custom, pressure: " + between(3, 9) + " bar}";
      default -> "";
    };
  }

  private String outlet(boolean needed) {
    return switch (between(0, 9)) {
      case 0 -> "{nozzle: custom, k: 85, closed: true}";
      case 1 -> "{demand: " + between(50, 400) + " l/min, pressure: 2 bar}";
      case 2 ->
          "{nozzle: automatic, pressure: 5 bar, min_flow: 100 l/min, max_flow: 400 l/min, flow: 250"
              + " l/min}";
      case 3 -> "{nozzle: fog, rated: 400 l/min @ 6 bar}";
      default ->
          "{nozzle: smooth-bore, tip: "
              + between(8, 18)
              + " mm"
              + (needed ? ", pressure: " + between(2, 6) + " bar}" : "}");
    };
  }

  /**
   * A tree of hoses with a nozzle at each end, asking what is needed.
   *
   * @param american whether the same lay is written in feet, inches, psi and gpm
   */
  public static String tree(long seed, boolean american) {
    return "lay: [{pump: custom}, " + new RandomSystems(seed).branch(0, american) + "]\n";
  }

  private String branch(int depth, boolean american) {
    BiFunction<Double, Unit[], String> in =
        (si, units) ->
            Digits.unmistakable(units[american ? 1 : 0].fromSi(si), 14)
                + " "
                + units[american ? 1 : 0].symbol();
    Unit[] length = {Unit.M, Unit.FOOT};
    Unit[] pressure = {Unit.BAR, Unit.PSI};
    String type =
        oneOf(
            "W75",
            "W52",
            "W110",
            "custom, diameter: "
                + in.apply(0.065, new Unit[] {Unit.MM, Unit.INCH})
                + ", section: "
                + in.apply(20.0, length)
                + ", couplings: 55 mm, friction: {law: "
                + oneOf(
                    "weisbach", "dupuit", "hazen-williams, c: 130", "colebrook, roughness: 0.1 mm")
                + "}");
    String hose =
        "{hose: "
            + type
            + ", length: "
            + in.apply((double) between(30, 150), length)
            + ", rise: "
            + in.apply((double) between(-25, 25), length)
            + "}"
            + (chance(0.2) ? ", {fitting: bend, angle: 90 deg, radius: 300 mm}" : "")
            + (chance(0.1) ? ", {inductor: custom}" : "");
    if (depth < 3 && chance(0.65 - 0.15 * depth)) {
      return hose
          + ", {divider: "
          + oneOf("standard", "custom", "custom, zeta: 1.5", "large-1938")
          + ", branches: ["
          + IntStream.range(0, between(2, 3))
              .mapToObj(i -> "[" + branch(depth + 1, american) + "]")
              .collect(Collectors.joining(", "))
          + "]}";
    }
    String target =
        chance(0.5)
            ? "pressure: " + in.apply(between(30, 60) * 1e4, pressure)
            : "flow: " + in.apply(between(100, 200) / 6e4, new Unit[] {Unit.LPM, Unit.GPM});
    return hose
        + ", {nozzle: "
        + oneOf(
            "custom, k: 85",
            "smooth-bore, tip: " + in.apply(0.012, new Unit[] {Unit.MM, Unit.INCH}))
        + ", "
        + target
        + "}";
  }
}
