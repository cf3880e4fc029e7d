package org.hoseplan.files;

import org.jspecify.annotations.Nullable;

/** A fault in an input: what is wrong, and how to mend it. Two that read the same are equal. */
public record Diagnostic(Place place, String message) {
  private static final int LONGEST = 600;

  /** The one line "file:line:column: message". */
  public String headline() {
    String text =
        message.length() > LONGEST
            ? message.substring(0, LONGEST / 3)
                + " … "
                + message.substring(message.length() - LONGEST / 2)
            : message;
    return Names.printable(
        place + ": " + (place.cell().isEmpty() ? "" : place.cell() + ": ") + text);
  }

  /** The headline without the file's folder, which says nothing to a report's reader. */
  public String brief() {
    return headline()
        .substring(Math.max(place.file().lastIndexOf('/'), place.file().lastIndexOf('\\')) + 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that && headline().equals(that.headline());
  }

  @Override
  public int hashCode() {
    return headline().hashCode();
  }

  @Override
  public String toString() {
    return headline() + place.excerpt();
  }
}
