package org.hoseplan.geo;

/** A place on the earth, in degrees of WGS 84. */
public record Position(double latitude, double longitude) {
  private static final double EARTH_RADIUS = 6_371_008.8;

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
