package org.hoseplan.report.excel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hoseplan.report.Cell;

/** Turns the names in a formula into the addresses of the cells that bear them. */
final class Addresses {
  private record Address(String sheet, String cell) {}

  private final Map<String, Address> byName = new HashMap<>();
  private final Map<String, String> defined = new TreeMap<>();

  Addresses(List<SheetPlan> sheets) {
    for (SheetPlan sheet : sheets) {
      for (int row = 0; row < sheet.lines.size(); row++) {
        for (SheetPlan.Placed placed : sheet.lines.get(row).cells()) {
          String name = placed.cell().name();
          if (name != null) {
            Address address = new Address(sheet.name, Range.of(row, placed.column()).fixed());
            byName.put(name, address);
            if (name.startsWith(Cell.DEFINED)) {
              defined.put(
                  name.substring(Cell.DEFINED.length()), sheet(sheet.name) + address.cell());
            }
          }
        }
      }
    }
  }

  /** The cells that users know by a name, with their addresses. */
  Map<String, String> defined() {
    return defined;
  }

  static String sheet(String name) {
    return "'" + name.replace("'", "''") + "'!";
  }

  /** The formula as it is written on this sheet. */
  String resolve(String formula, String onSheet) {
    StringBuilder resolved = new StringBuilder();
    int from = 0;
    for (int open = formula.indexOf('{'); open >= 0; open = formula.indexOf('{', from)) {
      int close = formula.indexOf('}', open);
      int colon = formula.indexOf(':', open);
      boolean range = colon >= 0 && colon < close;
      boolean moves = formula.charAt(open + 1) == '~';
      Address first = address(formula.substring(open + (moves ? 2 : 1), range ? colon : close));
      resolved
          .append(formula, from, open)
          .append(first.sheet().equals(onSheet) ? "" : sheet(first.sheet()))
          .append(moves ? first.cell().replace("$", "") : first.cell());
      if (range) {
        resolved.append(':').append(address(formula.substring(colon + 1, close)).cell());
      }
      from = close + 1;
    }
    return resolved.append(formula, from, formula.length()).toString();
  }

  private Address address(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }
}
