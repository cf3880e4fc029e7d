package org.hoseplan.model.part;

/** How far catalogue data can be relied on. Reports show the two lesser marks. */
public enum Confidence {
  /** Seen in the cited source, or given by the user. */
  CONFIRMED,
  /** Calculated or scaled from other values. */
  DERIVED,
  /** No source was seen. */
  UNCONFIRMED
}
