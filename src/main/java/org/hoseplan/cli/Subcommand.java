package org.hoseplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.language.Language;
import org.hoseplan.report.Words;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command, with the streams that it prints to and the language that it speaks. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--language", paramLabel = "L", description = "${bundle:help.language}")
  @Nullable String named;

  /** The language where neither the command line nor a scenario names one. */
  Language usual = Language.ENGLISH;

  /** Whether it runs in a window that closes when it ends well. */
  boolean dropped;

  private boolean toRead;

  @Override
  public final Integer call() throws InputException, IOException, InterruptedException {
    // A language that does not exist is a mistake in every command.
    PresentationReader.options(null, named, null);
    int status = run();
    return status == Main.OK && dropped && toRead ? Main.TO_READ : status;
  }

  /** What was printed must be read, since no report says it. */
  final void keepWindow() {
    toRead = true;
  }

  abstract int run() throws InputException, IOException, InterruptedException;

  /** The language of what is about no one scenario. */
  final Language language() {
    return Language.named(named).orElse(usual);
  }

  /** The language in which to speak of a file. */
  final Language languageOf(Path file) {
    return Language.named(named)
        .or(
            () ->
                EditedWorkbook.is(file)
                    ? EditedWorkbook.languageOf(file)
                    : ScenarioFile.languageOf(file))
        .orElse(usual);
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void say(String key, Object... values) {
    out().println(Names.printable(language().say(key, values)));
  }

  /** Shows a file. The reports stand whether or not that works, so a failure is only told. */
  final void show(Optional<Path> file) throws InterruptedException {
    if (file.isPresent() && !Viewer.show(file.get())) {
      complain(language(), Message.of("console.not_opened", file.get()));
      keepWindow();
    }
  }

  final void complain(Language language, Message failure) {
    err().println("hoseplan: " + Names.printable(language.say(failure)));
  }

  /** Prints the faults collected so far, and says whether there were any. */
  final boolean printed(Faults faults) {
    faults.sorted().forEach(fault -> err().println(fault.shown(language())));
    return faults.count() > 0;
  }

  /** A message with figures, for a terminal. */
  static String plain(Words words, Message message) {
    return Names.printable(words.unspaced(message));
  }

  static String listed(Collection<Path> files) {
    return files.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
