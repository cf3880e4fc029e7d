package org.hoseplan.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.request.Template;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;

/**
 * Everything that a workbook and a PDF show. Both are rendered from this, so they cannot disagree.
 *
 * @param kind what sort of report it is, such as "Water supply plan"
 */
public record Report(
    String title,
    String kind,
    String author,
    LocalDate date,
    Words words,
    Template template,
    List<Section> sections) {
  /** US Letter where the template asks for it, or is silent and the units are American. */
  public boolean letterPaper() {
    return Objects.requireNonNullElse(template.letter(), words.unit(Measure.PRESSURE) == Unit.PSI);
  }

  /** The line that goes with the title: the kind of report, and whose it is. */
  public String subtitle() {
    return Phrases.joined(" · ", Stream.of(kind, template.organisation()));
  }

  /** The footer's text: the template's, else the date and the program. */
  public String footer() {
    String made = words.date(date) + " · hoseplan " + Resources.version();
    return template.footer().isEmpty() ? made : template.footer() + " · " + made;
  }
}
