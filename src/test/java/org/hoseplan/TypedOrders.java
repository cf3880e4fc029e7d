package org.hoseplan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** Types a plan's orders into its scenario, knowing only the text and the JSON result. */
public final class TypedOrders {
  private final Results results;
  private final Map<String, Object> root;
  private final List<List<Map<String, Object>>> lays = new ArrayList<>();

  private TypedOrders(String plan, Results results) {
    this.results = results;
    root = new Yaml().load(plan);
  }

  /**
   * Scenarios of what is delivered. A line that is throttled into a tank ends one, and the pump
   * behind it begins the next.
   */
  public static List<String> scenarios(String plan, Results results) {
    TypedOrders typed = new TypedOrders(plan, results);
    typed.lays.add(typed.lay(stepsOf(typed.root.get("lay"))));
    return typed.lays.stream()
        .map(
            lay -> {
              Map<String, Object> own = new LinkedHashMap<>(typed.root);
              own.put("lay", lay);
              return new Yaml().dump(own);
            })
        .toList();
  }

  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> stepsOf(Object list) {
    return (List<Map<String, Object>>) list;
  }

  private Optional<Map<String, Object>> order(String list, String key, Object id) {
    return stepsOf(results.at("systems.0.orders." + list)).stream()
        .filter(order -> order.get(key).equals(id))
        .findFirst();
  }

  private List<Map<String, Object>> lay(List<Map<String, Object>> written) {
    List<Map<String, Object>> steps =
        written.stream()
            .flatMap(step -> step.containsKey("relay") ? stages(step).stream() : Stream.of(step))
            .toList();
    List<Map<String, Object>> typed = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Map<String, Object> step = new LinkedHashMap<>(steps.get(i));
      Map<String, Object> gate = order("gates", "step", step.get("id")).orElse(Map.of());
      if (gate.containsKey("flow_lpm")) {
        if (gate.get("flow_lpm").equals(0.0)) {
          typed.add(Map.of("nozzle", "CM", "closed", true));
          break;
        }
        typed.add(Map.of("demand", gate.get("flow_lpm") + " l/min"));
        lays.add(lay(steps.subList(i + 1, steps.size())));
        break;
      }
      if (gate.containsKey("set_kpa")) {
        typed.add(Map.of("limiter", "custom", "pressure", gate.get("set_kpa") + " kPa"));
      }
      order("pumps", "id", step.get("id"))
          .ifPresent(order -> step.put("pressure", order.get("set_kpa") + " kPa"));
      order("hoses", "id", step.get("id"))
          .ifPresent(order -> step.put("length", order.get("laid_m") + " m"));
      step.computeIfPresent(
          "branches",
          (key, branches) ->
              ((List<?>) branches).stream().map(branch -> lay(stepsOf(branch))).toList());
      typed.add(step);
    }
    return typed;
  }

  /** A relay as the pumps, hoses and tanks that the result lists for it. */
  private List<Map<String, Object>> stages(Map<String, Object> relay) {
    List<Object> heights =
        new ArrayList<>((List<?>) results.at("systems.0.relays.0.stations.*.height_m"));
    heights.add(results.at("systems.0.relays.0.route.end_m"));
    List<Map<String, Object>> steps = new ArrayList<>();
    int pumps = 0;
    for (Map<String, Object> listed : stepsOf(results.at("systems.0.steps"))) {
      if (listed.get("id").toString().startsWith(relay.get("id") + " ")) {
        Map<String, Object> step = new LinkedHashMap<>(Map.of("id", listed.get("id")));
        switch (listed.get("kind").toString()) {
          case "pump" -> {
            step.put("pump", relay.get("relay"));
            step.compute("curve", (key, none) -> relay.get(key));
            if (pumps++ > 0) {
              step.put("min_inlet", "1.5 at");
            }
          }
          case "hose" ->
              step.putAll(
                  Map.of(
                      "hose",
                      relay.get("hose"),
                      "max_pressure",
                      relay.get("max_pressure"),
                      "rise",
                      ((Double) heights.get(pumps) - (Double) heights.get(pumps - 1)) + " m"));
          default -> step.put("tank", "custom");
        }
        steps.add(step);
      }
    }
    return steps;
  }
}
