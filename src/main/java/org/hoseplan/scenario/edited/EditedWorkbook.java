package org.hoseplan.scenario.edited;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.files.yaml.Offsets;
import org.hoseplan.files.yaml.YamlEdits;
import org.hoseplan.language.Language;
import org.hoseplan.request.Editable;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.StatedValue;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.scenario.template.TemplateReader;
import org.hoseplan.units.Message;

/**
 * The scenario that a workbook carries, with the edits of its input cells.
 *
 * @param files the changed scenario, then the copies that it needs, by their names
 * @param look how its reports were shown where the scenario does not say
 * @param remarks each change, and what else its user should know
 */
public record EditedWorkbook(
    ScenarioFile read, Map<String, byte[]> files, Presentation look, List<Message> remarks) {
  /** What the name of a scenario gains for the folder of its copies. */
  public static final String COPIES = "-files";

  /** A change to these asks the map for what its record does not hold. */
  private static final Pattern ASKS_MAP = Pattern.compile("map/.*|site/at|.*/within");

  /** By its name; a file that is none has its reader say so. */
  public static boolean is(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]");
  }

  /** The language of its pages, whether or not its edits have faults. */
  public static Optional<Language> languageOf(Path workbook) {
    try {
      return Language.named(
          EditedCells.carriedBy(content(workbook), workbook.toString()).look().language());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Whether it is one to hand back, sound or damaged, rather than some other table. */
  public static boolean carriesScenario(Path workbook) {
    try {
      EditedCells.carriedBy(content(workbook), workbook.toString());
      return true;
    } catch (InputException e) {
      return e.faults().stream()
          .noneMatch(fault -> fault.message().key().equals("edit.no_scenario"));
    }
  }

  private static byte[] content(Path workbook) throws InputException {
    byte[] content = Folder.bytes(workbook, Place.startOf(workbook.toString()), Limits.FILE_BYTES);
    if (FileKind.of(content) != FileKind.XLSX) {
      throw FileKind.of(content).refused(workbook.toString(), Message.of("edit.wanted"));
    }
    return content;
  }

  /**
   * Reads it, and writes nothing.
   *
   * @param scenario where the changed scenario is to go
   */
  public static EditedWorkbook read(Path workbook, Path scenario, Consumer<Path> onRead)
      throws InputException {
    onRead.accept(workbook);
    EditedCells cells = EditedCells.read(content(workbook), workbook.toString());
    List<EditedCells.Input> changed =
        cells.inputs().stream().filter(input -> input.value() != null).toList();
    String name = String.valueOf(scenario.getFileName());
    CarriedFiles files =
        new CarriedFiles(
            cells.carried().files(),
            workbook,
            scenario.toAbsolutePath().resolveSibling(""),
            ScenarioFile.stem(name) + COPIES,
            cells.inputs().stream()
                .map(input -> Map.entry(path(input), now(input)))
                .filter(value -> !value.getValue().isEmpty())
                .toList());
    YamlEdits edits = edits(cells, files, workbook);
    InputFile text = new InputFile(name, edits.text().getBytes(StandardCharsets.UTF_8));
    Map<String, byte[]> written = new LinkedHashMap<>(Map.of(name, text.content()));
    written.putAll(files.copies);
    List<Message> remarks =
        new ArrayList<>(changed.stream().map(EditedCells.Input::change).toList());
    if (changed.isEmpty()) {
      remarks.add(Message.of("edit.unchanged"));
    }
    remarks.addAll(files.remarks);
    changedSince(workbook, cells.carried().text())
        .forEach(file -> remarks.add(Message.of("edit.other_file", file)));
    try {
      return new EditedWorkbook(
          ScenarioFile.read(files.with(text, onRead), name),
          written,
          look(cells.carried().look(), changed),
          remarks);
    } catch (InputException e) {
      Offsets offsets = new Offsets(edits.text());
      throw new InputException(
          e.faults().stream()
              .map(
                  fault ->
                      fault.place().file().equals(name)
                          ? atCell(
                              cells.inputs(),
                              edits.before(offsets.of(fault.place())),
                              files.mapMissing && fault.message().key().equals("map.bad_record")
                                  ? Message.of("edit.needs_map")
                                  : fault.message())
                          : fault)
              .toList());
    }
  }

  /** The scenario of the workbook's name, beside it or above, where that is no longer this text. */
  private static Stream<Path> changedSince(Path workbook, String carried) {
    String stem = ScenarioFile.stem(String.valueOf(workbook.getFileName()));
    return Stream.of(stem + ".yaml", stem + ".yml", "../" + stem + ".yaml", "../" + stem + ".yml")
        .map(name -> workbook.resolveSibling(name).normalize())
        .filter(Files::isRegularFile)
        .limit(1)
        .filter(file -> !Text.of(file).equals(Optional.of(carried)));
  }

  private static String path(EditedCells.Input input) {
    return input.issued().spot().path();
  }

  private static String now(EditedCells.Input input) {
    return Objects.requireNonNullElse(input.value(), input.issued().value());
  }

  private static YamlEdits edits(EditedCells cells, CarriedFiles files, Path workbook)
      throws InputException {
    List<YamlEdits.Change> changes = new ArrayList<>();
    for (EditedCells.Input input : cells.inputs()) {
      if (input.value() != null && files.mapMissing && ASKS_MAP.matcher(path(input)).matches()) {
        throw new InputException(
            input.place(), Message.of("text.about", input.name(), Message.of("edit.needs_map")));
      }
      StatedValue.Spot spot = input.issued().spot();
      String value = now(input).isEmpty() ? "" : files.reference(spot.path(), now(input));
      if (input.value() != null || !value.equals(now(input))) {
        changes.add(
            new YamlEdits.Change(
                spot.offset(),
                spot.presence() == StatedValue.Presence.LEFT_OUT ? spot.key() : "",
                value));
      }
    }
    try {
      return new YamlEdits(cells.carried().text(), changes);
    } catch (InputException e) {
      throw new InputException(Place.startOf(workbook.toString()), Message.of("edit.damaged"));
    }
  }

  /**
   * A fault at its value's cell. One at a key, or at a whole step, goes to the nearest value after
   * it, or to that step's edit where it has one.
   */
  private static Diagnostic atCell(List<EditedCells.Input> inputs, int offset, Message fault) {
    Comparator<EditedCells.Input> nearest =
        Comparator.comparingInt((EditedCells.Input input) -> input.issued().spot().offset())
            .thenComparing(input -> input.value() == null);
    EditedCells.Input at =
        inputs.stream()
            .filter(
                input ->
                    input.issued().spot().offset() >= offset
                        && !(input.value() == null && now(input).isEmpty()))
            .min(nearest)
            .orElse(inputs.get(0));
    return new Diagnostic(at.place(), Message.of("text.about", at.issued().owner(), fault));
  }

  /** A choice that was edited in its cell is the scenario's again. */
  private static Presentation look(Editable.Look look, List<EditedCells.Input> changed)
      throws InputException {
    BiFunction<String, String, Optional<String>> kept =
        (key, choice) ->
            Optional.of(choice)
                .filter(
                    text ->
                        !text.isEmpty()
                            && changed.stream()
                                .noneMatch(input -> path(input).startsWith("report/" + key)));
    String template = kept.apply("template", look.template()).orElse(null);
    boolean own = template != null && !look.templateFiles().isEmpty();
    Presentation shown =
        PresentationReader.options(
            own ? null : template,
            kept.apply("language", look.language()).orElse(null),
            kept.apply("units", look.units()).orElse(null));
    return own
        ? new Presentation(
                TemplateReader.read(
                    Folder.of(look.templateFiles()),
                    look.template(),
                    Place.startOf(look.template())),
                null,
                null)
            .over(shown)
        : shown;
  }
}
