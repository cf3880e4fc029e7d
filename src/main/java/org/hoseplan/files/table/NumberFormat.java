package org.hoseplan.files.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Unit;

/**
 * What a workbook's number format makes a cell show: a date, a time, a unit after it, or text
 * around it. The number itself is never rounded. POI's formatters round it, and take quoted letters
 * for dates.
 */
final class NumberFormat {
  private static final Pattern TOKEN =
      Pattern.compile("(?si)\"([^\"]*)\"?|\\\\(.)|[_*].|\\[([^\\]]*)\\]?|general|standard|e[-+]|.");
  private static final Pattern CONDITION = Pattern.compile("([<>=]{1,2}) ?(-?\\d+(?:\\.\\d+)?)");

  /** In a section's shape, stands for the next of its literal texts. */
  private static final char LITERAL = '\0';

  /** One of the parts between semicolons: its codes, with literal text set apart. */
  private record Section(
      StringBuilder shape, List<String> literals, List<DoublePredicate> conditions) {
    Section() {
      this(new StringBuilder(), new ArrayList<>(), new ArrayList<>());
    }

    void literal(String text) {
      shape.append(LITERAL);
      literals.add(text);
    }
  }

  private final List<Section> sections = new ArrayList<>(List.of(new Section()));

  NumberFormat(String code) {
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      Section section = sections.get(sections.size() - 1);
      String text = token.group();
      if (token.group(1) != null || token.group(2) != null) {
        section.literal(token.group(1) != null ? token.group(1) : token.group(2));
      } else if (token.group(3) != null) {
        bracket(section, token.group(3));
      } else if (text.equals(";")) {
        sections.add(new Section());
      } else if (text.length() > 2) {
        section.shape().append('#');
      } else if (text.matches("(?i)[0#?.,%/@dmyhs]|e[-+]")) {
        section.shape().append(text.toLowerCase(Locale.ROOT));
      } else if (text.length() == 1) {
        section.literal(text);
      }
    }
  }

  /**
   * A colour, a locale with or without a currency, a condition, or a time that may pass its wrap.
   */
  private static void bracket(Section section, String inside) {
    Matcher condition = CONDITION.matcher(inside);
    if (condition.matches()) {
      String sign = condition.group(1);
      double limit = Double.parseDouble(condition.group(2));
      section
          .conditions()
          .add(value -> sign.contains(value < limit ? "<" : value > limit ? ">" : "="));
    } else if (inside.matches("(?i)h+|m+|s+")) {
      section.shape().append('h');
    } else if (inside.startsWith("$")) {
      section.literal(inside.substring(1).replaceFirst("-.*", ""));
    }
  }

  /** Zero keeps the first section, since the third so often shows only a dash. */
  private Section sectionFor(double value) {
    if (sections.get(0).conditions().isEmpty()) {
      return sections.get(value < 0 && sections.size() > 1 && hasDigits(sections.get(1)) ? 1 : 0);
    }
    return sections.stream()
        .filter(section -> section.conditions().stream().allMatch(holds -> holds.test(value)))
        .findFirst()
        .orElse(sections.get(0));
  }

  private static boolean hasDigits(Section section) {
    return section.shape().chars().anyMatch(c -> c == '0' || c == '#' || c == '?');
  }

  String show(double value, boolean from1904) {
    Section section = sectionFor(value);
    String shape = section.shape().toString();
    boolean dated = shape.contains("d") || shape.contains("y");
    boolean timed = shape.contains("h") || shape.contains("s");
    if (((dated || timed || shape.contains("m")) && !hasDigits(section))
        || (timed && shape.matches(".*[hs]\\.0+.*"))) {
      if (value >= 0 && value < 3e6) {
        return (timed && !dated) || value < 1
            ? Digits.significant(Math.rint(value * 86_400e3) / 1e3, 12) + " s"
            : DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
      }
      return Digits.significant(value, 15);
    }
    return hasDigits(section) ? number(value, section, shape) : Digits.significant(value, 15);
  }

  private static String number(double value, Section section, String shape) {
    int first =
        IntStream.range(0, shape.length())
            .filter(i -> "0#?.".indexOf(shape.charAt(i)) >= 0)
            .min()
            .orElseThrow();
    int last =
        IntStream.range(0, shape.length())
            .filter(i -> "0#?".indexOf(shape.charAt(i)) >= 0)
            .max()
            .orElseThrow();
    // Each comma right after the digits divides by a thousand.
    int end = last + 1;
    while (shape.startsWith(",", end)) {
      end++;
    }
    String digits =
        Digits.significant(
            value * (shape.contains("%") ? 100 : 1) / Math.pow(1000, end - last - 1), 15);
    Iterator<String> literals = section.literals().iterator();
    Function<String, String> text =
        codes ->
            codes
                .chars()
                .mapToObj(c -> c == LITERAL ? literals.next() : Character.toString(c))
                .collect(Collectors.joining());
    String before = text.apply(shape.substring(0, Math.min(first, last)));
    String core = text.apply(shape.substring(Math.min(first, last), last + 1));
    String after = text.apply(shape.substring(end));
    if (value < 0) {
      // A minus sign or brackets in the format are the number's own sign.
      before = before.replaceAll("[-−(]", "");
      after = after.replaceAll("[)]|-$", "");
    }
    if (Unit.named(after.strip()) != null) {
      return digits + " " + after.strip();
    }
    return (before.replaceFirst("^\\+$", "") + filled(core, digits) + after).strip();
  }

  /** A whole number in a pattern such as 000 or 00-000; any other number as it is. */
  private static String filled(String pattern, String digits) {
    if (!digits.matches("\\d+") || !pattern.matches("[0#-]+")) {
      return digits;
    }
    StringBuilder filled = new StringBuilder();
    int left = digits.length();
    for (int i = pattern.length() - 1; i >= 0; i--) {
      char code = pattern.charAt(i);
      if (code == '-' || left > 0 || code == '0') {
        filled.append(code == '-' || left == 0 ? code : digits.charAt(--left));
      }
    }
    return digits.substring(0, left) + filled.reverse();
  }

  /** Text in a format such as {@code @" m"}. */
  String show(String text) {
    Section section = sections.get(sections.size() - 1);
    Iterator<String> literals = section.literals().iterator();
    return section.shape().indexOf("@") < 0
        ? text
        : section
            .shape()
            .chars()
            .mapToObj(c -> c == LITERAL ? literals.next() : c == '@' ? text : "")
            .collect(Collectors.joining());
  }

  /** Whether a zero shows as nothing at all. */
  boolean hidesZero() {
    return sections.size() > 2
        && !hasDigits(sections.get(2))
        && String.join("", sections.get(2).literals()).isBlank();
  }
}
