package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Relay;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;

/** The sections that put a report on record: who, from what, on which assumptions. */
final class RecordSections {
  private static final int MOST_IDS = 8;
  private static final int MOST_SWEPT_INPUTS = 30;

  private RecordSections() {}

  static List<Block> notices(Subject subject, IntPredicate printable) {
    List<Message> notices = new ArrayList<>(subject.evaluation.notices());
    // The answer already gives the reason why a system is infeasible.
    boolean explained = !subject.evaluation.isSweep();
    notices.removeIf(
        notice ->
            explained
                && (notice.key().equals("text.about") ? (Message) notice.values().get(1) : notice)
                    .key()
                    .startsWith("infeasible."));
    subject.paperwork.unprintable(usersText(subject), printable).ifPresent(notices::add);
    return Block.items(subject.words, notices);
  }

  private static Stream<String> usersText(Subject subject) {
    return Stream.concat(
        subject.scenario.systems().stream().map(HoseSystem::name),
        subject.layouts().stream()
            .flatMap(layout -> layout.links().stream())
            .flatMap(link -> Stream.of(link.id(), link.label().type(), link.label().citation())));
  }

  private static String ids(Subject subject, Collection<String> ids) {
    return subject.several() ? "" : Phrases.some(ids, MOST_IDS);
  }

  static List<Block> inputs(Subject subject) {
    Words words = subject.words;
    Map<List<String>, Set<String>> users = new LinkedHashMap<>();
    for (Layout layout : subject.layouts()) {
      for (Link link : layout.links()) {
        if (link.part() instanceof Demand && subject.evaluation.isSweep()) {
          continue;
        }
        if (link.part() instanceof Relay relay) {
          Label hose = relay.hoseLabel();
          users
              .computeIfAbsent(
                  List.of(
                      words.say("kind.hose") + " " + hose.type(),
                      words.say(hose.basis()),
                      Paperwork.cited(words, hose.citation(), hose.confidence())),
                  key -> new LinkedHashSet<>())
              .add(link.id());
        }
        Label label = link.label();
        String limit =
            link.part() instanceof Hose hose && hose.type().maxPressure().isPresent()
                ? "; "
                    + words.say(
                        "text.rated_to",
                        Measure.PRESSURE.of(hose.type().maxPressure().getAsDouble()))
                : "";
        users
            .computeIfAbsent(
                List.of(
                    words.describeOne(link),
                    words.say(label.basis()) + limit,
                    Paperwork.cited(words, label.citation(), label.confidence())),
                key -> new LinkedHashSet<>())
            .add(link.id());
      }
    }
    TableBuilder table =
        subject
            .table()
            .text("col.steps")
            .ifUsed()
            .text("col.what")
            .text("col.basis")
            .text("col.source");
    int most = subject.evaluation.isSweep() ? MOST_SWEPT_INPUTS : users.size();
    users.entrySet().stream()
        .limit(most)
        .forEach(
            user ->
                table.row(
                    ids(subject, user.getValue()),
                    user.getKey().get(0),
                    user.getKey().get(1),
                    user.getKey().get(2)));
    return users.size() > most
        ? subject.noted(table.build(), "text.first_only", most)
        : table.build();
  }

  static List<Block> assumptions(Subject subject) {
    Words words = subject.words;
    Set<Message> general =
        new LinkedHashSet<>(List.of(Message.of("assume.water"), Message.of("assume.pressures")));
    for (HoseSystem system :
        subject.scenario.systems().stream().limit(Subject.MOST_DETAILED).toList()) {
      general.add(Message.of("assume.height", Measure.GRADIENT.of(system.weight())));
      general.add(
          Message.of(
              !system.asksNeed()
                  ? "assume.delivered"
                  : system.gated() ? "assume.gated" : "assume.free"));
    }
    general.add(Message.of("assume.limits"));
    if (subject.scenario.systems().stream().allMatch(system -> system.layout().isLoneHydrant())) {
      general = Set.of(Message.of("assume.flow_test"));
    }
    List<Block> blocks = new ArrayList<>(Block.items(words, general));
    Map<List<String>, Set<String>> users = new LinkedHashMap<>();
    for (Layout layout : subject.layouts()) {
      layout.links().stream()
          .filter(link -> !link.label().defaults().isEmpty())
          .forEach(
              link ->
                  users
                      .computeIfAbsent(
                          List.of(
                              words.describeOne(link),
                              link.label().defaults().stream()
                                  .map(words::say)
                                  .collect(Collectors.joining("; "))),
                          key -> new LinkedHashSet<>())
                      .add(link.id()));
    }
    TableBuilder table =
        subject.table().text("col.steps").ifUsed().text("col.what").text("col.defaults");
    users.entrySet().stream()
        .limit(subject.evaluation.isSweep() ? MOST_SWEPT_INPUTS : users.size())
        .forEach(
            user ->
                table.row(
                    ids(subject, user.getValue()), user.getKey().get(0), user.getKey().get(1)));
    blocks.addAll(table.build());
    return blocks;
  }

  static List<Block> provenance(Subject subject) {
    Words words = subject.words;

    TableBuilder residuals =
        subject
            .table()
            .text("col.system")
            .figure("col.iterations", Measure.COUNT)
            .column(words.say("col.flow_residual") + " (l/min)", true, Measure.NUMBER)
            .column(words.say("col.pressure_residual") + " (Pa)", true, Measure.NUMBER);
    for (Subject.Shown system : subject.shown) {
      Solution.Residuals found = system.findings().solution().residuals();
      residuals.row(
          system.name(),
          found.iterations(),
          words.cell(Unit.LPM.fromSi(found.flow()), 6),
          words.cell(found.pressure(), 4));
    }
    return subject.paperwork.provenance(residuals.build());
  }
}
