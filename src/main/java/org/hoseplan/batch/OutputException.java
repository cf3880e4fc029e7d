package org.hoseplan.batch;

import java.io.IOException;
import org.hoseplan.language.Language;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A file that could not be written, with why and what to do. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public OutputException(Message reason, @Nullable Throwable cause) {
    super(Language.ENGLISH.say(reason), cause);
    this.reason = reason;
  }

  public OutputException(Message reason) {
    this(reason, null);
  }

  /** What to tell the user of any failure of input or output. */
  public static Message reasonOf(IOException failure) {
    return failure instanceof OutputException own
        ? own.reason
        : Message.plain(String.valueOf(failure.getMessage()));
  }
}
