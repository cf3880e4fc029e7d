package org.hoseplan.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hoseplan.batch.OutputException;
import org.hoseplan.batch.WarmUp;
import org.hoseplan.files.InputException;
import org.hoseplan.language.Language;
import org.hoseplan.request.Scenario;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "hoseplan",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "${bundle:help.hoseplan}")
public final class Main {
  static final int OK = 0;

  /** With --strict, a system is not ok; for 'verify', the results do not stand. */
  static final int NOT_MET = 1;

  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  /** Only after a drop: done, and the window holds something that the report does not say. */
  static final int TO_READ = 4;

  @Option(names = "--language", paramLabel = "L", description = "${bundle:help.language}")
  @Nullable String language;

  private Main() {}

  /** The program's name and version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hoseplan " + Resources.version() + " (format " + Scenario.FORMAT + ")"};
    }
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (Drop.is(args) || (args.length > 1 && args[0].equals("report"))) {
      WarmUp.start();
    }
    int status = run(args, writer(System.out), writer(System.err));
    ClassArchive.discardIfUseless();
    System.exit(status);
  }

  /** UTF-8, except on a Windows console, which is written in its own code page. */
  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(
        new OutputStreamWriter(
            stream, Terminal.charset(System.getProperties(), Terminal.present())),
        true);
  }

  /** Runs one command and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, System.getenv("HOSEPLAN_LANGUAGE"), out, err);
  }

  /** As the other {@code run}, for a user whose usual language has this name, if any. */
  public static int run(
      String[] given, @Nullable String usualLanguage, PrintWriter out, PrintWriter err) {
    Language usual = Language.named(usualLanguage).orElse(Language.ENGLISH);
    String[] args;
    try {
      args = Drop.is(given) ? Drop.command(given) : commandFirst(given);
    } catch (InputException e) {
      int status = failed(e, usual, err);
      err.flush();
      return status;
    }
    Language language = Language.named(languageIn(args)).orElse(usual);
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("report", ReportCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("new", NewCommand::new);
    commands.put("catalog", CatalogCommand::new);
    commands.put("schema", SchemaCommand::new);
    commands.put("fit", FitCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("completion", CompletionCommand::new);
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that will run is added.
    boolean one = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!one || name.equals(args[0])) {
            Subcommand added = command.get();
            added.usual = usual;
            added.dropped = Drop.is(given);
            line.addSubcommand(name, added);
          }
        });
    Help help = new Help(language);
    line.setResourceBundle(help);
    line.getCommandSpec()
        .usageMessage()
        .footer("", "${bundle:help.examples}", "${bundle:help.footer}");
    if (!language.equals(Language.ENGLISH)) {
      line.setParameterExceptionHandler((mistake, ignored) -> help.mistake(mistake));
    }
    line.setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, language, err));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("hoseplan: " + language.say("failure.no_memory"));
      return FAILURE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** "--language pl check …" is read as "check --language pl …". */
  private static String[] commandFirst(String[] args) {
    int option =
        args.length == 0 || !args[0].startsWith("--language") ? 0 : args[0].contains("=") ? 1 : 2;
    List<String> words = new ArrayList<>(List.of(args));
    if (option < args.length) {
      words.add(0, words.remove(option));
    }
    return words.toArray(String[]::new);
  }

  /** Help and mistakes need the language before the command line is parsed. */
  private static @Nullable String languageIn(String[] args) {
    for (int i = 0; i < args.length; i++) {
      if (args[i].startsWith("--language=") || (i > 0 && args[i - 1].equals("--language"))) {
        return args[i].substring(args[i].indexOf('=') + 1);
      }
    }
    return null;
  }

  private static int failed(Exception e, Language language, PrintWriter err) {
    if (e instanceof InputException input) {
      input.faults().forEach(fault -> err.println(fault.shown(language)));
      return BAD_INPUT;
    }
    err.println(
        "hoseplan: "
            + language.say(
                e instanceof IOException io
                    ? OutputException.reasonOf(io)
                    : Message.of("failure.unexpected", e)));
    return FAILURE;
  }
}
