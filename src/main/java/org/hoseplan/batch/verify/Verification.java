package org.hoseplan.batch.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Rendering;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.report.pdf.Attachments;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * A report's recorded results set against a fresh calculation from its own attachments.
 *
 * @param version of the hoseplan that made the report
 * @param evaluation the fresh one; null where the attachments do not allow it
 * @param differences empty where the results stand
 * @param remarks for a report of an older release: what has been corrected or doubted since
 */
public record Verification(
    String version,
    List<InputFile> inputs,
    @Nullable Evaluation evaluation,
    List<Message> differences,
    List<Message> remarks) {
  private static final int MOST_ATTACHED_BYTES = 64 << 20;

  public static Verification of(Path pdf) throws InputException {
    Place place = Place.startOf(pdf.toString());
    try {
      List<InputFile> attached =
          Attachments.of(Folder.bytes(pdf, place, MOST_ATTACHED_BYTES), MOST_ATTACHED_BYTES);
      InputFile results =
          attached.stream()
              .filter(file -> file.name().equals(Rendering.RESULTS))
              .findFirst()
              .orElse(null);
      if (results == null
          || !(JsonTree.read(results.content()) instanceof Map<?, ?> recorded)
          || !(recorded.get("inputs") instanceof List<?> inputs)
          || inputs.isEmpty()
          || !(recorded.get("systems") instanceof List<?>)) {
        throw new InputException(place, Message.of("verify.no_results"));
      }
      if (recorded.get("format") instanceof Double format && format > Scenario.FORMAT) {
        throw new InputException(place, Message.of("verify.newer"));
      }
      return check(recorded, inputs, attached);
    } catch (IOException e) {
      throw new InputException(
          place, Message.of("verify.unreadable", String.valueOf(e.getMessage())));
    }
  }

  private static Verification check(Map<?, ?> recorded, List<?> listed, List<InputFile> attached)
      throws IOException {
    String version = String.valueOf(recorded.get("version"));
    List<Message> differences = new ArrayList<>();
    List<InputFile> inputs = new ArrayList<>();
    for (Object entry : listed) {
      Map<?, ?> input = entry instanceof Map<?, ?> map ? map : Map.of();
      String name = String.valueOf(input.get("name"));
      if (Boolean.FALSE.equals(input.get("carried"))) {
        // The record of the map has its SHA-256, which the comparison holds against this one.
        continue;
      }
      attached.stream()
          .filter(
              file ->
                  file.sha256()
                      .equals(input.get(input.containsKey("row_sha256") ? "row_sha256" : "sha256")))
          .findFirst()
          .ifPresentOrElse(
              file -> inputs.add(new InputFile(name, file.content())),
              () ->
                  differences.add(
                      Message.of(
                          "verify.changed_file",
                          input.containsKey("row_sha256")
                              ? name + ScenarioFile.ROW_ENDING
                              : name)));
    }
    Evaluation evaluation = differences.isEmpty() ? recompute(inputs, recorded, differences) : null;
    List<Message> remarks = new ArrayList<>();
    if (evaluation != null) {
      Corrections corrections = Corrections.since(version);
      RecordComparison comparison = RecordComparison.of(recorded, evaluation, corrections);
      differences.addAll(comparison.differences);
      if (!differences.isEmpty() || !comparison.corrected.isEmpty()) {
        corrections.bearingOn(evaluation).forEach(remarks::add);
      }
      remarks.addAll(comparison.doubted);
      comparison.corrected.forEach(figure -> remarks.add(Message.of("correction.figure", figure)));
    }
    return new Verification(
        version, List.copyOf(inputs), evaluation, List.copyOf(differences), List.copyOf(remarks));
  }

  private static @Nullable Evaluation recompute(
      List<InputFile> inputs, Map<?, ?> recorded, List<Message> differences) {
    String row = String.valueOf(recorded.get("row"));
    // The report's units may have come from the command line.
    Optional<GaugeSteps> gauge = GaugeSteps.named(String.valueOf(recorded.get("gauge_unit")));
    try {
      ScenarioFile file = ScenarioFile.read(Folder.of(inputs), inputs.get(0).name());
      Optional<Scenario> scenario =
          file.scenarios().stream().filter(each -> each.row().equals(row)).findFirst();
      if (scenario.isEmpty()) {
        differences.add(Message.of("verify.no_scenario"));
        file.faults().forEach(fault -> differences.add(placed(fault)));
      }
      return scenario.map(own -> Evaluation.of(gauge.map(own::withGauge).orElse(own))).orElse(null);
    } catch (InputException e) {
      e.faults().forEach(fault -> differences.add(placed(fault)));
      return null;
    }
  }

  private static Message placed(Diagnostic fault) {
    return Message.of("text.about", fault.place().toString(), fault.message());
  }
}
