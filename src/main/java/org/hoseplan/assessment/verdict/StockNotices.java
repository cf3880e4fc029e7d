package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Stock;
import org.hoseplan.model.part.Hose;
import org.hoseplan.units.Message;

/** What the stock leaves open: reserves that it cannot cover, and types that it does not list. */
final class StockNotices {
  private StockNotices() {}

  static List<Message> of(Findings findings) {
    Policy policy = findings.policy();
    Stock owned = policy.stock();
    if (owned.isEmpty()) {
      return List.of();
    }
    Stock used = Stock.usedIn(findings.layout());
    List<Message> notices = new ArrayList<>();
    int working = findings.pumps().size();
    // Any pump that is left over can be the reserve.
    int sparePumps =
        owned.pumps().entrySet().stream()
            .mapToInt(
                type -> Math.max(0, type.getValue() - used.pumps().getOrDefault(type.getKey(), 0)))
            .sum();
    if (!owned.pumps().isEmpty() && sparePumps < policy.sparePumps(working)) {
      notices.add(Message.of("notice.spare_pumps", sparePumps, policy.sparePumps(working)));
    }
    if (!owned.pumps().isEmpty() && sparePumps < findings.shuttles().size()) {
      notices.add(Message.of("notice.no_fill_pump"));
    }
    Map<String, Double> layFlat = new LinkedHashMap<>();
    for (Link link : findings.layout().links()) {
      if (link.kind() == Kind.HOSE && link.part() instanceof Hose hose && !hose.type().rigid()) {
        layFlat.merge(link.label().type(), hose.lines() * hose.length(), Double::sum);
      }
    }
    layFlat.forEach(
        (type, metres) -> {
          int spare =
              owned.sections().getOrDefault(type, 0) - used.sections().getOrDefault(type, 0);
          if (owned.sections().containsKey(type)
              && spare >= 0
              && spare < policy.spareSections(metres)) {
            notices.add(
                Message.of("notice.spare_sections", type, spare, policy.spareSections(metres)));
          }
        });
    List<String> unlisted =
        Stream.concat(
                used.pumps().keySet().stream()
                    .filter(type -> !owned.pumps().isEmpty() && !owned.pumps().containsKey(type)),
                layFlat.keySet().stream()
                    .filter(
                        type -> !owned.sections().isEmpty() && !owned.sections().containsKey(type)))
            .toList();
    if (!unlisted.isEmpty()) {
      notices.add(Message.of("notice.not_in_stock", String.join(", ", unlisted)));
    }
    return notices;
  }
}
