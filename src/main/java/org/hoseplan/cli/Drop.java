package org.hoseplan.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hoseplan.batch.Beside;
import org.hoseplan.batch.Format;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.scenario.trial.FlowTestReader;
import org.hoseplan.units.Message;

/** What to do with files that were dropped on the launcher. */
final class Drop {
  private Drop() {}

  /** A desktop starts us with their full paths, and with no command. */
  static boolean is(String[] args) {
    return args.length > 0 && new File(args[0]).isAbsolute();
  }

  /** The command that they call for. */
  static String[] command(String[] args) throws InputException {
    if (args.length == 1 && args[0].toLowerCase(Locale.ROOT).endsWith(Format.PDF.extension())) {
      return new String[] {"verify", args[0]};
    }
    List<String> command = new ArrayList<>(List.of("report", "--beside", "--open"));
    for (String arg : args) {
      if (!isTable(arg)) {
        command.add(arg);
        continue;
      }
      Path table = Path.of(arg);
      List<Path> scenarios = Beside.scenariosOf(table);
      if (scenarios.isEmpty() && args.length == 1 && isTrial(table)) {
        return new String[] {"fit", arg, "--open", "-o", Beside.folderFor(table).toString()};
      }
      if (scenarios.isEmpty()) {
        throw new InputException(Place.startOf(arg), Message.of("file.unclaimed_table"));
      }
      scenarios.forEach(scenario -> command.add(scenario.toString()));
    }
    return command.toArray(String[]::new);
  }

  /** Or a route. A workbook that carries a scenario is none. */
  private static boolean isTable(String file) {
    return file.matches("(?is).*\\.(csv|tsv|xls[xm]|gpx|km[lz]|geojson)")
        && new File(file).isFile()
        && !(EditedWorkbook.is(Path.of(file)) && EditedWorkbook.carriesScenario(Path.of(file)));
  }

  private static boolean isTrial(Path table) {
    if (!table.toString().matches("(?is).*\\.(csv|tsv|xls[xm])")) {
      return false;
    }
    try {
      FlowTestReader.read(table, new FlowTestReader.Options(null, null, null));
      return true;
    } catch (InputException e) {
      // One with the right columns and a mistake is told of by 'fit'.
      return e.faults().stream().noneMatch(Drop::lacksColumns);
    }
  }

  private static boolean lacksColumns(Diagnostic fault) {
    return Set.of("trial.missing", "table.no_heading").contains(fault.message().key());
  }
}
