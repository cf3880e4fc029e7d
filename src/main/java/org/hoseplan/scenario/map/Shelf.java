package org.hoseplan.scenario.map;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.files.InputException;
import org.hoseplan.files.osm.OsmMap;
import org.hoseplan.geo.Patches;

/**
 * The extracts that this process has read. One is read again only when it has changed, or for a
 * part that was not kept.
 */
final class Shelf {
  private static final Map<Path, Shelf> SHELVES = new ConcurrentHashMap<>();

  private final Path file;
  private SoftReference<OsmMap> kept = new SoftReference<>(null);
  private String stamp = "";

  private Shelf(Path file) {
    this.file = file;
  }

  static Shelf of(Path file) {
    return SHELVES.computeIfAbsent(file, Shelf::new);
  }

  /** With at least these patches. */
  synchronized OsmMap read(Patches wanted) throws InputException {
    String now = file.toFile().lastModified() + " " + file.toFile().length();
    OsmMap map = now.equals(stamp) ? kept.get() : null;
    if (map == null || !map.patches().holds(wanted)) {
      map = OsmMap.read(file, map == null ? wanted : map.patches().with(wanted));
      kept = new SoftReference<>(map);
      stamp = now;
    }
    return map;
  }
}
