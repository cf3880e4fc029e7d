package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.List;

/** The greatest of any run of some values, each found in constant time. */
final class RangeMax {
  /** Row k holds the greatest of the 2^k values from each index. */
  private final List<double[]> rows = new ArrayList<>();

  RangeMax(double[] values) {
    rows.add(values);
    for (int half = 1; 2 * half <= values.length; half *= 2) {
      double[] shorter = rows.get(rows.size() - 1);
      double[] row = new double[shorter.length - half];
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.max(shorter[i], shorter[i + half]);
      }
      rows.add(row);
    }
  }

  /** Both ends count. */
  double of(int first, int last) {
    int k = 31 - Integer.numberOfLeadingZeros(last - first + 1);
    return Math.max(rows.get(k)[first], rows.get(k)[last + 1 - (1 << k)]);
  }
}
