package org.hoseplan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A scenario made from a seed and kept as plain maps, so that a test can look up what a step says,
 * and edit it as a user would. Every step has an id. Many are absurd, on purpose.
 */
public final class RandomPlan {
  private final Random random;
  private final Map<String, Object> root = new LinkedHashMap<>();
  private final Map<String, Map<String, Object>> steps = new LinkedHashMap<>();
  private final boolean needed;
  private final boolean gentle;

  private final boolean limiters;

  private RandomPlan(long seed, boolean tree, boolean limiters) {
    this.limiters = limiters;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    needed = tree || chance(0.5);
    gentle = tree || limiters || chance(0.6);
    List<Object> lay = new ArrayList<>();
    source(lay);
    if (!tree && needed && chance(0.4)) {
      lay.add(relay());
    } else {
      lay.add(pump(needed));
    }
    branch(lay, 0);
    if (chance(0.2)) {
      root.put("rules", Map.of("margin", "10 %"));
    }
    if (chance(0.15)) {
      root.put("required", Map.of("duration", "30 min"));
    }
    root.put("lay", lay);
  }

  /** Any kind of supply, relays and shuttles among them, asking either question. */
  public static RandomPlan any(long seed) {
    return new RandomPlan(seed, false, false);
  }

  /** Any kind of supply on gentle ground, with limiters among its steps. */
  public static RandomPlan withLimiters(long seed) {
    return new RandomPlan(seed, false, true);
  }

  /** A tree that asks what is needed, as a workbook can recalculate it. */
  public static RandomPlan tree(long seed) {
    return new RandomPlan(seed, true, false);
  }

  public String text() {
    return new org.yaml.snakeyaml.Yaml().dump(root);
  }

  /** The keys of each step by its id. Changing them changes the text. */
  public Map<String, Map<String, Object>> steps() {
    return steps;
  }

  /** The number that a step's key begins with. */
  public double number(String id, String key, double absent) {
    Object value = steps.get(id).get(key);
    return value == null ? absent : Double.parseDouble(value.toString().split(" ")[0]);
  }

  public boolean requiresHalfAnHour() {
    return root.containsKey("required");
  }

  private Map<String, Object> step(String keys) {
    Map<String, Object> step = new org.yaml.snakeyaml.Yaml().load("{" + keys + "}");
    step.put("id", "s" + (steps.size() + 1));
    steps.put("s" + (steps.size() + 1), step);
    return step;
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

  private void source(List<Object> lay) {
    int lift = between(1, gentle ? 6 : 12);
    String volume = chance(0.7) ? ", volume: " + between(1, 60) * 500 + " l" : "";
    switch (between(0, 5)) {
      case 0 -> {
        lay.add(
            step(
                "source: open-water, lift: "
                    + lift
                    + " m"
                    + volume
                    + (chance(0.2) ? ", inflow: 300 l/min" : "")
                    + (chance(0.3) ? ", altitude: 2500 m" : "")));
        lay.add(step("hose: suction-110, length: " + between(4, 12) + " m"));
      }
      case 1 -> {
        lay.add(step("source: tank" + volume));
        lay.add(step("hose: suction-75, length: 14 m, rise: " + lift + " m"));
      }
      case 2 -> {
        lay.add(
            step(
                "source: hydrant, static: 5 bar, residual: 3 bar, test_flow: "
                    + between(500, 2000)
                    + " l/min"));
        lay.add(chance(0.5) ? pipe(between(0, 70)) : hose(0));
      }
      case 3 -> {
        lay.add(
            step(
                "source: shuttle, distance: "
                    + between(1, 4)
                    + " km, speed: 40 km/h, fill_rate: 1500 l/min, dump_rate: "
                    + between(4, 30) * 100
                    + " l/min, tankers: [{volume: "
                    + between(2, 12)
                    + "000 l, count: "
                    + between(1, 4)
                    + "}]"
                    + (chance(0.3) ? ", dump_points: 1" : "")));
        if (chance(0.8)) {
          lay.add(step("tank: custom, volume: " + between(1, 10) + "000 l"));
        }
      }
      default -> {}
    }
  }

  private String pumpType() {
    return oneOf("custom", "custom, curve: [0 l/min @ 12 bar, 1000 l/min @ 8 bar]", "M8/8");
  }

  private Map<String, Object> pump(boolean sought) {
    return step("pump: " + pumpType() + (sought ? "" : ", pressure: " + between(3, 14) + " bar"));
  }

  private Map<String, Object> relay() {
    String type = pumpType();
    return step(
        "relay: "
            + type
            + ", hose: "
            + oneOf("W52", "W75", "W75")
            + ", max_pressure: "
            + between(10, 16)
            + " bar, mode: "
            + oneOf("closed", "closed", "open")
            + (!type.equals("custom") && chance(0.4) ? ", pressure: max" : "")
            + ", route: [[0 m, 500 m], [400 m, "
            + between(400, 650)
            + " m], ["
            + between(700, 1500)
            + " m, "
            + between(380, 600)
            + " m]]");
  }

  private Map<String, Object> hose(int rise) {
    return step(
        "hose: "
            + oneOf("W52", "W75", "W75", "W110", "us-2")
            + ", length: "
            + (Math.abs(rise) + between(1, 10) * 20)
            + " m, rise: "
            + rise
            + " m"
            + (chance(0.8) ? ", max_pressure: " + between(10, 18) + " bar" : "")
            + (chance(0.1) ? ", lines: 2" : ""));
  }

  private Map<String, Object> pipe(int rise) {
    return step(
        "pipe: custom, diameter: 80 mm, friction: {law: hazen-williams, c: 120}, length: "
            + (Math.abs(rise) + 20)
            + " m, rise: "
            + rise
            + " m");
  }

  private void branch(List<Object> lay, int depth) {
    if (chance(0.15)) {
      int crest = between(20, 110);
      lay.add(pipe(crest));
      lay.add(pipe(-crest));
    }
    lay.add(hose(gentle ? between(-10, 15) : between(-90, 60)));
    switch (between(0, 11)) {
      case 0, 1 -> lay.add(step("fitting: custom, zeta: " + between(2, 30)));
      case 2 -> lay.add(step("inductor: " + oneOf("standard", "Z2", "us-eductor")));
      case 3 -> lay.add(pump(needed && chance(0.5)));
      case 4 -> lay.addAll(List.of(step("tank: custom, volume: 3000 l"), pump(needed)));
      case 5, 6 -> {
        if (limiters) {
          lay.add(step("limiter: custom, pressure: " + between(5, 10) + " bar"));
        }
      }
      default -> {}
    }
    if (limiters) {
      lay.add(hose(0));
    }
    if (depth < 2 && chance(0.45 - 0.25 * depth)) {
      Map<String, Object> divider =
          step("divider: " + oneOf("standard", "custom, zeta: 3", "large-1938"));
      List<List<Object>> branches = List.of(new ArrayList<>(), new ArrayList<>());
      branches.forEach(each -> branch(each, depth + 1));
      divider.put("branches", branches);
      lay.add(divider);
    } else if (depth > 0 && chance(0.1)) {
      lay.add(step("nozzle: CM, closed: true"));
    } else if (chance(0.4)) {
      lay.add(
          step(
              "demand: "
                  + between(1, gentle ? 5 : 16) * 100
                  + " l/min, pressure: "
                  + between(0, 6)
                  + " bar"));
    } else {
      lay.add(
          step(
              "nozzle: "
                  + oneOf("CM", "CM-open", "BM")
                  + (chance(0.7) ? ", pressure: " + between(3, 7) + " bar" : "")));
    }
  }
}
