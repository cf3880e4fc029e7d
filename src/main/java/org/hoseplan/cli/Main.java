package org.hoseplan.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hoseplan.batch.WarmUp;
import org.hoseplan.files.InputException;
import org.hoseplan.request.Scenario;
import org.hoseplan.resources.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "hoseplan",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "Fire-hose hydraulics: scenario files in, Excel workbooks and PDF reports out.")
public final class Main {
  static final int OK = 0;

  /** With --strict, a system is not ok; for 'verify', the results do not stand. */
  static final int NOT_MET = 1;

  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private static final String FOOTER =
      """

      Examples:
        hoseplan new attack                   write attack.yaml to start from
        hoseplan report attack.yaml           write out/attack.xlsx and out/attack.pdf
        hoseplan report plans --language pl   every scenario in a folder, in Polish
        hoseplan catalog W75                  what the catalogue knows of W75
        hoseplan verify out/attack.pdf        recompute a report from its attachments

      Exit status: 0 done; 1 with --strict or --proven, a system does not pass; 2 bad input or
      usage; 3 anything else.\
      """;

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
    if (args.length > 1 && args[0].equals("report")) {
      // A guess from the raw arguments. A wrong one only costs time.
      String line = String.join(" ", args);
      WarmUp.start(!line.contains("--format") || line.contains("xlsx"));
    }
    System.exit(run(args, writer(System.out), writer(System.err)));
  }

  /** UTF-8, except on a Windows console, which is written in its own code page. */
  private static PrintWriter writer(PrintStream stream) {
    String console =
        System.getProperty("os.name", "").startsWith("Windows")
            ? System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding", ""))
            : "";
    return new PrintWriter(
        new OutputStreamWriter(
            stream,
            !console.isEmpty() && Charset.isSupported(console)
                ? Charset.forName(console)
                : StandardCharsets.UTF_8),
        true);
  }

  /** Runs one command and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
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
            line.addSubcommand(name, command.get());
          }
        });
    line.getCommandSpec().usageMessage().footer(FOOTER.lines().toArray(String[]::new));
    line.setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("hoseplan: there is not enough memory; give Java more with HOSEPLAN_OPTS=-Xmx4g");
      return FAILURE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof InputException) {
      err.println(e.getMessage());
      return BAD_INPUT;
    }
    err.println(
        "hoseplan: "
            + (e instanceof IOException
                ? e.getMessage()
                : "internal error: " + e + "; please report it"));
    return FAILURE;
  }
}
