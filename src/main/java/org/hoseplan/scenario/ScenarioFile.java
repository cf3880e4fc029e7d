package org.hoseplan.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hoseplan.model.Scenario;
import org.hoseplan.scenario.file.Diagnostic;
import org.hoseplan.scenario.file.Folder;
import org.hoseplan.scenario.file.InputException;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.scenario.file.Place;

/**
 * What one scenario file holds: one scenario, or one for each good row of its table of cases.
 *
 * @param faults those of its bad rows
 * @param perRow whether it has a table of cases
 */
public record ScenarioFile(List<Scenario> scenarios, List<Diagnostic> faults, boolean perRow) {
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
      root = context.inputs.yaml(name, Place.startOf(folder.shown(name)), context);
    } catch (InputException e) {
      context.faults.addAll(e);
      context.faults.throwIfAny();
      throw e;
    }
    if (!(root instanceof Node.Mapping mapping)) {
      throw new InputException(
          root.place(),
          "a scenario is a block of keys such as 'title' and 'lay'; 'hoseplan new' writes one to"
              + " start from");
    }
    Set<String> keys = mapping.entries().keySet();
    if (keys.contains(TemplateReader.SECTIONS.folded())) {
      TemplateReader.read(folder, name, root.place());
      return new ScenarioFile(List.of(), List.of(), false);
    }
    Fields top = new Fields(root, ScenarioReader.SHAPE, context);
    EquipmentReader.read(top, name);
    if (keys.contains(EquipmentReader.EQUIPMENT.folded())
        && EquipmentReader.INCLUDED.keys().keySet().containsAll(keys)) {
      context.faults.throwIfAny();
      return new ScenarioFile(List.of(), List.of(), false);
    }
    return top.has(ScenarioReader.CASES)
        ? CaseReader.read(root, top, stem(name))
        : new ScenarioFile(
            List.of(ScenarioReader.read(root, context, stem(name), "")), List.of(), false);
  }

  /** A file's name without its folder and its extension. */
  public static String stem(String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    return last.lastIndexOf('.') > 0 ? last.substring(0, last.lastIndexOf('.')) : last;
  }
}
