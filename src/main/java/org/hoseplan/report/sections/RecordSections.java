package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
import org.hoseplan.report.Paperwork;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.Topic;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;

/** The sections that put a report on record: who, from what, on which assumptions. */
final class RecordSections {
  private static final int MOST_IDS = 4;
  private static final int MOST_SWEPT_INPUTS = 30;

  private RecordSections() {}

  static List<Block> notices(Subject subject, IntPredicate printable) {
    List<Message> notices = new ArrayList<>(subject.evaluation.notices());
    // The answer already gives the reason why a system is infeasible.
    boolean explained = !subject.evaluation.isSweep();
    notices.removeIf(notice -> explained && Remarks.bare(notice).key().startsWith("infeasible."));
    if (subject.template.topics().contains(Topic.ANSWER)) {
      notices.removeAll(AnswerSection.beforeTheMap(subject));
    }
    subject.paperwork.unprintable(usersText(subject), printable).ifPresent(notices::add);
    VerdictGrounds.removeTold(subject, notices);
    notices.sort(Comparator.comparingInt(Remarks::weight));
    return Remarks.said(subject.words, notices).stream().map(Block::item).toList();
  }

  private static Stream<String> usersText(Subject subject) {
    return Stream.concat(
        subject.scenario.systems().stream().map(HoseSystem::name),
        subject.layouts().stream()
            .flatMap(layout -> layout.links().stream())
            .flatMap(link -> Stream.of(link.id(), link.label().type(), link.label().citation())));
  }

  private static String ids(Subject subject, Collection<String> ids) {
    return subject.several()
        ? ""
        : Phrases.some(ids.stream().map(subject.words::step).toList(), MOST_IDS);
  }

  /** What a step is, with the name to look it up by where its words leave that out. */
  private static String inCatalogue(Words words, Link link) {
    String what = words.describeOne(link);
    String type = link.label().type();
    return type.matches("(?:us|suction|large|small)-\\S+") && !what.contains(type)
        ? what + " (" + type + ")"
        : what;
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
                    inCatalogue(words, link),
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
    double flow = 0;
    double pressure = 0;
    for (Subject.Shown system : subject.shown) {
      Solution.Residuals found = system.findings().solution().residuals();
      flow = Math.max(flow, Unit.LPM.fromSi(found.flow()));
      pressure = Math.max(pressure, found.pressure());
    }
    return subject.paperwork.provenance(
        subject.shown.isEmpty()
            ? List.of()
            : List.of(
                Block.note(
                    words.say(
                        "text.audited",
                        words.number(Math.floor(1000 * flow + 1) / 1000, 3),
                        words.number(Math.floor(pressure + 1), 0)))));
  }
}
