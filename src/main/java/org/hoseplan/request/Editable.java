package org.hoseplan.request;

import java.util.List;
import org.hoseplan.files.InputFile;

/**
 * A scenario as its workbook offers it for editing.
 *
 * @param text the scenario alone: one of a table of cases has its row's values filled in
 * @param files those that it names
 * @param systems their names as written, where it has several
 */
public record Editable(
    String text, List<InputFile> files, Look look, List<String> systems, List<StatedValue> values) {

  /**
   * The choices with which its report was made in place of its own, as options name them; each is
   * empty where there was none.
   *
   * @param templateFiles a user's template, and its logo
   */
  public record Look(
      String template, String language, String units, List<InputFile> templateFiles) {}
}
