package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomPlan;
import org.hoseplan.Results;
import org.hoseplan.ShuttleSimulation;
import org.junit.jupiter.api.Test;

/**
 * A checker that knows only a scenario's text and its JSON result looks for what water cannot do.
 */
class PossibleStatesTest {
  /** kPa gauge at which water of 15 °C boils: 1.7 kPa against 101.3, and against 74.7 at 2500 m. */
  private static final double BOILS = -99.7;

  private static final double BOILS_HIGH_UP = -73;

  @Test
  void noOkSystemHoldsAnImpossibleState() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 1200; seed++) {
      RandomPlan plan = RandomPlan.any(seed);
      Results results = Results.of(Fixtures.withoutAdvice(plan.text()));
      if (results.status().equals("ok")) {
        assertThat(faults(plan, results)).as("seed %d:%n%s", seed, plan.text()).isEmpty();
        Stream.of("relays", "shuttles", "pumps")
            .filter(kind -> results.number(kind + ".#") > 0)
            .forEach(kind -> seen.merge(kind, 1, Integer::sum));
      }
    }
    assertThat(seen)
        .hasSize(3)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(20));
  }

  private static List<String> faults(RandomPlan plan, Results results) {
    List<String> faults = new ArrayList<>();
    String doubts = results.at("systems.0.unproven.*.id").toString();
    double boils = plan.number("s1", "altitude", 0) > 0 ? BOILS_HIGH_UP : BOILS;
    for (Object each : (List<?>) results.at("systems.0.steps")) {
      Results step = new Results(each);
      String id = step.at("id").toString().split(" ")[0];
      String kind = step.at("kind").toString();
      double flow = (Double) step.at("flow_lpm");
      double in = (Double) step.at("inlet_kpa");
      double out = (Double) step.at("outlet_kpa");
      Map<String, Object> keys = plan.steps().get(id);
      BiConsumer<Boolean, String> never =
          (so, what) -> faults.addAll(so ? List.of(id + ": " + what) : List.of());
      never.accept(Math.min(in, out) < boils, "boils");
      if (kind.equals("hose") && !keys.get("hose").toString().startsWith("suction")) {
        double rating =
            100
                * plan.number(
                    id,
                    "max_pressure",
                    Map.of("W110", 12.0, "us-2", 18.961).getOrDefault(keys.get("hose"), 15.0));
        never.accept(
            Math.max(in, out) > rating + 0.5 && !doubts.contains(id + "/hose_rating"), "bursts");
        never.accept(flow != 0 && Math.min(in, out) < -0.1, "collapses");
      }
      if (kind.equals("pump") && flow > 0) {
        never.accept(in < boils + 13, "cavitates");
        boolean small = keys.containsValue("M8/8");
        double most =
            small
                ? 993.8 - 209.2 * Math.pow(flow / 800, 2)
                : keys.containsKey("curve") ? 1200 - 400 * Math.pow(flow / 1000, 2) : 1e9;
        never.accept(out - in > most + 0.5 || most < 0, "beyond its curve");
        never.accept(
            most < 1e9 && flow > (small ? 881 : 1101) && !doubts.contains(id + "/pump_range"),
            "beyond what is known");
      }
      if (kind.equals("source") && flow > 0) {
        double drain = flow - plan.number(id, "inflow", 0);
        double volume = plan.number(id, "volume", keys.containsKey("inflow") ? 0 : Double.NaN);
        never.accept(
            drain > 0.1 && volume < (plan.requiresHalfAnHour() ? 29.99 : 0.01) * drain, "runs dry");
        boolean stored = keys.containsValue("tank") || keys.containsValue("open-water");
        never.accept(
            stored
                && plan.requiresHalfAnHour()
                && Double.isNaN(volume)
                && !doubts.contains(id + "/duration"),
            "may run dry");
        never.accept(
            keys.containsKey("lift") && plan.number("s2", "length", 0) < plan.number(id, "lift", 0),
            "does not reach");
        never.accept(
            keys.containsKey("tankers") && !shuttleWorks(plan, flow, doubts),
            "runs out between loads");
      }
    }
    return faults;
  }

  private static boolean shuttleWorks(RandomPlan plan, double drawn, String doubts) {
    Map<?, ?> fleet = (Map<?, ?>) ((List<?>) plan.steps().get("s1").get("tankers")).get(0);
    double load = Double.parseDouble(fleet.get("volume").toString().split(" ")[0]);
    boolean onePoint =
        plan.steps().get("s1").containsKey("dump_points") || !doubts.contains("dump_points");

    double tanks =
        plan.steps().keySet().stream()
            .filter(id -> plan.steps().get(id).containsKey("tank"))
            .mapToDouble(id -> plan.number(id, "volume", 0))
            .sum();
    int count = (Integer) fleet.get("count");
    return new ShuttleSimulation(
                Collections.nCopies(count, load),
                1.5 * plan.number("s1", "distance", 0),
                1500,
                1,
                plan.number("s1", "dump_rate", 0),
                onePoint ? 1 : count,
                doubts.contains("s1/buffer") ? count * load : tanks)
            .met(drawn)
        > 0.997;
  }
}
