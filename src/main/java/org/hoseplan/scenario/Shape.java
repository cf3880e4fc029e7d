package org.hoseplan.scenario;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that one kind of block may hold.
 *
 * @param what the block as an error message names it
 * @param keys by folded name
 */
record Shape(String what, Map<String, Key> keys) {
  static Shape of(String what, Key... keys) {
    return new Shape(what, Map.of()).with(what, List.of(keys));
  }

  Shape with(String other, Collection<Key> more) {
    Map<String, Key> all = new LinkedHashMap<>(keys);
    more.forEach(key -> all.put(key.folded(), key));
    return new Shape(other, Collections.unmodifiableMap(all));
  }

  List<String> names() {
    return keys.values().stream().map(Key::name).toList();
  }
}
