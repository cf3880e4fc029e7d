package org.hoseplan.report.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.decision.Decision;
import org.hoseplan.assessment.decision.Service;
import org.hoseplan.assessment.decision.Standing;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** What a decision shows, in sentences. Each is drawn from the figures that it names. */
public record DecisionText(Decision decision) {
  private static final int MOST_NAMED = 12;

  private static String named(List<String> ids) {
    return Phrases.some(ids, MOST_NAMED);
  }

  /** The best standard, or those that tie for that. */
  public Message headline() {
    Standing standing = decision.standing();
    int best = standing.order().get(0);
    String first =
        standing.order().stream()
            .filter(other -> standing.between(best, other) == Standing.Ground.NONE)
            .map(decision::name)
            .collect(Collectors.joining(" = "));
    return standing.served(best) == 0
        ? Message.of("choice.none")
        : Message.of("choice.first", first, standing.served(best), decision.sites().size());
  }

  /** Why each is ahead of the next, and the sites that decide. */
  List<Message> grounds() {
    Standing standing = decision.standing();
    List<Integer> order = standing.order();
    List<Message> said = new ArrayList<>();
    for (int place = 1;
        place < order.size() && standing.served(order.get(place - 1)) > 0;
        place++) {
      said.add(between(order.get(place - 1), order.get(place)));
    }
    List<String> unserved =
        decision.where(services -> services.stream().noneMatch(Service::serves));
    if (!unserved.isEmpty()) {
      said.add(Message.of("choice.unserved", named(unserved)));
    }
    return said;
  }

  private Message between(int ahead, int behind) {
    Standing standing = decision.standing();
    Standing.Ground ground = standing.between(ahead, behind);
    BiFunction<String, Measure, Message> by =
        (key, measure) ->
            Message.of(
                key,
                decision.name(ahead),
                decision.name(behind),
                measure.of(standing.figure(ahead, ground)),
                measure.of(standing.figure(behind, ground)));
    Message said =
        switch (ground) {
          case SITES -> by.apply("choice.by_sites", Measure.COUNT);
          case PUMPS -> by.apply("choice.by_pumps", Measure.COUNT);
          case PRESSURE -> by.apply("choice.by_pressure", Measure.PRESSURE);
          case LOSS -> by.apply("choice.by_loss", Measure.PRESSURE);
          case FLOW -> by.apply("choice.by_flow", Measure.FLOW);
          case NONE -> by.apply("choice.tie", Measure.COUNT);
        };
    for (List<Integer> pair : List.of(List.of(ahead, behind), List.of(behind, ahead))) {
      int one = pair.get(0);
      int other = pair.get(1);
      List<String> only =
          decision.where(services -> services.get(one).serves() && !services.get(other).serves());
      List<String> fewer =
          decision.where(
              services ->
                  services.get(one).serves()
                      && services.get(other).serves()
                      && services.get(one).working().pumps()
                          < services.get(other).working().pumps());
      said =
          only.isEmpty()
              ? said
              : Message.of(
                  "text.both", said, Message.of("choice.only", decision.name(one), named(only)));
      said =
          fewer.isEmpty()
              ? said
              : Message.of(
                  "text.both", said, Message.of("choice.fewer", decision.name(one), named(fewer)));
    }
    return said;
  }

  /** Whether the order survives the hoses' ranges, in one sentence. */
  public Message survival() {
    List<Decision.Upset> upsets = decision.upsets();
    return Message.of(
        decision.standing().served(decision.standing().order().get(0)) == 0
            ? "choice.no_order"
            : !decision.tested()
                ? "choice.untested"
                : upsets.isEmpty()
                    ? "choice.holds"
                    : upsets.get(0).ahead() == decision.standing().order().get(0)
                        ? "choice.open"
                        : "choice.first_holds");
  }

  /** How the order turns round, and the sites that may be lost. */
  List<Message> risks() {
    List<Message> said = new ArrayList<>();
    for (Decision.Upset upset : decision.upsets()) {
      String ends =
          Stream.concat(
                  upset.high().stream().map(hose -> hose.name() + " ↑"),
                  upset.low().stream().map(hose -> hose.name() + " ↓"))
              .collect(Collectors.joining(", "));
      said.add(
          Message.of(
              "choice.upset", decision.name(upset.behind()), decision.name(upset.ahead()), ends));
    }
    for (int standard : decision.standing().order()) {
      if (!decision.atRisk(standard).isEmpty()) {
        said.add(
            Message.of(
                "choice.at_risk", decision.name(standard), named(decision.atRisk(standard))));
      }
    }
    return said;
  }

  /** What to know before the order means anything. */
  public List<Message> cautions() {
    return decision.unequalFlows() ? List.of(Message.of("choice.unequal")) : List.of();
  }
}
