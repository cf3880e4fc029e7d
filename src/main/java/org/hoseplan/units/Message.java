package org.hoseplan.units;

import java.util.List;

/**
 * Words for a user: a key into the translations, plus values that are printed last, in the report's
 * language and units. A value is text, an integer, a date, a {@link Quantity}, an {@link Amount} or
 * a message.
 */
public record Message(String key, List<Object> values) {
  public static Message of(String key, Object... values) {
    return new Message(key, List.of(values));
  }

  /** Text that is the same in every language. */
  public static Message plain(String text) {
    return of("text.plain", text);
  }
}
