package org.hoseplan.files;

import org.hoseplan.language.Language;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A fault in an input: what is wrong, and how to mend it. Two that read the same are equal. */
public record Diagnostic(Place place, Message message) {
  private static final int LONGEST = 600;

  /** The one line "file:line:column: message". */
  public String headline(Language language) {
    String whole = language.say(message);
    String text =
        whole.length() > LONGEST
            ? whole.substring(0, LONGEST / 3)
                + " … "
                + whole.substring(whole.length() - LONGEST / 2)
            : whole;
    Message cell = place.cell();
    return Names.printable(place + ": " + (cell == null ? "" : language.say(cell) + ": ") + text);
  }

  /** The headline without the file's folder, which says nothing to a report's reader. */
  public String brief(Language language) {
    return headline(language)
        .substring(Math.max(place.file().lastIndexOf('/'), place.file().lastIndexOf('\\')) + 1);
  }

  /** The headline, and under it the line that is meant. */
  public String shown(Language language) {
    return headline(language) + place.excerpt();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && headline(Language.ENGLISH).equals(that.headline(Language.ENGLISH));
  }

  @Override
  public int hashCode() {
    return headline(Language.ENGLISH).hashCode();
  }

  @Override
  public String toString() {
    return shown(Language.ENGLISH);
  }
}
