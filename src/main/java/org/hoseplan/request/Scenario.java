package org.hoseplan.request;

import java.util.List;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one report is made from.
 *
 * @param inspection what it has in place of systems
 * @param badCells the faults in an inspection's rows, for which those hydrants are not proven
 * @param files the scenario file, then every file that it names
 * @param row the id of its row in a table of cases, or empty
 * @param extract what a report carries in place of that table
 */
public record Scenario(
    String title,
    String notes,
    Site site,
    Presentation presentation,
    Policy policy,
    List<HoseSystem> systems,
    @Nullable Inspection inspection,
    List<Diagnostic> badCells,
    List<Message> notices,
    List<InputFile> files,
    String row,
    @Nullable Extract extract,
    @Nullable Surroundings map) {
  /** With the systems that were chosen, and with the files that its map has come to rest on. */
  public Scenario settled(List<HoseSystem> chosen) {
    return map == null
        ? this
        : new Scenario(
            title,
            notes,
            site,
            presentation,
            policy,
            chosen,
            inspection,
            badCells,
            notices,
            InputFile.distinct(files, map.record()),
            row,
            extract,
            map);
  }

  /** For crews whose gauges are in the units of this presentation. */
  public Scenario shownAs(Presentation chosen) {
    return withGauge(GaugeSteps.of(chosen.over(presentation).units()));
  }

  public Scenario withGauge(GaugeSteps gauge) {
    return new Scenario(
        title,
        notes,
        site,
        presentation,
        policy.with(gauge),
        systems,
        inspection,
        badCells,
        notices,
        files,
        row,
        extract,
        map);
  }

  /** The one row of a table that a scenario was made from, as a file of its own. */
  public record Extract(InputFile table, InputFile row) {}

  /** What a report carries for one of the files. */
  public InputFile attached(InputFile file) {
    return extract != null && extract.table().equals(file) ? extract.row() : file;
  }

  /** The newest format of scenarios, templates and results. */
  public static final int FORMAT = 1;
}
