package org.hoseplan.request;

import java.time.LocalDate;
import org.hoseplan.geo.Position;
import org.jspecify.annotations.Nullable;

/** Who and what a report is about. Text that the scenario does not give is empty. */
public record Site(
    String name,
    String address,
    String author,
    String reference,
    @Nullable LocalDate date,
    @Nullable Position at) {
  public static final Site NONE = new Site("", "", "", "", null, null);
}
