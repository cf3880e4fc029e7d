package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.units.Message;

/** Finds the rules that a lay names but does not put to the test. */
final class RuleDoubts {
  private RuleDoubts() {}

  static List<Doubt> of(Findings findings) {
    Layout layout = findings.layout();
    List<Integer> ruled =
        IntStream.range(0, layout.size())
            .filter(i -> layout.link(i).rule() != null)
            .boxed()
            .toList();
    Predicate<Integer> shut =
        i -> layout.link(i).part() instanceof Outlet outlet && outlet.closed();
    boolean allShut = ruled.stream().allMatch(shut);
    // Only what is held to a rule itself is known to load the supply as the rule means it to.
    Map<Boolean, Long> running =
        ruled.stream()
            .filter(
                i ->
                    findings.solution().state(i).flow() > 0
                        && Objects.requireNonNull(layout.link(i).rule()).asksFlowing())
            .collect(
                Collectors.partitioningBy(
                    i -> layout.link(i).part() instanceof Outlet, Collectors.counting()));
    List<Doubt> doubts = new ArrayList<>();
    for (int i : ruled) {
      Rule rule = Objects.requireNonNull(layout.link(i).rule());
      String step = findings.stepOf(i);
      long atOnce = Math.max(1, running.getOrDefault(layout.link(i).part() instanceof Outlet, 0L));
      if (allShut && rule.asksFlowing()) {
        // A shut outlet's rule is held only against its static pressure, which is no audit by
        // itself.
        doubts.add(new Doubt(step, Doubt.Ground.SHUT, Message.of("doubt.shut", step)));
      } else if (!shut.test(i) && atOnce < rule.atOnce()) {
        doubts.add(
            new Doubt(
                step,
                Doubt.Ground.AT_ONCE,
                Message.of("doubt.at_once", step, rule.name(), rule.atOnce(), (int) atOnce)));
      }
    }
    return doubts;
  }
}
