package org.hoseplan.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits to a system's text: keys of its steps set to other values, and at most one more step. */
public record Revision(List<Change> changes, @Nullable Insertion inserted) {
  public static final Revision NONE = new Revision(List.of(), null);

  /** The key of a relay that gives a pressure to each type of its pumps. */
  public static final String PRESSURES = "pressures";

  /** One key of one step, with its new value as a user would type it. */
  public record Change(String step, String key, String value) {}

  /**
   * A pump, a limiter or a break tank put into a hose. The hose keeps its id up to there, and its
   * slope throughout.
   *
   * @param length and {@code rise} are those of the whole hose
   * @param distance from the start of the hose
   * @param like the id of the pump that it is a twin of; empty for a step without limits
   */
  public record Insertion(
      String hose, double length, double rise, double distance, Kind kind, String like) {
    /** The id of the new step, by which a change can give a pump a pressure. */
    public String id() {
      return hose + "+P";
    }

    /** The id of the hose after the new step. */
    public String rest() {
      return hose + "+H";
    }
  }

  /** These edits and one more, which takes the place of any earlier one of the same key. */
  public Revision with(String step, String key, String value) {
    return new Revision(
        Stream.concat(
                changes.stream()
                    .filter(other -> !(other.step.equals(step) && other.key.equals(key))),
                Stream.of(new Change(step, key, value)))
            .toList(),
        inserted);
  }
}
