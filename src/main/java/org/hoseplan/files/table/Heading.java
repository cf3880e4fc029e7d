package org.hoseplan.files.table;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Names;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading.
 *
 * @param name folded, without its unit
 * @param unit the unit that it holds, as typed; empty for none
 */
public record Heading(int column, String typed, String name, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.{1,200}?)\\s*[(\\[]([^()\\[\\]]{1,30})[)\\]]\\s*[:*]?");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?s)(.{1,200}?)(?: in | w |, ?| / |[_ ])(\\S{1,10})");

  /** The end of a folded heading that only says what its heights are above. */
  private static final Pattern DATUM =
      Pattern.compile(
          "(?<=.{3})(?:(?:u|ue|uber|ueber)(?:nhn|nn|m|a|meer)|nhn|npm|asl|a?msl|abovesealevel)$");

  /** As typed, without what it has in brackets. */
  String label() {
    Matcher bracketed = BRACKETED.matcher(typed);
    return bracketed.matches() ? bracketed.group(1) : typed;
  }

  static Heading of(int column, String typed) {
    Matcher bracketed = BRACKETED.matcher(typed.replace('（', '(').replace('）', ')'));
    return bracketed.matches()
        ? new Heading(column, typed, Names.fold(bracketed.group(1)), bracketed.group(2).strip())
        : new Heading(column, typed, Names.fold(typed.replaceAll("[:*]$", "")), "");
  }

  static String unbracketed(String unit) {
    return unit.replaceAll("[()\\[\\]]", "").strip();
  }

  /** This heading with the unit from the row below it, unless it has one already. */
  public Heading withUnit(String below) {
    return unit.isEmpty() ? new Heading(column, typed, name, unbracketed(below)) : this;
  }

  /** This heading if it has one of these folded names, also as "name_m" or "name in m". */
  public @Nullable Heading as(Set<String> names) {
    if (isNamed(names)) {
      return this;
    }
    Matcher suffixed = SUFFIXED.matcher(typed);
    return suffixed.matches()
            && of(column, suffixed.group(1)).isNamed(names)
            && Unit.named(suffixed.group(2)) != null
        ? new Heading(column, typed, Names.fold(suffixed.group(1)), suffixed.group(2))
        : null;
  }

  private boolean isNamed(Set<String> names) {
    String undotted = name.replace(".", "");
    return names.contains(name)
        || names.contains(undotted)
        || names.contains(DATUM.matcher(undotted).replaceFirst(""));
  }
}
