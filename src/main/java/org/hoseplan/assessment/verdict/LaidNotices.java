package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The notices of a plan that has orders. */
final class LaidNotices {
  /** The notices that rounded settings can bring or make worse. Value 0 of each is its subject. */
  private static final Set<String> AS_LAID =
      Set.of(
          "notice.reaction",
          "notice.beyond_test",
          "notice.beyond_tests",
          "notice.beyond_table",
          "notice.below_square",
          "notice.beyond_curve",
          "notice.before_curve",
          "notice.pump_idle");

  private LaidNotices() {}

  /** As the crews lay it, where that has something to say of a step; otherwise as calculated. */
  static List<Message> of(Findings calculated, Orders orders) {
    Findings laid = orders.laid();
    Map<List<Object>, Message> asLaid = new LinkedHashMap<>();
    Notices.ofSteps(laid).stream()
        .filter(notice -> AS_LAID.contains(notice.key()))
        .forEach(notice -> asLaid.putIfAbsent(topic(notice), notice));
    List<Message> notices = new ArrayList<>();
    for (Message notice : Notices.of(calculated, laid)) {
      if (notice.key().equals("notice.pump_idle") && !asLaid.containsKey(topic(notice))) {
        continue;
      }
      notices.add(
          AS_LAID.contains(notice.key())
              ? Objects.requireNonNullElse(asLaid.remove(topic(notice)), notice)
              : notice);
    }
    notices.addAll(asLaid.values());
    notices.removeIf(
        notice ->
            notice.key().equals("notice.gate_at_outlet")
                && orders.gates().stream()
                    .noneMatch(
                        gate ->
                            notice.values().get(0).equals(laid.layout().link(gate.link()).id())));
    for (int i : Orders.flooded(calculated, laid)) {
      notices.add(
          Message.of(
              "notice.more_as_laid",
              laid.layout().link(i).id(),
              Measure.FLOW.of(laid.solution().state(i).flow()),
              Measure.FLOW.of(calculated.solution().state(i).flow())));
    }
    return notices;
  }

  private static List<Object> topic(Message notice) {
    return List.of(notice.key(), notice.values().get(0));
  }
}
