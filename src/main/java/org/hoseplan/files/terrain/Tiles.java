package org.hoseplan.files.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.geo.height.Projection;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of heights in a file, a zip file or a folder, and tells their forms by their
 * content.
 */
final class Tiles {
  /** In a folder or a zip file, only these are looked at. */
  private static final Pattern ENDINGS =
      Pattern.compile("(?is)[^.].*\\.(hgt|asc|xyz|tiff?|zip)(\\.gz)?");

  private static final int DEEPEST = 3;
  private static final int PRJ_BYTES = 1 << 14;

  private final @Nullable Projection stated;
  private final List<Tile> found = new ArrayList<>();

  /**
   * Starts with none.
   *
   * @param stated the projection of files that do not say
   */
  Tiles(@Nullable Projection stated) {
    this.stated = stated;
  }

  List<Tile> found() {
    return List.copyOf(found);
  }

  void add(String name, Path path, Place namedAt) throws InputException {
    int before = found.size();
    if (Files.isDirectory(path)) {
      for (Path file : filesIn(path, namedAt)) {
        file(
            new Blob(
                name.replaceFirst("/?$", "/") + path.relativize(file).toString().replace('\\', '/'),
                file,
                ""),
            true);
      }
    } else {
      file(new Blob(name, path, ""), false);
    }
    if (found.size() == before) {
      throw new InputException(namedAt, Message.of("terrain.none_in", name));
    }
  }

  private static List<Path> filesIn(Path folder, Place namedAt) throws InputException {
    try (Stream<Path> files = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file ->
                  ENDINGS.matcher(String.valueOf(file.getFileName())).matches()
                      && Files.isRegularFile(file))
          .limit(Limits.TERRAIN_FILES + 1L)
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(namedAt, Message.of("file.unreadable_folder"));
    }
  }

  /** A shaded relief often comes with the heights, and among other files is passed over. */
  private void tiff(Blob blob, boolean among) throws InputException {
    try {
      found.add(GeoTiff.tile(blob, () -> projection(blob)));
    } catch (InputException e) {
      if (!among || !e.faults().get(0).message().key().equals(GeoTiff.PICTURE)) {
        throw e;
      }
    }
  }

  private void file(Blob blob, boolean among) throws InputException {
    if (found.size() >= Limits.TERRAIN_FILES) {
      throw blob.fault("terrain.too_many_files", Limits.TERRAIN_FILES);
    }
    if (HgtFile.is(blob)) {
      found.add(HgtFile.tile(blob));
      return;
    }
    String start = blob.read(in -> Packed.start(in, 4096));
    FileKind kind = FileKind.of(start.getBytes(StandardCharsets.ISO_8859_1));
    if (start.startsWith("PK\3")) {
      for (Blob entry : blob.entry().isEmpty() ? blob.entries() : List.<Blob>of()) {
        if (ENDINGS.matcher(entry.file()).matches()) {
          file(entry, true);
        }
      }
    } else if (GeoTiff.is(start)) {
      tiff(blob, among);
    } else if (kind != FileKind.OTHER) {
      throw kind.refused(blob.place(1).file(), Message.of("terrain.wanted"));
    } else if (start.isBlank()
        || start.startsWith("<")
        || start.replace("\0", "").chars().anyMatch(c -> c < '\t')) {
      throw blob.fault("terrain.other");
    } else if (EsriGrid.isKey(blob.read(in -> new Tokens(blob, in, false).next()))) {
      found.add(EsriGrid.tile(blob, projection(blob)));
    } else {
      found.add(XyzGrid.tile(blob, projection(blob)));
    }
  }

  /** That of the .prj file beside it, or else the one stated. */
  private Projection projection(Blob blob) throws InputException {
    Blob prj = blob.beside(".prj").orElse(null);
    String text = prj == null ? "" : prj.read(in -> Packed.start(in, PRJ_BYTES));
    Projection own = PrjFile.read(text).orElse(null);
    if (own == null && stated == null) {
      throw prj == null
          ? blob.fault("terrain.no_crs")
          : blob.fault("terrain.odd_prj", PrjFile.name(text));
    }
    return own != null ? own : Objects.requireNonNull(stated);
  }
}
