package org.hoseplan.geo;

import java.util.Locale;

/** A place on the earth, in degrees of WGS 84. */
public record Position(double latitude, double longitude) {
  private static final double EARTH_RADIUS = 6_371_008.8;

  /** Degrees are packed in steps of about a centimetre, as OpenStreetMap keeps them. */
  public static final double PER_DEGREE = 1e7;

  public static long pack(long latitude, long longitude) {
    return latitude << 32 | (longitude & 0xFFFFFFFFL);
  }

  public static Position unpack(long packed) {
    return new Position((packed >> 32) / PER_DEGREE, (int) packed / PER_DEGREE);
  }

  public long packed() {
    return pack(Math.round(latitude * PER_DEGREE), Math.round(longitude * PER_DEGREE));
  }

  /** To the step in which it is packed. */
  public Position rounded() {
    return unpack(packed());
  }

  /** So many metres east and north of here, nearby. */
  public Position moved(double east, double north) {
    return new Position(
        latitude + Math.toDegrees(north / EARTH_RADIUS),
        longitude + Math.toDegrees(east / EARTH_RADIUS / Math.cos(Math.toRadians(latitude))));
  }

  /** With latitude and longitude changed over. */
  public Position swapped() {
    return new Position(longitude, latitude);
  }

  /** As map programs take it. */
  public String typed() {
    return String.format(Locale.ROOT, "%.5f, %.5f", latitude, longitude);
  }

  /** The distance on the map in metres, by the haversine formula on a sphere of the mean radius. */
  public double to(Position other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double across =
        Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
    return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + across)));
  }

  /** This share of the way to a position nearby. */
  public Position towards(Position other, double share) {
    return new Position(
        latitude + share * (other.latitude - latitude),
        longitude + share * (other.longitude - longitude));
  }

  /** Metres east of a position nearby. */
  public double eastOf(Position origin) {
    return EARTH_RADIUS
        * Math.toRadians(Math.IEEEremainder(longitude - origin.longitude, 360))
        * Math.cos(Math.toRadians(origin.latitude));
  }

  public double northOf(Position origin) {
    return EARTH_RADIUS * Math.toRadians(latitude - origin.latitude);
  }
}
