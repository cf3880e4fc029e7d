package org.hoseplan.scenario.keys;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.units.DecimalMark;

/** Reads a latitude or a longitude as people write it. */
public final class Degrees {
  public static final Key LATITUDE = Key.number("latitude", "50.0614", -90, 90);
  public static final Key LONGITUDE = Key.number("longitude", "19.9366", -180, 180);

  /** The folded headings of a column of latitudes. */
  public static final Set<String> LATITUDES =
      Set.of("latitude", "lat", "szerokoscgeograficzna", "szerokosc", "breitengrad", "breite");

  public static final Set<String> LONGITUDES =
      Set.of("longitude", "lon", "long", "lng", "dlugoscgeograficzna", "langengrad");

  /** Degrees, perhaps with minutes and seconds, with a sign or a letter for their hemisphere. */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i)([NSEWO]?) ?([-−+]?[\\d.]+) ?(?:deg|[°º](?: ?([0-5]?\\d(?:\\.\\d+)?) ?['′’](?:"
              + " ?([0-5]?\\d(?:\\.\\d+)?) ?(?:[\"″”]|''))?)?)? ?([NSEWO]?)");

  private Degrees() {}

  /** NaN after a fault. Degrees never reach the thousands, so either mark is the decimal one. */
  public static double read(String typed, Place place, Key key, Context context) {
    Node.Scalar cell = new Node.Scalar(typed.replace(',', '.'), place, DecimalMark.EXACT);
    Matcher degrees = DEGREES.matcher(cell.text());
    if (!degrees.matches()) {
      return context.quantity(cell, key);
    }
    double value =
        Math.abs(context.quantity(cell.with(degrees.group(2)), key))
            + Double.parseDouble(Objects.requireNonNullElse(degrees.group(3), "0")) / 60
            + Double.parseDouble(Objects.requireNonNullElse(degrees.group(4), "0")) / 3600;
    return (degrees.group(1) + degrees.group(5)).matches("(?i)[SW]")
            || degrees.group(2).matches("[-−].*")
        ? -value
        : value;
  }
}
