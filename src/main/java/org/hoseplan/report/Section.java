package org.hoseplan.report;

import java.util.List;

/**
 * A titled part of a report.
 *
 * @param sheet the name of the worksheet that holds it; sections may share one
 */
public record Section(String title, String sheet, List<Block> blocks, Medium medium) {
  /**
   * Where a section belongs. A long list or a calculation is for the workbook alone, and a table
   * may have a form for each.
   */
  public enum Medium {
    BOTH,
    WORKBOOK,
    /** The workbook's hidden sheet, which is not printed. */
    WORKING,
    PAGES,
    /** Pages, but not the first. */
    OVERLEAF,
    /** Pages of its own, to be cut up. */
    CUT_OUT;

    public boolean inWorkbook() {
      return this == BOTH || this == WORKBOOK || this == WORKING;
    }

    public boolean onPages() {
      return this != WORKBOOK && this != WORKING;
    }
  }
}
