package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hoseplan.report.Block;
import org.hoseplan.report.ColumnWidths;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;

/** The widths of a sheet's columns, in characters, which all of its blocks share. */
final class SheetWidths {
  private static final double LEAST_WIDTH = Drawing.WIDTH / SheetPlan.CHARACTER + 3;
  private static final double WRAP_WIDTH = 135;
  private static final double WIDEST_INPUT = 34;

  private SheetWidths() {}

  /** The width of text in characters of Arial 10, erring on the wide side. */
  private static double width(String text, boolean bold) {
    return text.length() * (bold ? 1.14 : 1.02);
  }

  /** For a hidden sheet, which is not worth measuring. */
  static double[] even(List<Section> sections) {
    double[] widths =
        new double
            [sections.stream()
                .flatMap(section -> section.blocks().stream())
                .mapToInt(block -> block instanceof Table table ? table.columns().size() : 0)
                .reduce(SheetPlan.FACT_VALUES + 2, Math::max)];
    Arrays.fill(widths, 18);
    widths[0] = 44;
    return widths;
  }

  static double[] of(List<Section> sections) {
    List<Double> widths = new ArrayList<>();
    BiConsumer<Integer, Double> atLeast =
        (column, width) -> {
          widths.addAll(Collections.nCopies(Math.max(0, column + 1 - widths.size()), 0.0));
          widths.set(column, Math.max(widths.get(column), width));
        };
    DoubleSummaryStatistics labels = new DoubleSummaryStatistics();
    for (Block block : sections.stream().flatMap(section -> section.blocks().stream()).toList()) {
      if (block instanceof Table table) {
        ColumnWidths measured =
            new ColumnWidths(table, SheetWidths::width, table.use().filtered() ? 5 : 3.5, 68);
        double[] own =
            measured.within(
                Math.max(
                    measured.least(),
                    Math.min(
                        measured.wanted(),
                        table.use() == Table.Use.FILTERING || table.use() == Table.Use.LIST
                            ? Math.max(WRAP_WIDTH, measured.least() + 25)
                            : WRAP_WIDTH)));
        if (table.use() == Table.Use.INPUTS) {
          Arrays.setAll(own, column -> Math.min(own[column], WIDEST_INPUT));
        }
        IntStream.range(0, own.length)
            .forEach(
                column ->
                    atLeast.accept(
                        column,
                        table.columns().get(column).hidden()
                            ? 0
                            : Math.max(
                                table.use() != Table.Use.FORM
                                        || table.columns().get(column).numeric()
                                    ? 9
                                    : 17,
                                own[column])));
      } else if (block instanceof Block.Facts facts) {
        facts.facts().forEach(fact -> labels.accept(Math.min(44, width(fact.label(), false) + 3)));
        atLeast.accept(SheetPlan.FACT_VALUES, 13.0);
        atLeast.accept(SheetPlan.FACT_VALUES + 1, 10.0);
      }
    }
    if (labels.getCount() > 0) {
      atLeast.accept(0, 9.0);
      atLeast.accept(1, Math.max(1, labels.getMax() - widths.get(0)));
    }
    double total = widths.stream().mapToDouble(width -> width).sum();
    if (total < LEAST_WIDTH) {
      // A last, empty column gives paragraphs and pictures their room.
      widths.add(LEAST_WIDTH - total);
    }
    if (widths.size() == 1) {
      // LibreOffice does not shrink a lone column to the page, and prints it into the margin.
      widths.add(1.0);
    }
    return widths.stream().mapToDouble(width -> width).toArray();
  }
}
