package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.hoseplan.language.Language;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A file that could not be written, with why and what to do. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  private final transient @Nullable Path locked;

  /** A failure that ends when another program lets go of this file. */
  OutputException(Message reason, @Nullable Throwable cause, @Nullable Path locked) {
    super(Language.ENGLISH.say(reason), cause);
    this.reason = reason;
    this.locked = locked;
  }

  public OutputException(Message reason, @Nullable Throwable cause) {
    this(reason, cause, null);
  }

  /** The file whose lock caused a failure, if one did. */
  public static Optional<Path> lockedBy(Throwable failure) {
    return failure instanceof OutputException own
        ? Optional.ofNullable(own.locked)
        : Optional.empty();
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
