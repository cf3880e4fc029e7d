package org.hoseplan.request;

import java.util.List;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * A value that a scenario states, or that one of its steps commonly takes, as a workbook offers it.
 *
 * @param home the step under which it is written, if any
 * @param owner that step's kind, or else the part of the scenario that it belongs to
 * @param label the words for its key, from the outermost
 * @param text as written; empty where the scenario leaves it out
 * @param amount where that is one number with its unit
 * @param uses everywhere that it counts, which anchors can make several places
 */
public record StatedValue(
    Spot spot,
    Use home,
    Message owner,
    List<Message> label,
    String text,
    @Nullable Amount amount,
    Allowed allowed,
    List<Use> uses) {

  /**
   * Where in the scenario's text it stands.
   *
   * @param offset of the value; where it is left out, of its step
   * @param path its keys from the top level on, with a slash after each but the last
   */
  public record Spot(int offset, String path, Presence presence) {
    public String key() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  /** Whether a value is there, and whether it can be taken away. */
  public enum Presence {
    NEEDED,
    OPTIONAL,
    LEFT_OUT
  }

  /**
   * What may be typed for it.
   *
   * @param measure null for text
   * @param least with {@code most} in SI; equal to it where no bounds are known
   * @param orMax whether the word "max" may stand for a figure
   */
  public record Allowed(
      @Nullable Measure measure, double least, double most, boolean orMax, List<String> choices) {
    public static Allowed text(List<String> choices) {
      return new Allowed(null, 0, 0, false, choices);
    }
  }

  /**
   * A key of a step.
   *
   * @param system its place among the systems as written, from 0
   */
  public record Use(int system, String step, String key) {
    /** For a value that is no key of a step. */
    public static final Use ELSEWHERE = new Use(-1, "", "");

    /** For text that no figure depends on. */
    public static final Use IN_WORDS = new Use(-2, "", "");
  }
}
