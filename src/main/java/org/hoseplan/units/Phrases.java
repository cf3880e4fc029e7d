package org.hoseplan.units;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins names and parts of a line, the same in every language. */
public final class Phrases {
  private Phrases() {}

  /** The first few of some names, with an ellipsis for any more. */
  public static String some(Collection<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining(", "))
        + (names.size() > most ? ", …" : "");
  }

  /** The parts that are not empty. */
  public static String joined(String between, Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
  }

  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
