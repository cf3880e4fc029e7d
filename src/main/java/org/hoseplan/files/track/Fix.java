package org.hoseplan.files.track;

import java.util.Locale;
import java.util.Set;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Position;
import org.hoseplan.units.Message;

/**
 * A position in a file.
 *
 * @param height NaN where the file gives none
 * @param shaping whether it only shapes the course between two points that were chosen
 */
public record Fix(Position position, double height, Place place, boolean shaping) {
  /** What devices and programs write for a height that they do not have. */
  private static final Set<String> NO_HEIGHT =
      Set.of("", "nan", "-nan", "null", "none", "n/a", "-32768", "-9999", "-32768.0", "-9999.0");

  /** Reads a point's three numbers, of which the height may be missing. */
  static Fix read(String latitude, String longitude, String height, Place place)
      throws InputException {
    Position position =
        new Position(
            number(latitude, 90, "track.latitude", place),
            number(longitude, 180, "track.longitude", place));
    return new Fix(position, Double.NaN, place, false).at(height, place);
  }

  Fix at(String typed, Place where) throws InputException {
    return at(isNoHeight(typed) ? Double.NaN : number(typed, 9000, "track.height", where));
  }

  public static boolean isNoHeight(String typed) {
    return NO_HEIGHT.contains(typed.strip().toLowerCase(Locale.ROOT));
  }

  private static double number(String text, double most, String what, Place place)
      throws InputException {
    double value;
    try {
      value = Double.parseDouble(text.replace(',', '.').replace('−', '-'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(Math.abs(value) <= most)) {
      throw new InputException(place, Message.of("track.bad_point", Message.of(what)));
    }
    return value;
  }

  /** The distance on the map. */
  public double to(Fix other) {
    return position.to(other.position);
  }

  public Fix at(double otherHeight) {
    return new Fix(position, otherHeight, place, shaping);
  }
}
