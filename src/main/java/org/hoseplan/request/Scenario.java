package org.hoseplan.request;

import java.util.List;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.units.Message;

/**
 * Everything that one report is made from.
 *
 * @param files the scenario file, then every file that it names
 * @param row the id of its row in a table of cases, or empty
 */
public record Scenario(
    String title,
    String notes,
    Site site,
    Presentation presentation,
    Policy policy,
    List<HoseSystem> systems,
    List<Message> notices,
    List<InputFile> files,
    String row) {
  /** The newest format of scenarios, templates and results. */
  public static final int FORMAT = 1;
}
