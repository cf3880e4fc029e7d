package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Source;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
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
              Measure.PRESSURE.of(findings.solution().state(pump).outlet()),
              inserted.like().isEmpty()
                  ? Measure.FLOW.of(findings.solution().state(pump).flow())
                  : inserted.like()));
    }
    trial.revision().changes().stream()
        .filter(change -> inserted == null || !change.step().equals(inserted.id()))
        .forEach(
            change ->
                sentences.add(
                    of(change, layout.link(layout.indexOf(change.step()).orElseThrow()).part())));
    if (!findings.relays().isEmpty()) {
      sentences.add(Message.of("advice.then_pumps", findings.pumps().size()));
    } else if (trial.result().system().asksNeed()
        && (original.findings() == null
            || Math.abs(original.findings().peak() - findings.peak()) > 1000)) {
      sentences.add(Message.of("advice.then_pressure", Measure.SETTING.of(findings.peak())));
    }
    trial.result().doubts().stream()
        .findFirst()
        .ifPresent(doubt -> sentences.add(Message.of("advice.then_unproven", doubt.reason())));
    return sentences.stream().reduce((a, b) -> Message.of("text.both", a, b)).orElseThrow();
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
