package org.hoseplan.model;

import java.util.List;
import java.util.Optional;

/** The text that a system was read from, so that advice can be tried as its user would type it. */
public interface Editor {
  /** The system read again with these edits; empty where they would make it bad input. */
  Optional<HoseSystem> revised(Revision revision);

  /** The value that a step itself gives to a key, if it gives a single one. */
  Optional<String> written(String step, String key);

  /**
   * A relay's 'pressures' after these edits, with this one for a type, as a user would type them.
   */
  String pressuresWith(Revision revision, String relay, String type, String pressure);

  /** The names of the types that could stand in for the hose or pump that this key names. */
  List<String> substitutes(String step, String key);
}
