package org.hoseplan.files.terrain;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Packed;
import org.hoseplan.units.Unit;

/** The unit of a file's heights, as the file or one beside it states it. */
final class HeightUnit {
  /**
   * EPSG's codes for systems of heights in feet, and for those in metres that are used beside them.
   */
  private static final Set<Integer> IN_FEET = Set.of(5702, 5754, 6130, 6360, 8050, 8052, 8228);

  private static final Set<Integer> IN_METRES = Set.of(3855, 5703, 5714, 5773, 6647, 7968);

  private static final Pattern VERTICAL =
      Pattern.compile("(?s)VERT_?CR?S.*?UNIT\\[\"[^\"]*\", ?(\\d\\.?\\d*)");
  private static final Pattern SCALED = Pattern.compile("<Scale>(?!1<)|<Offset>(?!0<)");
  private static final Pattern STATED = Pattern.compile("<UnitType>([^<]*)<");
  private static final int LOOKED_AT = 1 << 16;

  private HeightUnit() {}

  static OptionalDouble ofSystem(int epsg) {
    return IN_FEET.contains(epsg)
        ? OptionalDouble.of(Unit.FOOT.size())
        : IN_METRES.contains(epsg) ? OptionalDouble.of(1) : OptionalDouble.empty();
  }

  /** Empty for no name. One that is not understood is refused. */
  static OptionalDouble named(String name, Blob blob) throws InputException {
    String unit = name.strip().toLowerCase(Locale.ROOT);
    double metres =
        unit.matches(".*(foot|feet|ft).*")
            ? Unit.FOOT.size()
            : unit.matches("m|met(er|re)s?")
                ? 1
                : Map.of("dm", 0.1, "cm", 0.01, "mm", 0.001).getOrDefault(unit, 0.0);
    if (metres == 0 && !unit.isEmpty()) {
      throw blob.fault("terrain.odd_unit", Names.printable(name));
    }
    return unit.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(metres);
  }

  /** By its .aux.xml or its .prj file. A scale that stands only in the former is refused. */
  static OptionalDouble beside(Blob blob) throws InputException {
    String aux =
        text(
            blob.beside(
                blob.file().substring(Math.max(0, blob.file().lastIndexOf('.'))) + ".aux.xml"));
    if (SCALED.matcher(aux).find()) {
      throw blob.fault("terrain.scaled");
    }
    Matcher stated = STATED.matcher(aux);
    Matcher vertical = VERTICAL.matcher(text(blob.beside(".prj")));
    return stated.find()
        ? named(stated.group(1), blob)
        : vertical.find()
            ? OptionalDouble.of(Double.parseDouble(vertical.group(1)))
            : OptionalDouble.empty();
  }

  private static String text(Optional<Blob> file) throws InputException {
    return file.isEmpty() ? "" : file.get().read(in -> Packed.start(in, LOOKED_AT));
  }
}
