package org.hoseplan.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hoseplan.model.part.Hose;

/**
 * What a brigade owns, by the names of its types. Of a type that is not listed, nothing is known.
 */
public record Stock(Map<String, Integer> pumps, Map<String, Integer> sections) {
  public static final Stock NONE = new Stock(Map.of(), Map.of());

  public boolean isEmpty() {
    return pumps.isEmpty() && sections.isEmpty();
  }

  /** What a layout without relays takes. */
  public static Stock usedIn(Layout layout) {
    Stock used = new Stock(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Link link : layout.links()) {
      if (link.kind() == Kind.PUMP) {
        used.pumps.merge(link.label().type(), 1, Integer::sum);
      }
      if (link.kind() == Kind.HOSE && link.part() instanceof Hose hose) {
        used.sections.merge(link.label().type(), hose.sections(), Integer::sum);
      }
    }
    return used;
  }
}
