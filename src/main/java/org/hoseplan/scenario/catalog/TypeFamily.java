package org.hoseplan.scenario.catalog;

import java.util.List;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;

/**
 * A family of named types that catalogues and 'equipment' blocks hold, such as hoses.
 *
 * @param one the word for one of them
 * @param plainNames the names that stand for no catalogue entry, but for a kind of step
 * @param keys what a type of this family may hold
 */
public record TypeFamily(String one, List<String> plainNames, BlockKeys keys) {
  public static TypeFamily of(String one, List<String> plainNames, List<Key> keys, Key... about) {
    return new TypeFamily(
        one,
        plainNames,
        BlockKeys.of(Message.plain(""), Keys.TYPE, Keys.SOURCE, Keys.CONFIDENCE, Keys.NOTE)
            .with(Message.plain(""), List.of(about))
            .with(Message.of("block.type", one), keys));
  }

  /** A family whose only plain name is "custom". */
  public static TypeFamily of(String one, List<Key> keys, Key... about) {
    return of(one, List.of("custom"), keys, about);
  }

  /** Its key under 'equipment', and the name of its catalogue file. */
  public String key() {
    return one + "s";
  }
}
