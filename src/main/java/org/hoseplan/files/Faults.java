package org.hoseplan.files;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.units.Message;

/** Collects the faults of an input, so that they can be reported all at once. */
public final class Faults {
  private static final int MOST = 100;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int count;

  public void add(Place place, Message message) {
    count++;
    if (found.size() < MOST) {
      found.add(new Diagnostic(place, message));
    }
  }

  public void addAll(InputException more) {
    more.faults().forEach(fault -> add(fault.place(), fault.message()));
  }

  /** How often a fault was added. A reader compares it before and after a piece of work. */
  public int count() {
    return count;
  }

  /** Whether so many are found that reading on is of no use. */
  public boolean full() {
    return found.size() >= MOST;
  }

  public void throwIfAny() throws InputException {
    if (count > 0) {
      throw new InputException(sorted());
    }
  }

  /** The faults by file, line and column. */
  public List<Diagnostic> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparing((Diagnostic fault) -> fault.place().file())
                .thenComparingInt(fault -> fault.place().line())
                .thenComparingInt(fault -> fault.place().column()))
        .toList();
  }
}
