package org.hoseplan.scenario.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;

/** The files behind one scenario file. Each is read once, however many rows and systems use it. */
public final class Inputs {
  public final Folder folder;

  /** Makes something of the files, such as a route. */
  public interface Maker<T> {
    T make() throws InputException;
  }

  private final Map<List<Object>, Object> made = new ConcurrentHashMap<>();

  private final Map<String, InputFile> files = new HashMap<>();

  public Inputs(Folder folder) {
    this.folder = folder;
  }

  public synchronized InputFile file(String name, Place namedAt) throws InputException {
    InputFile file = files.get(name);
    if (file == null) {
      file = folder.read(name, namedAt);
      files.put(name, file);
    }
    return file;
  }

  /**
   * What was made under this name, or else what is made now; a refusal is kept too. Threads may
   * race: each makes the same.
   */
  public <T> T once(Class<T> type, String name, Maker<T> maker) throws InputException {
    Object known = made.get(List.of(type, name));
    if (known == null) {
      try {
        known = maker.make();
      } catch (InputException e) {
        known = e;
      }
      made.put(List.of(type, name), known);
    }
    if (known instanceof InputException refused) {
      throw refused;
    }
    return type.cast(known);
  }

  /** The one of its type that all readers of these files share. */
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return type.cast(made.computeIfAbsent(List.of(type), key -> first.get()));
  }
}
