package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Scenario;
import org.hoseplan.units.Message;

/** A scenario with the verdict on each of its systems, in the order written. */
public record Evaluation(Scenario scenario, List<Assessment> systems) {
  private static final int WORTH_SHARING = 200;

  public static Evaluation of(Scenario scenario) {
    List<HoseSystem> systems = scenario.systems();
    Stream<HoseSystem> stream =
        systems.size() > WORTH_SHARING ? systems.parallelStream() : systems.stream();
    return new Evaluation(
        scenario, stream.map(system -> Assessment.of(system, scenario.policy())).toList());
  }

  /** The worst of the systems' verdicts. */
  public Status status() {
    return systems.stream().map(Assessment::status).max(Comparator.naturalOrder()).orElseThrow();
  }

  public boolean isSweep() {
    return systems.stream().anyMatch(each -> each.system().variant() != null);
  }

  /**
   * The scenario's notices and each system's. One that several systems share stands once, and a
   * kind of notice that fills a sweep is cut to its first few.
   */
  public List<Message> notices() {
    Map<Message, List<String>> holders = new LinkedHashMap<>();
    Map<String, Integer> perKind = new LinkedHashMap<>();
    int most = isSweep() ? 5 : 40;
    for (Assessment each : systems) {
      for (Message notice : each.notices()) {
        if (holders.containsKey(notice) || perKind.merge(notice.key(), 1, Integer::sum) <= most) {
          holders.computeIfAbsent(notice, key -> new ArrayList<>()).add(each.system().name());
        }
      }
    }
    List<Message> notices = new ArrayList<>(scenario.notices());
    holders.forEach(
        (notice, names) -> {
          String who =
              String.join("; ", names.subList(0, Math.min(3, names.size())))
                  + (names.size() > 3 ? "; …" : "");
          notices.add(
              names.size() == systems.size() ? notice : Message.of("text.about", who, notice));
        });
    int left = perKind.values().stream().mapToInt(count -> Math.max(0, count - most)).sum();
    if (left > 0) {
      notices.add(Message.of("notice.more", left));
    }
    return notices;
  }
}
