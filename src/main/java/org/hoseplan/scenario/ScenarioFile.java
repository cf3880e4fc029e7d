package org.hoseplan.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.language.Language;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.catalog.EquipmentReader;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.map.MapReader;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.scenario.template.TemplateReader;
import org.hoseplan.units.Message;

/**
 * What one scenario file holds: one scenario, or one for each good row of its table of cases.
 *
 * @param faults those of its bad rows
 * @param rows those of its table of cases, good or bad; 0 without one
 */
public record ScenarioFile(List<Scenario> scenarios, List<Diagnostic> faults, int rows) {
  /** Whether it has a table of cases. */
  public boolean perRow() {
    return rows > 0;
  }

  /** What a table's name gains when a PDF carries one row of it. */
  public static final String ROW_ENDING = ".row.yaml";

  /** Reads a file, and tells {@code onRead} of it and of every file that it names, found or not. */
  public static ScenarioFile read(Path file, Consumer<Path> onRead) throws InputException {
    return read(Folder.beside(file, onRead), String.valueOf(file.getFileName()));
  }

  /**
   * Reads a scenario. A file that holds only equipment, or a template, is checked and gives none.
   */
  public static ScenarioFile read(Folder folder, String name) throws InputException {
    Context context = new Context(new Inputs(folder));
    Node root;
    try {
      root = context.yaml(name, Place.startOf(folder.shown(name)));
    } catch (InputException e) {
      context.faults.addAll(e);
      context.faults.throwIfAny();
      throw e;
    }
    if (!(root instanceof Node.Mapping mapping)) {
      throw new InputException(root.place(), Message.of("file.no_scenario"));
    }
    Set<String> keys = mapping.entries().keySet();
    if (keys.contains(TemplateReader.SECTIONS.folded())) {
      TemplateReader.read(folder, name, root.place());
      return new ScenarioFile(List.of(), List.of(), 0);
    }
    Fields top = new Fields(root, ScenarioReader.SHAPE, context);
    EquipmentReader.read(ScenarioReader.EQUIPMENT, top, name);
    if (keys.contains(ScenarioReader.EQUIPMENT.equipment().folded())
        && ScenarioReader.EQUIPMENT.included().keys().keySet().containsAll(keys)) {
      context.faults.throwIfAny();
      return new ScenarioFile(List.of(), List.of(), 0);
    }
    if (top.has(ScenarioReader.CASES)) {
      CaseReader.Rows rows = CaseReader.read(root, top, stem(name));
      return new ScenarioFile(rows.scenarios(), rows.faults(), rows.count());
    }
    MapReader.expect(root, context);
    return new ScenarioFile(
        List.of(ScenarioReader.read(root, context, stem(name), "", null)), List.of(), 0);
  }

  /** A file's name without its folder and its extension. */
  public static String stem(String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    return last.lastIndexOf('.') > 0 ? last.substring(0, last.lastIndexOf('.')) : last;
  }

  /** The language that a file asks for, whether or not it has faults. */
  public static Optional<Language> languageOf(Path file) {
    try {
      return PresentationReader.languageIn(
          Text.decode(Folder.bytes(file, Place.startOf(""), Limits.FILE_BYTES), "").content());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The faults of its bad rows, and the bad cells of its inspections. */
  public List<Diagnostic> mistakes() {
    return Stream.concat(
            faults.stream(), scenarios.stream().flatMap(scenario -> scenario.badCells().stream()))
        .distinct()
        .toList();
  }
}
