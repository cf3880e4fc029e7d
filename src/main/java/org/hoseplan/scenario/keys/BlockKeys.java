package org.hoseplan.scenario.keys;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoseplan.units.Message;

/**
 * The keys that one kind of block may hold.
 *
 * @param what the block as an error message names it
 * @param keys by folded name
 */
public record BlockKeys(Message what, Map<String, Key> keys) {
  public static BlockKeys of(Message what, Key... keys) {
    return new BlockKeys(what, Map.of()).with(what, List.of(keys));
  }

  public BlockKeys with(Message other, Collection<Key> more) {
    Map<String, Key> all = new LinkedHashMap<>(keys);
    more.forEach(key -> all.put(key.folded(), key));
    return new BlockKeys(other, Collections.unmodifiableMap(all));
  }

  List<String> names() {
    return keys.values().stream().map(Key::name).toList();
  }
}
