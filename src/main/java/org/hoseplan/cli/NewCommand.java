package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a starter scenario. */
@Command(
    description = "Write a commented scenario to start from. No file is overwritten.",
    footer = {"", "Examples:", "  hoseplan new relay", "  hoseplan new hydrant school.yaml"})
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
      description = "attack (default), relay, shuttle, hydrant or comparison.")
  private Starter starter = Starter.ATTACK;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write (default: KIND.yaml).")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException, InputException {
    String name = starter.name().toLowerCase(Locale.ROOT) + ".yaml";
    Path target =
        file == null ? Path.of(name) : Files.isDirectory(file) ? file.resolve(name) : file;
    try {
      Files.write(
          target, Resources.bytes("org/hoseplan/starters/" + name), StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          Place.startOf(target.toString()),
          "this file already exists and is left as it is; name another, as in 'hoseplan new "
              + ScenarioFile.stem(name)
              + " other.yaml'");
    } catch (IOException e) {
      throw new IOException(
          target + " cannot be written; check that its folder exists and that you may write there",
          e);
    }
    out()
        .println(
            "Wrote "
                + target
                + ". Edit it, then run: hoseplan report "
                + (target.toString().contains(" ") ? "\"" + target + "\"" : target));
    return Main.OK;
  }
}
