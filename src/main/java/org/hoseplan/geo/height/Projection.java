package org.hoseplan.geo.height;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.geo.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/** The way from a position to the coordinates of a grid. */
public final class Projection {
  public static final Projection DEGREES = new Projection(null);

  /**
   * Systems of degrees that lie within about 2 m of WGS 84. They need no library, which is slow to
   * start.
   */
  private static final Set<Integer> LIKE_WGS_84 =
      Set.of(4326, 4979, 4258, 4937, 4269, 6318, 4617, 4171, 4283, 7844);

  private static final Map<String, Optional<Projection>> KNOWN = new ConcurrentHashMap<>();

  /** A point of a grid: east and north in its own units. */
  public record Point(double x, double y) {}

  private final @Nullable CoordinateTransform transform;

  private Projection(@Nullable CoordinateTransform transform) {
    this.transform = transform;
  }

  /** Empty for a code that is not known, or cannot be placed. Equal codes give the same object. */
  public static Optional<Projection> ofCode(int epsg) {
    return LIKE_WGS_84.contains(epsg) ? Optional.of(DEGREES) : of("EPSG:" + epsg);
  }

  /** By a name such as EPSG:2180, or by the parameters of PROJ. */
  public static Optional<Projection> of(String definition) {
    return KNOWN.computeIfAbsent(
        definition,
        key -> {
          CRSFactory systems = new CRSFactory();
          try {
            CoordinateReferenceSystem grid =
                key.startsWith("+")
                    ? systems.createFromParameters("grid", key)
                    : systems.createFromName(key);
            // Without its shift an old datum lies up to hundreds of metres off, and the grids that
            // shift some are not packed.
            int shift = grid.getDatum().getTransformType();
            boolean placed =
                shift == Datum.TYPE_3PARAM
                    || shift == Datum.TYPE_7PARAM
                    || grid.getDatum().getEllipsoid().getA() == Ellipsoid.WGS84.getA();
            return placed
                ? Optional.of(
                    new Projection(
                        new CoordinateTransformFactory()
                            .createTransform(
                                systems.createFromParameters(
                                    "WGS 84", "+proj=longlat +datum=WGS84"),
                                grid)))
                : Optional.empty();
          } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
          }
        });
  }

  /** Its coordinates are NaN where the projection does not reach. */
  public Point project(Position position) {
    if (transform == null) {
      return new Point(position.longitude(), position.latitude());
    }
    synchronized (this) {
      try {
        ProjCoordinate at =
            transform.transform(
                new ProjCoordinate(position.longitude(), position.latitude()),
                new ProjCoordinate());
        return new Point(at.x, at.y);
      } catch (Proj4jException | IllegalStateException e) {
        return new Point(Double.NaN, Double.NaN);
      }
    }
  }

  /** The metres of one of its units, northwards from a position. */
  public double metresPerUnit(Position near) {
    Point here = project(near);
    Point north = project(near.moved(0, 100));
    return 100 / Math.hypot(north.x - here.x, north.y - here.y);
  }
}
