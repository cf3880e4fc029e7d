package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.Stock;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.hoseplan.units.Unit;

/** Puts a revision that works into words, with what comes of it. */
final class AdviceText {
  private AdviceText() {}

  static Message of(Assessment original, Trials.Trial trial) {
    Findings findings = Objects.requireNonNull(trial.result().findings());
    Layout layout = trial.result().system().layout();
    List<Message> sentences = new ArrayList<>();
    Revision.Insertion inserted = trial.revision().inserted();
    if (inserted != null && inserted.kind() == Kind.LIMITER) {
      Limiter limiter = (Limiter) layout.link(layout.indexOf(inserted.id()).orElseThrow()).part();
      sentences.add(
          Message.of(
              "advice.limiter",
              inserted.hose(),
              Measure.LENGTH.of(inserted.distance()),
              Measure.PRESSURE.of(limiter.setting())));
    } else if (inserted != null && inserted.kind() == Kind.TANK) {
      sentences.add(
          Message.of("advice.break_tank", inserted.hose(), Measure.LENGTH.of(inserted.distance())));
    } else if (inserted != null) {
      int pump = findings.layout().indexOf(inserted.id()).orElseThrow();
      sentences.add(
          Message.of(
              inserted.like().isEmpty() ? "advice.booster" : "advice.booster_like",
              inserted.hose(),
              Measure.LENGTH.of(inserted.distance()),
              trial
                  .result()
                  .crewOrders()
                  .flatMap(orders -> orders.of(pump))
                  .map(order -> Measure.ORDER.of(order.pressure()))
                  .orElse(Measure.PRESSURE.of(findings.solution().state(pump).outlet())),
              inserted.like().isEmpty()
                  ? Measure.FLOW.of(findings.solution().state(pump).flow())
                  : inserted.like()));
    }
    trial.revision().changes().stream()
        .filter(change -> inserted == null || !change.step().equals(inserted.id()))
        .forEach(
            change -> {
              Part part = layout.link(layout.indexOf(change.step()).orElseThrow()).part();
              sentences.addAll(
                  change.key().equals(Revision.PRESSURES)
                      ? ofTypes(original, change.step(), (Relay) part)
                      : List.of(of(change, part)));
            });
    List<String> borrowed = borrowed(original, findings);
    if (!borrowed.isEmpty()) {
      sentences.add(Message.of("advice.borrow", String.join(", ", borrowed)));
    }
    if (!findings.relays().isEmpty()) {
      sentences.add(Message.of("advice.then_pumps", RelayPlan.pumpsOf(findings.relays()).size()));
    } else if (trial.result().system().asksNeed()
        && (original.findings() == null
            || Math.abs(original.findings().peak() - findings.peak()) > 1000)) {
      sentences.add(Message.of("advice.then_pressure", highestSetting(trial.result(), findings)));
    }
    trial.result().doubts().stream()
        .filter(doubt -> doubt.ground() != Doubt.Ground.STOCK || borrowed.isEmpty())
        .findFirst()
        .ifPresent(doubt -> sentences.add(Message.of("advice.then_unproven", doubt.reason())));
    return sentences.stream().reduce((a, b) -> Message.of("text.both", a, b)).orElseThrow();
  }

  /**
   * The types of pump and hose that a revision brings in, and that a stated stock does not list.
   */
  static List<String> borrowed(Assessment original, Findings revised) {
    Stock owned = revised.policy().stock();
    Set<String> before = new HashSet<>();
    for (Link link : original.system().layout().links()) {
      before.add(link.label().type());
      if (link.part() instanceof Relay relay) {
        before.add(relay.hoseLabel().type());
        relay.fleet().types().forEach(type -> before.add(type.label().type()));
      }
    }
    Stock used = Stock.usedIn(revised.layout());
    return Stream.concat(
            unlisted(used.pumps(), owned.pumps()), unlisted(used.sections(), owned.sections()))
        .filter(type -> !before.contains(type))
        .toList();
  }

  private static Stream<String> unlisted(Map<String, Integer> used, Map<String, Integer> owned) {
    return used.keySet().stream().filter(type -> !owned.isEmpty() && !owned.containsKey(type));
  }

  /** A sentence for each type of a relay's pumps whose pressure has changed. */
  private static List<Message> ofTypes(Assessment original, String id, Relay relay) {
    Layout layout = original.system().layout();
    List<Fleet.Type> before =
        ((Relay) layout.link(layout.indexOf(id).orElseThrow()).part()).fleet().types();
    List<Message> sentences = new ArrayList<>();
    for (int n = 0; n < before.size(); n++) {
      Fleet.Type type = relay.fleet().types().get(n);
      Setting setting = type.booster().setting();
      if (!setting.equals(before.get(n).booster().setting())) {
        sentences.add(
            Message.of(
                "advice.set_type",
                id,
                type.label().type(),
                Measure.ORDER.of(setting.held().orElseThrow())));
      }
    }
    return sentences;
  }

  private static Quantity highestSetting(Assessment result, Findings findings) {
    return result
        .crewOrders()
        .map(orders -> Measure.ORDER.of(orders.laid().peak()))
        .orElse(Measure.SETTING.of(findings.peak()));
  }

  private static Message of(Revision.Change change, Part part) {
    String step = change.step();
    return switch (change.key()) {
      case "pressure" -> Message.of(settingKey(part), step, amount(change));
      case "volume" -> Message.of("advice.provide", step, amount(change));
      case "demand" -> Message.of("advice.demand", step, amount(change));
      case "length" -> Message.of("advice.lengthen", step, amount(change));
      case "sections" ->
          Message.of("advice.lengthen", step, Measure.LENGTH.of(((Hose) part).length()));
      case "lines" -> Message.of("advice.lines", step, change.value());
      case "hose" -> Message.of("advice.hose", step, change.value());
      case "pump", "relay" -> Message.of("advice.pump", step, change.value());
      case "tankers" -> {
        List<Source.Tankers> fleet = ((Source.Shuttle) part).fleet();
        yield Message.of(
            "advice.tankers",
            step,
            fleet.stream().mapToInt(Source.Tankers::count).sum(),
            Measure.VOLUME.of(
                fleet.stream().mapToDouble(Source.Tankers::volume).max().orElseThrow()));
      }
      case "fill_points" -> Message.of("advice.fill_points", step, change.value());
      case "dump_points" -> Message.of("advice.dump_points", step, change.value());
      default -> throw new IllegalArgumentException(change.key());
    };
  }

  private static Amount amount(Revision.Change change) {
    String[] halves = change.value().split(" ", 2);
    return new Amount(Double.parseDouble(halves[0]), Objects.requireNonNull(Unit.named(halves[1])));
  }

  private static String settingKey(Part part) {
    return switch (part.role()) {
      case PUMP -> "advice.set_pump";
      case RELAY -> "advice.set_relay";
      case NOZZLE -> "advice.run_nozzle";
      case LIMITER -> "advice.set_limiter";
      case HOSE,
          RESTRICTION,
          INDUCTOR,
          FIXED,
          OPEN_WATER,
          TANK,
          HYDRANT,
          SHUTTLE,
          BREAK_TANK,
          DEMAND ->
          "advice.provide";
    };
  }
}
