package org.hoseplan.files.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * What word processors and people do to YAML: mended where the meaning is plain, else explained.
 */
final class YamlTyping {
  private static final Pattern DASH = Pattern.compile("(?m)^([ -]{0,200})[–—−•](?= )");
  private static final String VALUE_START = "((?:: |^ {0,200}- |\\[|, ) {0,20})";
  private static final String DOUBLE = "[“„]([^\"“”„\\\\]{0,2000})[”“]";
  private static final String SINGLE = "[‘‚]([^'‘’]{0,2000})[’‘]";
  private static final String VALUE_END = "(?= {0,200}(?:$|[,}\\]#]))";
  private static final Pattern QUOTED =
      Pattern.compile(VALUE_START + "(?:" + DOUBLE + "|" + SINGLE + ")" + VALUE_END);

  private YamlTyping() {}

  /** Makes dashes, quotes and tabs plain. Every character keeps its column. */
  static String mend(String text) {
    if (text.chars().allMatch(c -> c < 0x80 && c != '\t')) {
      return text;
    }
    StringBuilder mended = new StringBuilder();
    for (String line : DASH.matcher(text).replaceAll("$1-").split("\n", -1)) {
      String rest = line.stripLeading();
      int indent = rest.isEmpty() || rest.startsWith("#") ? 0 : line.length() - rest.length();
      mended
          .append(line, 0, indent)
          .append(straightQuotes(line.substring(indent).replace('\t', ' ')))
          .append('\n');
    }
    return mended.toString();
  }

  private static String straightQuotes(String line) {
    return QUOTED
        .matcher(line)
        .replaceAll(
            found -> {
              String before = line.substring(0, found.start());
              // After a comma outside braces, or inside straight quotes, they are part of the
              // user's text.
              boolean inText =
                  before.chars().filter(c -> c == '"').count() % 2 == 1
                      || (!before.contains("{") && !before.contains("[") && before.contains(": "));
              String straight =
                  found.group(2) != null
                      ? "\"" + found.group(2) + "\""
                      : "'" + found.group(3) + "'";
              return Matcher.quoteReplacement(inText ? found.group() : found.group(1) + straight);
            });
  }

  /** A syntax error in a user's words. */
  static InputException explain(MarkedYAMLException error, Place place, Place context) {
    String problem = String.valueOf(error.getProblem());
    String during = String.valueOf(error.getContext());
    if (problem.contains("TAB")) {
      return new InputException(place, Message.of("yaml.tab"));
    }
    if (during.contains("quoted scalar")) {
      return problem.contains("escape")
          ? new InputException(place, Message.of("yaml.backslash"))
          : new InputException(context, Message.of("yaml.open_quote"));
    }
    if (during.contains("flow")) {
      return new InputException(place, Message.of("yaml.open_bracket", context.line()));
    }
    if (during.contains("simple key")) {
      return new InputException(context, Message.of("yaml.no_colon"));
    }
    if (problem.contains("mapping values are not allowed")) {
      return new InputException(place, Message.of("yaml.stray_colon"));
    }
    if (problem.contains("cannot start any token")) {
      return new InputException(place, Message.of("yaml.bad_start"));
    }
    return new InputException(place, Message.of("yaml.misfit"));
  }
}
