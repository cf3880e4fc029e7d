package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoseplan.assessment.advice.Advice;
import org.hoseplan.assessment.advice.Adviser;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.FlowByPumpCount;
import org.hoseplan.assessment.verdict.OtherFriction;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.geo.Position;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Shared;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Surroundings;
import org.hoseplan.units.Message;
import org.hoseplan.units.OnDemand;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with the verdict on each of its systems, in the order written.
 *
 * @param systems those of a large sweep are solved again whenever one is asked for
 * @param briefs one for each system, and always at hand
 * @param outlooks one for each system
 * @param inspection where the scenario is one, and has no systems
 * @param choice where it asks for the best source: its systems are then those of the best, if any,
 *     in their order
 */
public record Evaluation(
    Scenario scenario,
    List<Assessment> systems,
    List<Brief> briefs,
    List<Outlook> outlooks,
    Ranking ranking,
    @Nullable InspectionResult inspection,
    @Nullable SourceChoice choice) {
  /** The solutions of more systems than this are not kept. */
  private static final int MOST_KEPT = 20_000;

  private static final int WORTH_SHARING = 200;

  /** Advice and orders take many solves, so a sweep of more systems than this gets neither. */
  private static final int MOST_ADVISED = 100;

  /**
   * What lies either side of a verdict.
   *
   * @param advice for a system that is not ok
   * @param headroom for one that is, outside sweeps: the share by which friction may grow, up to 1
   * @param byPumps where a relay's greatest flow is asked for, outside sweeps: that of fewer pumps
   */
  public record Outlook(List<Advice> advice, OptionalDouble headroom, FlowByPumpCount byPumps) {
    static final Outlook NONE = new Outlook(List.of(), OptionalDouble.empty());

    public Outlook(List<Advice> advice, OptionalDouble headroom) {
      this(advice, headroom, FlowByPumpCount.NONE);
    }
  }

  public static Evaluation of(Scenario scenario) {
    Surroundings map = scenario.map();
    SourceSearch search = map == null ? null : map.search().orElse(null);
    if (search != null) {
      return ofSources(scenario, SourceChoice.of(search, scenario.policy()));
    }
    List<HoseSystem> systems = scenario.systems();
    boolean ordered =
        systems.size() <= MOST_ADVISED
            || systems.stream().allMatch(system -> system.variant() == null);
    IntFunction<Assessment> solve =
        i ->
            ordered
                ? Assessment.of(systems.get(i), scenario.policy())
                : Assessment.withoutOrders(systems.get(i), scenario.policy());
    boolean kept = systems.size() <= MOST_KEPT;
    Assessment[] assessed = new Assessment[kept ? systems.size() : 0];
    Brief[] briefs = new Brief[systems.size()];
    Outlook[] outlooks = new Outlook[systems.size()];
    Shared<List<Doubt>> doubts = new Shared<>();
    Shared<List<Message>> notices = new Shared<>();
    IntStream all = IntStream.range(0, systems.size());
    (systems.size() > WORTH_SHARING ? all.parallel() : all)
        .forEach(
            i -> {
              Assessment one = solve.apply(i);
              briefs[i] = kept ? Brief.of(one) : Brief.of(one).sharing(doubts, notices);
              outlooks[i] = outlook(one, scenario);
              if (kept) {
                assessed[i] = one;
              }
            });
    Inspection inspected = scenario.inspection();
    return new Evaluation(
        scenario.settled(systems),
        kept ? List.of(assessed) : new OnDemand<>(systems.size(), solve),
        List.of(briefs),
        List.of(outlooks),
        Ranking.of(List.of(briefs)),
        inspected == null
            ? null
            : InspectionResult.of(inspected, scenario.policy(), scenario.site().date()),
        null);
  }

  /** Only the first choice gets advice. */
  private static Evaluation ofSources(Scenario scenario, SourceChoice choice) {
    List<Assessment> assessed =
        choice.ranked().stream().map(SourceChoice.Tried::assessment).toList();
    List<Integer> order = IntStream.range(0, assessed.size()).boxed().toList();
    List<Outlook> outlooks =
        order.stream()
            .map(
                i ->
                    i == 0 || assessed.get(i).status() == Status.OK
                        ? outlook(assessed.get(i), scenario)
                        : Outlook.NONE)
            .toList();
    return new Evaluation(
        scenario.settled(assessed.stream().map(Assessment::system).toList()),
        assessed,
        assessed.stream().map(Brief::of).toList(),
        outlooks,
        new Ranking(false, order),
        null,
        choice);
  }

  /** What its report gives in full: of several sources, the first choice alone. */
  public Evaluation inFull() {
    return choice == null || systems.isEmpty()
        ? this
        : new Evaluation(
            scenario,
            systems.subList(0, 1),
            briefs.subList(0, 1),
            outlooks.subList(0, 1),
            new Ranking(false, List.of(0)),
            null,
            choice);
  }

  /** A system with its orders, which one of a large sweep gets only when they are asked for. */
  public Assessment withOrders(int index) {
    Assessment system = systems.get(index);
    return system.orders() == null
            && system.status() == Status.OK
            && system.system().variant() != null
        ? Assessment.of(system.system(), scenario.policy())
        : system;
  }

  /** Where its site lies, if that is known. */
  public @Nullable Position site() {
    return choice == null ? scenario.site().at() : choice.search().site();
  }

  /** Those of its inspection; none without one. */
  public List<HydrantResult> hydrants() {
    return inspection == null ? List.of() : inspection.hydrants();
  }

  /** Whether it asks for the best source, and none is known that could be tried. */
  public boolean sourceless() {
    return choice != null && systems.isEmpty();
  }

  private static Outlook outlook(Assessment system, Scenario scenario) {
    Findings findings = system.findings();
    boolean swept = system.system().variant() != null;
    if (system.system().greatest().isPresent()) {
      // At the greatest flow there is no headroom, and every advice would be a search of its own.
      boolean ok = system.status() == Status.OK;
      return swept
          ? Outlook.NONE
          : new Outlook(
              ok ? List.of() : Adviser.hints(system),
              ok ? OptionalDouble.of(0) : OptionalDouble.empty(),
              FlowByPumpCount.of(system));
    }
    if (findings != null && system.status() == Status.OK) {
      return swept || findings.layout().isLoneHydrant()
          ? Outlook.NONE
          : new Outlook(List.of(), new OtherFriction(findings).headroom());
    }
    return swept && scenario.systems().size() > MOST_ADVISED
        ? Outlook.NONE
        : new Outlook(Adviser.on(system, scenario), OptionalDouble.empty());
  }

  /** The worst of the systems' or the hydrants' verdicts; of sources, that of the first choice. */
  public Verdict verdict() {
    if (choice != null) {
      return systems.isEmpty() ? Verdict.NOT_PROVEN : systems.get(0).verdict();
    }
    return inspection != null
        ? inspection.verdict()
        : briefs.stream().map(Brief::verdict).max(Comparator.naturalOrder()).orElseThrow();
  }

  public boolean isSweep() {
    return briefs.stream().anyMatch(each -> each.system().variant() != null);
  }

  /**
   * The scenario's notices and each system's. One that several systems share stands once, and a
   * kind of notice that fills a sweep is cut to its first few.
   */
  public List<Message> notices() {
    Map<Message, List<String>> holders = new LinkedHashMap<>();
    Map<String, Integer> perKind = new LinkedHashMap<>();
    int most = isSweep() ? 5 : 40;
    for (Brief each : briefs) {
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
