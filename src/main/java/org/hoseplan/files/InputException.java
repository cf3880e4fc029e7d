package org.hoseplan.files;

import java.util.List;
import java.util.stream.Collectors;
import org.hoseplan.units.Message;

/** An input that cannot be used, with all the faults found in it. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> faults;

  public InputException(List<Diagnostic> faults) {
    super(
        faults.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.faults = List.copyOf(faults);
  }

  public InputException(Place place, Message message) {
    this(List.of(new Diagnostic(place, message)));
  }

  public List<Diagnostic> faults() {
    return faults;
  }
}
