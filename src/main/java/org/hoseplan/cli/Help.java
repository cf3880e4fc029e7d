package org.hoseplan.cli;

import java.util.ListResourceBundle;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.language.Language;
import org.hoseplan.units.Message;
import picocli.CommandLine;

/** The help texts of one language, and its words for a mistake on the command line. */
final class Help extends ListResourceBundle {
  /** Our keys for what picocli words itself. */
  private static final Map<String, String> OWN_KEYS =
      Map.of(
          "usage.synopsisHeading", "help.usage",
          "usage.commandListHeading", "help.commands",
          "mixinStandardHelpOptions.help", "help.help",
          "mixinStandardHelpOptions.version", "help.version");

  private final Language language;

  Help(Language language) {
    this.language = language;
  }

  @Override
  protected Object[][] getContents() {
    Map<String, String> texts = language.texts();
    return Stream.concat(
            texts.keySet().stream()
                .filter(key -> key.startsWith("help."))
                .map(key -> new Object[] {key, texts.get(key)}),
            OWN_KEYS.entrySet().stream()
                .map(key -> new Object[] {key.getKey(), texts.get(key.getValue())}))
        .toArray(Object[][]::new);
  }

  /** Says what is wrong with a command line, and how it is used. English is picocli's own. */
  int mistake(CommandLine.ParameterException mistake) {
    CommandLine line = mistake.getCommandLine();
    line.getErr().println(Names.printable(language.say(reason(mistake))));
    line.usage(line.getErr());
    return Main.BAD_INPUT;
  }

  private static Message reason(CommandLine.ParameterException mistake) {
    if (mistake instanceof CommandLine.UnmatchedArgumentException unknown) {
      return Message.of("usage.unknown", String.join(" ", unknown.getUnmatched()));
    }
    if (mistake instanceof CommandLine.MissingParameterException missing) {
      return Message.of(
          "usage.missing",
          missing.getMissing().stream().map(Help::nameOf).collect(Collectors.joining(", ")));
    }
    if (mistake instanceof CommandLine.OverwrittenOptionException twice) {
      return Message.of("usage.twice", nameOf(twice.getOverwritten()));
    }
    if (mistake.getArgSpec() != null) {
      return Message.of(
          "usage.bad_value", nameOf(mistake.getArgSpec()), String.valueOf(mistake.getValue()));
    }
    return Message.of(
        mistake.getCommandLine().getSubcommands().isEmpty() ? "usage.wrong" : "usage.no_command");
  }

  private static String nameOf(CommandLine.Model.ArgSpec argument) {
    return argument instanceof CommandLine.Model.OptionSpec option
        ? option.longestName()
        : argument.paramLabel();
  }
}
