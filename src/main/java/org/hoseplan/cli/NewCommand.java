package org.hoseplan.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.hoseplan.batch.OutputException;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    COMPARISON
  }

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

  @Override
  int run() throws IOException, InputException {
    String name = starter.name().toLowerCase(Locale.ROOT) + ".yaml";
    Path target =
        file == null ? Path.of(name) : Files.isDirectory(file) ? file.resolve(name) : file;
    try {
      Files.write(
          target,
          new String(Resources.bytes("org/hoseplan/starters/" + name), StandardCharsets.UTF_8)
              .replace("language: en", "language: " + language().code())
              .getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          Place.startOf(target.toString()), Message.of("file.exists", ScenarioFile.stem(name)));
    } catch (IOException e) {
      throw new OutputException(Message.of("failure.new_unwritable", target), e);
    }
    say(
        "console.wrote_starter",
        target,
        target.toString().contains(" ") ? "\"" + target + "\"" : target);
    return Main.OK;
  }
}
