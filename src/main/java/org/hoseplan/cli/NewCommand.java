package org.hoseplan.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.OutputException;
import org.hoseplan.batch.Rendering;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import org.hoseplan.report.Words;
import org.hoseplan.report.excel.ExcelReport;
import org.hoseplan.report.inspection.BlankRound;
import org.hoseplan.request.Presentation;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.steps.RuleReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a starter scenario. */
@Command(
    description = "${bundle:help.new}",
    footer = {
      "",
      "${bundle:help.examples}",
      "  hoseplan new relay",
      "  hoseplan new hydrant school.yaml"
    })
final class NewCommand extends Subcommand {
  /** The starters that are packed with the program. */
  enum Starter {
    ATTACK,
    RELAY,
    SHUTTLE,
    HYDRANT,
    INSPECTION,
    COMPARISON,
    MAP
  }

  /** Where a starter has a comment or a name: the rest of its key among the words. */
  private static final Pattern TEXT = Pattern.compile("<(\\w+)>");

  /** The made-up village that the starter for maps runs on. */
  private static final List<String> VILLAGE =
      List.of("millbrook.osm", "millbrook.asc.gz", "millbrook-water.csv");

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description = "${bundle:help.new_kind}")
  private Starter starter = Starter.ATTACK;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "${bundle:help.new_file}")
  private @Nullable Path file;

  @Option(names = "--units", paramLabel = "U", description = "${bundle:help.new_units}")
  private @Nullable String units;

  @Override
  int run() throws IOException, InputException {
    String name = starter.name().toLowerCase(Locale.ROOT) + ".yaml";
    Path target =
        file == null ? Path.of(name) : Files.isDirectory(file) ? file.resolve(name) : file;
    String chosen =
        units != null
            ? units.toLowerCase(Locale.ROOT)
            : starter == Starter.INSPECTION && language().code().equals("pl") ? "pl" : "metric";
    UnitSystem system = UnitSystem.named(chosen);
    if (system == null) {
      throw new InputException(
          Place.startOf("command line"),
          Message.of("key.no_choice", "--units", chosen, Names.suggest(chosen, UnitSystem.NAMES)));
    }
    String rule =
        chosen.equals("us")
            ? "nfpa-291"
            : starter == Starter.INSPECTION && language().code().equals("de")
                ? "dvgw-w405-48"
                : "pl-outdoor-dn80";
    String yaml = worded(name, target).replace("rule: pl-outdoor-dn80", "rule: " + rule);
    Map<Path, byte[]> files =
        starter == Starter.INSPECTION
            ? inspection(target, yaml, rule, chosen, system)
            : new LinkedHashMap<>(
                Map.of(
                    target,
                    yaml.replace("units: metric", "units: " + chosen)
                        .getBytes(StandardCharsets.UTF_8)));
    for (String data : starter == Starter.MAP ? VILLAGE : List.<String>of()) {
      // An earlier starter has brought it, and the user may have made it their own since.
      if (!Files.exists(target.resolveSibling(data))) {
        files.put(target.resolveSibling(data), Resources.bytes("org/hoseplan/starters/" + data));
      }
    }
    create(files, name);
    say("console.wrote_starter", listed(files.keySet()), quoted(target.toString()));
    return Main.OK;
  }

  /** The starter in the user's language. */
  private String worded(String name, Path target) {
    String own = quoted(Names.printable(String.valueOf(target.getFileName())));
    return TEXT.matcher(
            new String(Resources.bytes("org/hoseplan/starters/" + name), StandardCharsets.UTF_8))
        .replaceAll(key -> Matcher.quoteReplacement(language().say("starter." + key.group(1), own)))
        .replace("language: en", "language: " + language().code());
  }

  private static String quoted(String file) {
    return file.contains(" ") ? "\"" + file + "\"" : file;
  }

  /** The scenario and its register. Polish protocols give flows in l/s. */
  private Map<Path, byte[]> inspection(
      Path target, String yaml, String rule, String chosen, UnitSystem system) throws IOException {
    boolean polish = chosen.equals("pl");
    String register =
        ScenarioFile.stem(String.valueOf(target.getFileName())) + Format.XLSX.extension();
    Words words = new Words(language(), polish ? system.with(Measure.FLOW, Unit.LPS) : system);
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    ExcelReport.write(
        BlankRound.starter(
            RuleReader.packedForTests(),
            rule,
            words,
            Rendering.template(Presentation.OPEN, "audit"),
            OutputOptions.today()),
        workbook);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(
        target,
        yaml.replace("units: metric", "units: " + (polish ? "{system: pl, flow: l/s}" : chosen))
            .replace("tests: inspection.xlsx", "tests: '" + register.replace("'", "''") + "'")
            .getBytes(StandardCharsets.UTF_8));
    files.put(target.resolveSibling(register), workbook.toByteArray());
    return files;
  }

  /** Writes all of the files or none, and never over another. */
  private static void create(Map<Path, byte[]> files, String name)
      throws IOException, InputException {
    List<Path> made = new ArrayList<>();
    for (Map.Entry<Path, byte[]> entry : files.entrySet()) {
      Path target = entry.getKey();
      try {
        Files.write(target, entry.getValue(), StandardOpenOption.CREATE_NEW);
        made.add(target);
      } catch (IOException e) {
        for (Path half : made) {
          Files.delete(half);
        }
        if (e instanceof FileAlreadyExistsException) {
          throw new InputException(
              Place.startOf(target.toString()), Message.of("file.exists", ScenarioFile.stem(name)));
        }
        throw new OutputException(Message.of("failure.new_unwritable", target), e);
      }
    }
  }
}
