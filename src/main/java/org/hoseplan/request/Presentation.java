package org.hoseplan.request;

import org.hoseplan.language.Language;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * How results are shown; null where left open. The units also set the steps of the crews' orders.
 */
public record Presentation(
    @Nullable Template template, @Nullable Language language, @Nullable UnitSystem units) {
  public static final Presentation OPEN = new Presentation(null, null, null);

  /** These choices, with the others' where these leave one open. */
  public Presentation over(Presentation others) {
    return new Presentation(
        template != null ? template : others.template,
        language != null ? language : others.language,
        units != null ? units : others.units);
  }
}
