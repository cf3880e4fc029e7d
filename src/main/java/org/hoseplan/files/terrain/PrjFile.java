package org.hoseplan.files.terrain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Names;
import org.hoseplan.geo.height.Projection;

/** Reads the projection that a .prj file states as well-known text. */
final class PrjFile {
  /** An EPSG code that ends the text, and so is that of the whole. */
  private static final Pattern CODE =
      Pattern.compile("(?is).*(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d{4,5})\"?]\\s*]\\s*");

  private static final Pattern PARAMETER =
      Pattern.compile("PARAMETER\\[\"(\\w+)\", ?([-+.\\deE]+)]");
  private static final Pattern UNIT = Pattern.compile("UNIT\\[\"[^\"]*\", ?([.\\deE]+)");
  private static final Pattern METHOD = Pattern.compile("PROJECTION\\[\"(\\w+)\"");

  /**
   * The ellipsoid of GRS 80 and WGS 84. A datum on any other needs a shift, which only its code
   * tells.
   */
  private static final Pattern MODERN =
      Pattern.compile("SPHEROID\\[\"[^\"]*\", ?6378137(?:\\.0*)?,");

  private static final Map<String, String> METHODS =
      Map.of(
          "transverse_mercator",
          "tmerc",
          "gauss_kruger",
          "tmerc",
          "lambert_conformal_conic",
          "lcc",
          "lambert_conformal_conic_2sp",
          "lcc",
          "albers",
          "aea",
          "albers_conic_equal_area",
          "aea");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "false_easting",
          "x_0",
          "false_northing",
          "y_0",
          "central_meridian",
          "lon_0",
          "longitude_of_center",
          "lon_0",
          "latitude_of_origin",
          "lat_0",
          "latitude_of_center",
          "lat_0",
          "scale_factor",
          "k",
          "standard_parallel_1",
          "lat_1",
          "standard_parallel_2",
          "lat_2");

  private static final Pattern NAME = Pattern.compile("\\[\"([^\"]{1,80})\"");

  /** ESRI's names for systems whose datum or projection the text alone does not give. */
  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("DHDN_3_Degree_Gauss_Zone_2", 31466),
          Map.entry("DHDN_3_Degree_Gauss_Zone_3", 31467),
          Map.entry("DHDN_3_Degree_Gauss_Zone_4", 31468),
          Map.entry("DHDN_3_Degree_Gauss_Zone_5", 31469),
          Map.entry("MGI_Austria_GK_West", 31254),
          Map.entry("MGI_Austria_GK_Central", 31255),
          Map.entry("MGI_Austria_GK_East", 31256),
          Map.entry("MGI_Austria_Lambert", 31287),
          Map.entry("CH1903_LV03", 21781),
          Map.entry("CH1903+_LV95", 2056),
          Map.entry("ETRS_1989_LAEA", 3035));

  private PrjFile() {}

  /** What it calls its system; empty for nothing. */
  static String name(String text) {
    Matcher name = NAME.matcher(text);
    return name.find() ? Names.printable(name.group(1)) : "";
  }

  /** Empty where it is not understood in full. */
  static Optional<Projection> read(String text) {
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return Projection.ofCode(Integer.parseInt(code.group(1)));
    }
    if (NAMED.containsKey(name(text))) {
      return Projection.ofCode(Objects.requireNonNull(NAMED.get(name(text))));
    }
    if (!MODERN.matcher(text).find() || !text.contains("PRIMEM[\"Greenwich\"")) {
      return Optional.empty();
    }
    try {
      return text.contains("PROJCS")
          ? projected(text.replaceFirst("(?s)VERT_?CS.*", ""))
          : Optional.of(Projection.DEGREES);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Optional<Projection> projected(String text) {
    Matcher method = METHOD.matcher(text);
    String name = method.find() ? METHODS.get(method.group(1).toLowerCase(Locale.ROOT)) : null;
    List<MatchResult> units = UNIT.matcher(text).results().toList();
    if (name == null || units.size() < 2) {
      return Optional.empty();
    }
    double unit = Double.parseDouble(units.get(units.size() - 1).group(1));
    StringBuilder definition =
        new StringBuilder("+proj=" + name + " +ellps=GRS80 +to_meter=" + unit);
    for (MatchResult parameter : PARAMETER.matcher(text).results().toList()) {
      String key = PARAMETERS.get(parameter.group(1).toLowerCase(Locale.ROOT));
      if (key == null) {
        return Optional.empty();
      }
      definition
          .append(" +")
          .append(key)
          .append('=')
          .append(
              BigDecimal.valueOf(
                      Double.parseDouble(parameter.group(2)) * (key.matches("[xy]_0") ? unit : 1))
                  .toPlainString());
    }
    return Projection.of(definition.toString());
  }
}
