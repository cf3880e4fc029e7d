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
  LIMITER("V"),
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

  /** Whether a lay can begin with it. */
  public boolean begins() {
    return feeds() && this != TANK;
  }

  /** Whether it sets the pressure after it, rather than pass one on. */
  public boolean feeds() {
    return place() == Position.FEED;
  }

  /** Whether water leaves the system there. */
  public boolean ends() {
    return place() == Position.OUTLET;
  }

  /** Whether it is coupled into one line, whose bore goes on past it. */
  public boolean inLine() {
    return place() == Position.IN_LINE;
  }

  private enum Position {
    FEED,
    IN_LINE,
    BETWEEN,
    OUTLET
  }

  private Position place() {
    return switch (this) {
      case SOURCE, PUMP, RELAY, TANK -> Position.FEED;
      case APPLIANCE, FITTING, INDUCTOR, LIMITER -> Position.IN_LINE;
      case HOSE, PIPE, DIVIDER, PARALLEL, JUNCTION -> Position.BETWEEN;
      case NOZZLE, DEMAND -> Position.OUTLET;
    };
  }
}
