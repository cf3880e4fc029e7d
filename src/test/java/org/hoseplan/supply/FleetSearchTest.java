package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;

/** The choice among unlike pumps against every choice there is, through the whole program. */
class FleetSearchTest {
  private static final double FLOW = 800;
  private static final double BAR_PER_M = 0.1;

  /** A pump type in bar: its setting, the most that it adds at the flow, and its least inlet. */
  private record Type(int setting, double boost, double inlet, int owned) {}

  /** A short relay with a coupling at each height. */
  private static final class Relay {
    final Random random;
    final List<Type> types = new ArrayList<>();
    final int[] heights;
    final boolean[] barred;
    final boolean open;
    final int friction;
    final int end;

    Relay(long seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      heights = new int[4 + random.nextInt(5)];
      barred = new boolean[heights.length];
      for (int i = 1; i < heights.length; i++) {
        heights[i] = heights[i - 1] + random.nextInt(-15, 35);
        barred[i] = i < heights.length - 1 && random.nextInt(6) == 0;
      }
      for (int n = random.nextInt(2, 4); n > 0; n--) {
        types.add(
            new Type(
                random.nextInt(5, 13),
                random.nextBoolean()
                    ? Double.POSITIVE_INFINITY
                    : random.nextInt(300, 900) / 100.0 + 0.003,
                random.nextInt(2, 6) / 2.0,
                random.nextInt(1, 3)));
      }
      open = random.nextInt(4) == 0;
      friction = random.nextInt(70, 200);
      end = random.nextInt(0, 7);
    }

    String text(String pumps, String more) {
      StringBuilder yaml =
          new StringBuilder("rules: {elevation: 0.1 bar/m}\nequipment:\n  pumps:\n");
      for (int n = 0; n < types.size(); n++) {
        Type type = types.get(n);
        yaml.append(
            "    p"
                + n
                + ": {pressure: "
                + type.setting
                + " bar, min_inlet: "
                + type.inlet
                + " bar"
                + (Double.isInfinite(type.boost)
                    ? ""
                    : ", curve: [0 l/min @ 15 bar, 800 l/min @ "
                        + Math.round(type.boost * 1e5)
                        + " Pa]")
                + "}\n");
      }
      return yaml
          + Fixtures.lay(
              "relay: "
                  + pumps
                  + ", hose: custom, diameter: 75 mm, section: 100 m, mode: "
                  + (open ? "open" : "closed")
                  + more
                  + ", friction: {law: point, loss: "
                  + (friction + 0.07)
                  + " kPa, per: 100 m, at: 800 l/min}, route: "
                  + IntStream.range(0, heights.length)
                      .mapToObj(i -> "[" + 100 * i + " m, " + (500 + heights[i]) + " m]")
                      .toList()
                  + ", no_pumps: "
                  + IntStream.range(0, barred.length)
                      .filter(i -> barred[i])
                      .mapToObj(
                          i -> "{from: " + (100 * i - 10) + " m, to: " + (100 * i + 10) + " m}")
                      .toList(),
              "demand: " + FLOW + " l/min, pressure: " + end + " bar");
    }

    /**
     * Follows the pressure down the line. At each coupling stands a pump of the type given, or none
     * for -1.
     */
    double margin(int[] at, List<Type> known) {
      double floor = open ? 0 : known.stream().mapToDouble(Type::inlet).min().orElseThrow();
      double pressure = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < at.length; i++) {
        if (i > 0) {
          pressure -= (friction + 0.07) / 100 + BAR_PER_M * (heights[i] - heights[i - 1]);
          least = Math.min(least, pressure - (at[i] < 0 || open ? floor : types.get(at[i]).inlet));
        }
        if (at[i] >= 0) {
          pressure =
              Math.min(types.get(at[i]).setting, (open ? 0 : pressure) + types.get(at[i]).boost);
          least = barred[i] ? -1 : Math.min(least, pressure - floor);
        }
      }
      return Math.min(least, pressure - Math.max(end, floor));
    }

    /** Every way to set pumps at couplings, the first at the start. */
    Stream<int[]> placements() {
      int choices = types.size() + 1;
      return IntStream.range(0, (int) Math.pow(choices, heights.length))
          .filter(code -> code % choices > 0)
          .mapToObj(
              code ->
                  IntStream.range(0, heights.length)
                      .map(i -> code / (int) Math.pow(choices, i) % choices - 1)
                      .toArray());
    }

