package org.hoseplan.batch;

import java.util.Locale;

/** The kinds of file that a scenario can be written as. */
public enum Format {
  XLSX,
  PDF,
  JSON,
  INP,
  GPX;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
