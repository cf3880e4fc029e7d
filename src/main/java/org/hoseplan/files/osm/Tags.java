package org.hoseplan.files.osm;

import java.util.Map;
import java.util.Set;
import org.hoseplan.files.Names;
import org.hoseplan.geo.road.Feature;
import org.jspecify.annotations.Nullable;

/** What the tags of OpenStreetMap make of a line or an area. */
final class Tags {
  private static final Set<String> FIRE_WATER =
      Set.of("fire_hydrant", "suction_point", "water_tank", "fire_water_pond");
  private static final Set<String> RAILS =
      Set.of("rail", "light_rail", "narrow_gauge", "tram", "funicular");
  private static final int LONGEST_NAME = 80;

  private Tags() {}

  static boolean isFireWater(Map<String, String> tags) {
    return FIRE_WATER.contains(tags.getOrDefault("emergency", ""));
  }

  /** Null for what no plan shows. */
  static Feature.@Nullable Type type(Map<String, String> tags) {
    Feature.Type road = road(tags.getOrDefault("highway", ""));
    if (road != null) {
      return road;
    }
    if (RAILS.contains(tags.getOrDefault("railway", ""))) {
      return Feature.Type.RAILWAY;
    }
    if (says(tags, "building")) {
      return Feature.Type.BUILDING;
    }
    return switch (tags.getOrDefault("waterway", "")) {
      case "river", "canal" -> Feature.Type.RIVER;
      case "stream", "ditch", "drain" -> Feature.Type.STREAM;
      case "riverbank" -> Feature.Type.LAKE;
      default ->
          "water".equals(tags.get("natural"))
                  || "reservoir".equals(tags.get("landuse"))
                  || "fire_water_pond".equals(tags.get("emergency"))
              ? Feature.Type.LAKE
              : null;
    };
  }

  private static Feature.@Nullable Type road(String highway) {
    return switch (highway) {
      case "motorway", "motorway_link", "trunk", "trunk_link" -> Feature.Type.MOTORWAY;
      case "primary", "primary_link", "secondary", "secondary_link" -> Feature.Type.MAJOR_ROAD;
      case "tertiary", "tertiary_link" -> Feature.Type.MINOR_ROAD;
      case "unclassified", "residential", "living_street", "pedestrian" -> Feature.Type.STREET;
      case "service" -> Feature.Type.SERVICE;
      case "track" -> Feature.Type.TRACK;
      case "path", "footway", "cycleway", "bridleway", "steps" -> Feature.Type.PATH;
      default -> null;
    };
  }

  static Feature.Level level(Map<String, String> tags) {
    return says(tags, "tunnel")
        ? Feature.Level.TUNNEL
        : says(tags, "bridge") ? Feature.Level.BRIDGE : Feature.Level.GROUND;
  }

  static String name(Map<String, String> tags) {
    String name = Names.printable(tags.getOrDefault("name", tags.getOrDefault("ref", ""))).strip();
    return name.length() > LONGEST_NAME ? "" : name;
  }

  private static boolean says(Map<String, String> tags, String key) {
    return !tags.getOrDefault(key, "no").equals("no");
  }
}
