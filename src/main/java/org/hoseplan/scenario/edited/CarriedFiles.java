package org.hoseplan.scenario.edited;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.request.Surroundings;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Gives a scenario that leaves its workbook the files that it names. Where they do not lie beside
 * it as they were, it gets copies in a folder of its own. A map is too large to carry: that is
 * looked for, and without it the record of what it gave has to do.
 */
final class CarriedFiles {
  private static final Pattern MAP_FILE = Pattern.compile("map/(?:osm|terrain|sources)");
  private static final Pattern NAMES_FILE = Pattern.compile("include|report/template|.*/route");
  private static final String UP = "../";

  /** The files to write, by their names beside the scenario. */
  final Map<String, byte[]> copies = new LinkedHashMap<>();

  /** Whether it has a map, whose files were not found. */
  final boolean mapMissing;

  final List<Message> remarks = new ArrayList<>();

  private final Path folder;
  private final Map<String, String> moved = new HashMap<>();
  private final @Nullable InputFile record;

  /** What goes before the name of a map's file. */
  private String toMap = "";

  /**
   * Finds a place for each file.
   *
   * @param folder where the scenario is written
   * @param own the name of the folder for copies, beside it
   * @param values by their paths, as they are now
   */
  CarriedFiles(
      List<InputFile> files,
      Path workbook,
      Path folder,
      String own,
      List<Map.Entry<String, String>> values)
      throws InputException {
    this.folder = folder;
    record =
        files.stream()
            .filter(file -> file.name().equals(Surroundings.RECORD))
            .findAny()
            .orElse(null);
    List<InputFile> named = files.stream().filter(file -> !file.equals(record)).toList();
    if (!named.stream().allMatch(file -> liesIn(folder, file))) {
      copy(named, own, workbook);
    }
    List<String> maps =
        values.stream()
            .filter(value -> MAP_FILE.matcher(value.getKey()).matches())
            .map(value -> Folder.sibling("", value.getValue()))
            .toList();
    Path beside = workbook.toAbsolutePath().normalize().resolveSibling("");
    // Reports are usually written into a folder beside their scenario.
    Optional<Path> home =
        Stream.of(folder.toAbsolutePath().normalize(), beside, beside.resolve("..").normalize())
            .filter(each -> maps.stream().allMatch(name -> exists(each, name)))
            .findFirst();
    mapMissing = home.isEmpty();
    if (home.isPresent() && !maps.isEmpty()) {
      Path from = folder.toAbsolutePath().normalize();
      Path way =
          Objects.equals(from.getRoot(), home.get().getRoot())
              ? from.relativize(home.get())
              : home.get();
      toMap = way.toString().isEmpty() ? "" : way.toString().replace('\\', '/') + "/";
    } else if (mapMissing) {
      remarks.add(Message.of("edit.map_missing", String.join(", ", maps)));
    }
  }

  private static boolean exists(Path folder, String name) {
    return new File(name).isAbsolute()
        ? new File(name).exists()
        : new File(folder.toFile(), name).exists();
  }

  private static boolean liesIn(Path folder, InputFile file) {
    try {
      return Folder.beside(folder.resolve("scenario"), path -> {})
          .read(file.name(), Place.startOf(""))
          .sha256()
          .equals(file.sha256());
    } catch (InputException e) {
      return false;
    }
  }

  /** The copies keep their places among each other, since one may name another. */
  private void copy(List<InputFile> files, String own, Path workbook) throws InputException {
    int deepest =
        files.stream()
            .mapToInt(file -> file.name().split(Pattern.quote(UP), -1).length - 1)
            .max()
            .orElse(0);
    for (InputFile file : files) {
      String name =
          Folder.sibling(
              own + "/" + "_/".repeat(deepest),
              file.name().replaceFirst("^([A-Za-z]?):?/+(?<=:/|^/)", "$1_/"));
      if (!name.startsWith(own + "/")
          || name.matches("(?s).*(?:[:\\\\\\p{Cc}]|/\\.\\.(?:/|$)|/$).*")) {
        throw new InputException(Place.startOf(workbook.toString()), Message.of("edit.damaged"));
      }
      moved.put(file.name(), name);
      copies.put(name, file.content());
      Path beside = workbook.toAbsolutePath().resolveSibling("");
      for (Path home : List.of(beside, beside.resolve(".."))) {
        if (exists(home, file.name()) && !liesIn(home, file)) {
          remarks.add(Message.of("edit.other_file", file.name()));
        }
      }
    }
  }

  /** The text that a value must have from the scenario's new place. */
  String reference(String path, String value) {
    String name = Folder.sibling("", value);
    if (MAP_FILE.matcher(path).matches()) {
      return toMap.isEmpty() || new File(name).isAbsolute() ? value : toMap + name;
    }
    return NAMES_FILE.matcher(path).matches() ? moved.getOrDefault(name, value) : value;
  }

  /** The files as they will lie once the scenario is written. */
  Folder with(InputFile scenario, Consumer<Path> onRead) {
    Path place = folder.resolve(scenario.name());
    Folder disk = Folder.beside(place, onRead);
    return new Folder() {
      @Override
      public InputFile read(String name, Place namedAt) throws InputException {
        byte[] copy = copies.get(name);
        return name.equals(scenario.name())
            ? scenario
            : record != null && name.equals(record.name())
                ? record
                : copy != null
                    ? new InputFile(name, copy)
                    : outside(name).read(last(name), namedAt).named(name);
      }

      @Override
      public Optional<Path> locate(String name, Place namedAt) throws InputException {
        return mapMissing ? Optional.empty() : outside(name).locate(last(name), namedAt);
      }

      /**
       * The scenario's folder may not be there yet, and a way through it would then lead nowhere.
       */
      private Folder outside(String name) {
        return name.startsWith(UP)
            ? Folder.beside(place.toAbsolutePath().resolveSibling(name).normalize(), onRead)
            : disk;
      }

      private String last(String name) {
        return name.startsWith(UP) ? name.substring(name.lastIndexOf('/') + 1) : name;
      }

      @Override
      public String shown(String name) {
        return name;
      }
    };
  }
}
