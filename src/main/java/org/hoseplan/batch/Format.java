package org.hoseplan.batch;

import java.util.Locale;

/** The kinds of file that a scenario can be written as. */
public enum Format {
  PDF,
  JSON,
  INP,
  GPX,
  GEOJSON,
  /** Last, so that the others are written while its library is still loading. */
  XLSX;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
