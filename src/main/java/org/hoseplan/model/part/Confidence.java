package org.hoseplan.model.part;

import java.util.Optional;
import org.hoseplan.units.Message;

/** How far catalogue data can be relied on. Reports show the two lesser marks. */
public enum Confidence {
  /** Seen in the cited source, or given by the user. */
  CONFIRMED,
  /** Calculated or scaled from other values. */
  DERIVED,
  /** No source was seen. */
  UNCONFIRMED;

  /** The notice that marks data of this name, unless they are confirmed. */
  public Optional<Message> notice(String name) {
    return this == CONFIRMED
        ? Optional.empty()
        : Optional.of(Message.of(this == DERIVED ? "notice.derived" : "notice.unconfirmed", name));
  }
}