    void agrees(String yaml, List<Type> known, Predicate<List<Integer>> allowed) {
      int fewest = Integer.MAX_VALUE;
      double best = 0;
      for (int[] at : (Iterable<int[]>) placements()::iterator) {
        double margin = margin(at, known);
        List<Integer> order =
            margin < 0 ? List.of() : Arrays.stream(at).filter(type -> type >= 0).boxed().toList();
        if (margin >= 0
            && allowed.test(order)
            && (order.size() < fewest || (order.size() == fewest && margin > best))) {
          fewest = order.size();
          best = margin;
        }
      }
      Findings findings = Fixtures.withoutAdvice(yaml).systems().get(0).findings();
      if (fewest == Integer.MAX_VALUE) {
        assertThat(findings).as(yaml).isNull();
        return;
      }
      assertThat(findings).as(yaml).isNotNull();
      assertThat(findings.failed()).as(yaml).isEmpty();
      int[] placed = new int[heights.length];
      Arrays.fill(placed, -1);
      findings
          .relays()
          .get(0)
          .stations()
          .forEach(
              station ->
                  placed[station.section()] =
                      findings.layout().link(station.pump()).label().type().charAt(1) - '0');
      List<Integer> order = Arrays.stream(placed).filter(type -> type >= 0).boxed().toList();
      assertThat(order).as(yaml).hasSize(fewest);
      assertThat(allowed).as(yaml).accepts(order);
      assertThat(margin(placed, known)).as(yaml).isCloseTo(best, within(1e-3));
    }
  }

  @Property(tries = 250, seed = "15")
  void noOrderOfTheStockDoesWithFewerPumpsOrABetterMargin(@ForAll long seed) {
    Relay relay = new Relay(seed);
    String stock =
        IntStream.range(0, relay.types.size())
            .mapToObj(n -> "p" + n + ": " + relay.types.get(n).owned)
            .collect(Collectors.joining(", ", "stock: {pumps: {", "}}\n"));
    relay.agrees(
        stock + relay.text("stock", ""),
        relay.types,
        order ->
            order.stream()
                .allMatch(
                    type -> Collections.frequency(order, type) <= relay.types.get(type).owned));
  }

  @Property(tries = 250, seed = "16")
  void aListIsTakenFromItsStartWithNoneSkipped(@ForAll long seed) {
    Relay relay = new Relay(seed);
    List<Integer> list = relay.random.ints(5, 0, relay.types.size()).boxed().toList();
    relay.agrees(
        relay.text(list.stream().map(type -> "p" + type).toList().toString(), ""),
        list.stream().map(relay.types::get).toList(),
        order -> order.size() <= list.size() && order.equals(list.subList(0, order.size())));
  }

  @Property(tries = 250, seed = "17")
  void pumpsAtFixedPlacesPassOnlyWhereSomeOrderOfThemWorks(@ForAll long seed) {
    Relay relay = new Relay(seed);
    int owned = relay.types.stream().mapToInt(Type::owned).sum();
    List<Integer> places =
        IntStream.range(0, relay.heights.length)
            .filter(i -> i == 0 || (!relay.barred[i] && relay.random.nextBoolean()))
            .limit(owned)
            .boxed()
            .toList();
    String yaml =
        IntStream.range(0, relay.types.size())
                .mapToObj(n -> "p" + n + ": " + relay.types.get(n).owned)
                .collect(Collectors.joining(", ", "stock: {pumps: {", "}}\n"))
            + relay.text(
                "stock", ", pumps_at: " + places.stream().map(i -> 100 * i + " m").toList());
    boolean works =
        relay
            .placements()
            .filter(
                at -> IntStream.range(0, at.length).allMatch(i -> at[i] >= 0 == places.contains(i)))
            .filter(
                at ->
                    IntStream.range(0, relay.types.size())
                        .allMatch(
                            type ->
                                Arrays.stream(at).filter(each -> each == type).count()
                                    <= relay.types.get(type).owned))
            .anyMatch(at -> relay.margin(at, relay.types) >= 0);
    assertThat(Fixtures.withoutAdvice(yaml).systems().get(0).status() == Status.OK)
        .as(yaml)
        .isEqualTo(works);
  }
}
