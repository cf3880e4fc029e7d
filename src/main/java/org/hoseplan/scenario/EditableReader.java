package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.Text;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.language.Language;
import org.hoseplan.request.Editable;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.StatedValue;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.EquipmentReader;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.scenario.lay.SystemReader;
import org.hoseplan.scenario.sweep.Sweep;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.UnitSystem;

/** Reads a sound scenario once more, for the values that its workbook offers to change. */
public final class EditableReader {
  /** A workbook of more variants would be over the limits of the workbooks that we read. */
  private static final int MOST_SYSTEMS = 20_000;

  /** Nobody edits a longer list in a workbook. */
  private static final int MOST_VALUES = 5000;

  /** A scenario of more characters has more values than that, or next to none. */
  private static final int MOST_CHARACTERS = 100 * MOST_VALUES;

  private EditableReader() {}

  /**
   * Empty for one that is too large, and where a table of cases fills in an included file.
   *
   * @param shown the choices with which its report is made
   */
  public static Optional<Editable> of(Scenario scenario, Presentation shown) {
    InputFile own = scenario.files().get(0);
    byte[] content = own.content();
    if (scenario.systems().size() > MOST_SYSTEMS || content.length > MOST_CHARACTERS) {
      return Optional.empty();
    }
    Scenario.Extract row = scenario.extract();
    List<InputFile> files =
        scenario.files().stream()
            .skip(1)
            .filter(file -> !file.isAbsent() && (row == null || !file.equals(row.table())))
            .toList();
    try {
      String written = Text.decode(content, own.name()).content();
      String text = row == null ? written : RowExtract.read(row.row(), new Faults()).fill(written);
      Context context = new Context(new Inputs(Folder.of(files)));
      Node root = Yaml.parse(text, own.name(), context.faults);
      Fields top = new Fields(root, ScenarioReader.SHAPE, context);
      EquipmentReader.read(ScenarioReader.EQUIPMENT, top, own.name());
      context.stock = scenario.policy().stock();
      if (row != null
          && !top.has(Sweep.VARY)
          && Catalog.of(context).ownTypes().stream()
              .anyMatch(type -> !Variables.usedIn(type.keys()).isEmpty())) {
        return Optional.empty();
      }
      List<Fields> systems =
          ScenarioReader.systemsIn(top).stream()
              .map(system -> new Fields(system, SystemReader.SHAPE, context))
              .toList();
      List<StatedValue> values = StatedValues.of(text, top, systems);
      return values.size() > MOST_VALUES
          ? Optional.empty()
          : Optional.of(
              new Editable(
                  text, files, look(scenario.presentation(), shown), names(systems), values));
    } catch (InputException e) {
      throw new IllegalStateException("it has been read without fault", e);
    }
  }

  private static List<String> names(List<Fields> systems) {
    List<String> names = new ArrayList<>();
    for (Fields system : systems.size() > 1 ? systems : List.<Fields>of()) {
      String name = system.text(SystemReader.NAME);
      names.add(name.isEmpty() ? Integer.toString(names.size() + 1) : name);
    }
    return names;
  }

  private static Editable.Look look(Presentation own, Presentation shown) {
    Template template = Objects.equals(shown.template(), own.template()) ? null : shown.template();
    Language language = shown.language();
    UnitSystem units = shown.units();
    return new Editable.Look(
        template == null
            ? ""
            : template.files().isEmpty() ? template.name() : template.files().get(0).name(),
        language == null ? "" : language.code(),
        units == null || units.equals(own.units()) ? "" : PresentationReader.typed(units),
        template == null ? List.of() : template.files());
  }
}
