package org.hoseplan.model.inspection;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests of one site's hydrants.
 *
 * @param hydrants each hydrant's tests, in the order written
 * @param intervalMonths from one test to the next
 */
public record Inspection(
    List<List<HydrantTest>> hydrants, Instrument instrument, int intervalMonths) {
  /** The measuring set. Text that is not given is empty. */
  public record Instrument(
      String name, String accuracy, String certificate, @Nullable LocalDate validUntil) {}
}
