package org.hoseplan.request;

import java.util.List;
import org.hoseplan.files.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * How a report looks.
 *
 * @param name one of the shipped templates' names, or a department's own heading
 * @param accent the colour of headings and charts, as 0xRRGGBB
 * @param shade the background of table headings
 * @param letter US Letter paper rather than A4; null to go by the report's units
 * @param files the template file and its logo, where they are the user's
 */
public record Template(
    String name,
    List<Topic> topics,
    String organisation,
    @Nullable Logo logo,
    int accent,
    int shade,
    @Nullable Boolean letter,
    String footer,
    List<String> signatures,
    List<InputFile> files) {
  public static final List<String> SHIPPED = List.of("plan", "comparison", "audit", "pump-chart");

  /** An opaque picture in PNG format, and its width over its height. */
  public record Logo(InputFile png, double aspect) {}
}
