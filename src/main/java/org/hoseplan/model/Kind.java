package org.hoseplan.model;

import java.util.Locale;

/** The kinds of step that a lay is written in. */
public enum Kind {
  RELAY("R"),
  HOSE("H"),
  PIPE("L"),
  DIVIDER("D"),
  PARALLEL("X"),
  JUNCTION("J"),
  APPLIANCE("A"),
  FITTING("F"),
  INDUCTOR("I"),
  PUMP("P"),
  SOURCE("S"),
  NOZZLE("N"),
  DEMAND("Q"),
  TANK("T");

  private final String letter;

  private final String key = name().toLowerCase(Locale.ROOT);

  Kind(String letter) {
    this.letter = letter;
  }

  /** The letter that begins the id of a step that has none of its own. */
  public String letter() {
    return letter;
  }

  /** The word in scenario files and results. */
  public String key() {
    return key;
  }
}
