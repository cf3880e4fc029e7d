package org.hoseplan.units;

/** A quantity that cannot be read. The message says what is wrong and how to mend it. */
public final class QuantityException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  QuantityException(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
