package org.hoseplan.geo.road;

/** What hose may follow. */
public enum Ways {
  DRIVABLE,
  ALL,
  STRAIGHT;

  boolean follows(Feature.Type type) {
    return switch (type) {
      case TRACK, SERVICE, STREET, MINOR_ROAD, MAJOR_ROAD -> this != STRAIGHT;
      case PATH -> this == ALL;
      case LAKE, ISLAND, STREAM, RIVER, BUILDING, MOTORWAY, RAILWAY -> false;
    };
  }
}
