package org.hoseplan.scenario.map;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.osm.OsmMap;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.units.Unit;

/** What the tags of a fire-water point say. They never say what it gives. */
final class MappedWater {
  private static final Pattern VOLUME =
      Pattern.compile("(?i)(\\d{1,8}(?:\\.\\d{1,2})?) ?(l|m3|m³|cbm|gal|)");
  private static final Set<String> NOT_WORKING =
      Set.of(
          "broken",
          "closed",
          "out_of_order",
          "out_of_service",
          "non_operational",
          "non-operational");

  private MappedWater() {}

  static WaterPoint of(OsmMap.FireWater mapped) {
    Map<String, String> tags = mapped.tags();
    WaterPoint.Sort sort =
        switch (tags.getOrDefault("emergency", "")) {
          case "water_tank" -> WaterPoint.Sort.TANK;
          case "fire_hydrant" ->
              "pond".equals(tags.get("fire_hydrant:type"))
                      || "suction".equals(tags.get("fire_hydrant:pressure"))
                  ? WaterPoint.Sort.OPEN_WATER
                  : WaterPoint.Sort.HYDRANT;
          default -> WaterPoint.Sort.OPEN_WATER;
        };
    Matcher volume =
        VOLUME.matcher(
            tags.getOrDefault("water_tank:volume", tags.getOrDefault("water_volume", "")));
    double held =
        sort != WaterPoint.Sort.HYDRANT && volume.matches()
            ? Double.parseDouble(volume.group(1)) * cubicMetres(volume.group(2))
            : 0;
    boolean broken =
        "yes".equals(tags.get("disused"))
            || NOT_WORKING.contains(tags.getOrDefault("operational_status", ""));
    return new WaterPoint(
        mapped.id(),
        sort,
        mapped.position(),
        WaterPoint.Origin.MAP,
        broken ? WaterPoint.State.OUT_OF_ORDER : WaterPoint.State.READY,
        held > 0 ? Map.of(WaterPoint.Figure.VOLUME, held) : Map.of(),
        "",
        null);
  }

  private static double cubicMetres(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "", "l" -> Unit.LITRE.size();
      case "gal" -> Objects.requireNonNull(Unit.named("gal")).size();
      default -> 1;
    };
  }
}
