package org.hoseplan.units;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A unit with the spellings that people use. The base units are SI, with degrees and °C. */
public enum Unit {
  MM("mm", Dimension.LENGTH, 1e-3, "millimetres|millimeters"),
  CM("cm", Dimension.LENGTH, 1e-2, ""),
  M(
      "m",
      Dimension.LENGTH,
      1,
      "metre|metres|meter|meters|mnpm|müNN|müNHN|masl|mAOD|müM|müA|mNHN|mb|lfm|metry|metrów"),
  KM("km", Dimension.LENGTH, 1e3, ""),
  INCH("in", Dimension.LENGTH, 0.0254, "\"|''|inch|inches"),
  FOOT("ft", Dimension.LENGTH, 0.3048, "'|foot|feet"),
  YARD("yd", Dimension.LENGTH, 0.9144, "yds|yard|yards"),
  MILE("mi", Dimension.LENGTH, 1609.344, "mile|miles"),
  PA("Pa", Dimension.PRESSURE, 1, ""),
  KPA("kPa", Dimension.PRESSURE, 1e3, ""),
  MPA("MPa", Dimension.PRESSURE, 1e6, ""),
  BAR("bar", Dimension.PRESSURE, 1e5, "bars|bary|barów|bar ü|barg|bar(g)|bar(ü)"),
  PSI("psi", Dimension.PRESSURE, 6894.757293168, "psig"),
  AT("at", Dimension.PRESSURE, 98066.5, "atm|atü|atn"),
  METRE_OF_WATER("mH2O", Dimension.PRESSURE, 9806.65, "m sł. H2O|m sl. H2O|m sł. w.|mWS"),
  LPM("l/min", Dimension.FLOW, 1e-3 / 60, "lpm|dm3/min|ltr/min"),
  LPS("l/s", Dimension.FLOW, 1e-3, "dm3/s|lps|l/sec"),
  M3H("m³/h", Dimension.FLOW, 1.0 / 3600, ""),
  M3MIN("m³/min", Dimension.FLOW, 1.0 / 60, ""),
  GPM("gpm", Dimension.FLOW, 3.785411784e-3 / 60, "gal/min"),
  IGPM("igpm", Dimension.FLOW, 4.54609e-3 / 60, ""),
  LITRE("l", Dimension.VOLUME, 1e-3, "dm3|ltr|litre|litres|liter|liters|litr|litry|litrów"),
  M3("m³", Dimension.VOLUME, 1, "cbm"),
  GALLON("gal", Dimension.VOLUME, 3.785411784e-3, "gallon|gallons"),
  FT3("ft³", Dimension.VOLUME, 0.028316846592, "cu ft"),
  MM2("mm²", Dimension.AREA, 1e-6, ""),
  CM2("cm²", Dimension.AREA, 1e-4, ""),
  M2("m²", Dimension.AREA, 1, ""),
  IN2("in²", Dimension.AREA, 6.4516e-4, "sq in"),
  FT2("ft²", Dimension.AREA, 0.09290304, "sq ft"),
  SECOND("s", Dimension.TIME, 1, "sec|sek|second|seconds|Sekunde|Sekunden|sekundę|sekund"),
  MINUTE("min", Dimension.TIME, 60, "minute|minutes|Minuten|minutę|minuty|minut"),
  HOUR("h", Dimension.TIME, 3600, "hr|hour|hours|Std|Stunde|Stunden|godz|godzinę|godziny|godzin"),
  MPS("m/s", Dimension.SPEED, 1, ""),
  KMH("km/h", Dimension.SPEED, 1 / 3.6, "kph"),
  FPS("ft/s", Dimension.SPEED, 0.3048, ""),
  MPH("mph", Dimension.SPEED, 0.44704, ""),
  DEGREE("°", Dimension.ANGLE, 1, "deg|degrees"),
  PERCENT("%", Dimension.SHARE, 0.01, ""),
  CELSIUS("°C", Dimension.TEMPERATURE, 1, "C|deg C"),
  FAHRENHEIT("°F", Dimension.TEMPERATURE, 5.0 / 9, "F|deg F"),
  NEWTON("N", Dimension.FORCE, 1, ""),
  LBF("lbf", Dimension.FORCE, 4.4482216152605, ""),
  KW("kW", Dimension.POWER, 1e3, ""),
  HP("hp", Dimension.POWER, 745.69987158, ""),
  MPS2("m/s²", Dimension.ACCELERATION, 1, ""),
  FPS2("ft/s²", Dimension.ACCELERATION, 0.3048, ""),
  BAR_PER_M("bar/m", Dimension.GRADIENT, 1e5, ""),
  AT_PER_M("at/m", Dimension.GRADIENT, 98066.5, ""),
  KPA_PER_M("kPa/m", Dimension.GRADIENT, 1e3, ""),
  MPA_PER_M("MPa/m", Dimension.GRADIENT, 1e6, ""),
  PSI_PER_FT("psi/ft", Dimension.GRADIENT, 6894.757293168 / 0.3048, ""),
  KILOGRAM("kg", Dimension.MASS, 1, "kilogram|kilograms|Kilogramm"),
  POUND("lb", Dimension.MASS, 0.45359237, "lbs|pound|pounds"),
  FLOOR(
      "floors",
      Dimension.FLOORS,
      1,
      "floor|storey|storeys|story|stories|piętro|piętra|pięter|kondygnacja|kondygnacje|kondygnacji|Geschoss|Geschosse|Etage|Etagen|Stockwerk|Stockwerke"),
  ONE("", Dimension.NONE, 1, "");

  private static final Set<Unit> AMERICAN =
      EnumSet.of(
          INCH,
          FOOT,
          YARD,
          MILE,
          PSI,
          GPM,
          IGPM,
          GALLON,
          FT3,
          IN2,
          FT2,
          FPS,
          MPH,
          FAHRENHEIT,
          LBF,
          HP,
          PSI_PER_FT,
          POUND);
  private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

  static {
    for (Unit unit : values()) {
      for (String spelling : (unit.symbol + "|" + unit.aliases).split("\\|", -1)) {
        if (!spelling.isEmpty()) {
          BY_SPELLING.put(fold(spelling), unit);
        }
      }
    }
  }

  private final String symbol;
  private final Dimension dimension;
  private final double size;
  private final String aliases;

  Unit(String symbol, Dimension dimension, double size, String aliases) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.size = size;
    this.aliases = aliases;
  }

  /** Finds a unit whatever its letter case, spaces and dots. */
  public static @Nullable Unit named(String spelling) {
    Unit whole = BY_SPELLING.get(fold(spelling));
    String[] halves = whole != null ? new String[0] : spelling.split("(?i)/| (?:per|pro|na) ", -1);
    if (halves.length != 2) {
      return whole;
    }
    // Any spelling of one unit over any spelling of another, as in "Liter/Minute".
    Unit above = BY_SPELLING.get(fold(halves[0]));
    Unit below = BY_SPELLING.get(fold(halves[1]));
    return above == null || below == null
        ? null
        : BY_SPELLING.get(fold(above.symbol + "/" + below.symbol));
  }

  static String fold(String spelling) {
    return spelling
        .toLowerCase(Locale.ROOT)
        .replace(" ", "")
        .replace(".", "")
        .replace('²', '2')
        .replace('₂', '2')
        .replace('³', '3')
        .replace("^", "")
        .replace('º', '°')
        .replace('ℓ', 'l');
  }

  public String symbol() {
    return symbol;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** How many base units one of this unit is. */
  public double size() {
    return size;
  }

  /** Whether people who write this unit group thousands with a comma. */
  public boolean american() {
    return AMERICAN.contains(this);
  }

  /** For a unit of pressure, one division of a pump's gauge. */
  public double gaugeDivision() {
    return switch (this) {
      case PSI, METRE_OF_WATER -> 5;
      case AT -> 0.5;
      default -> fromSi(BAR.toSi(0.5));
    };
  }

  public double toSi(double value) {
    return (this == FAHRENHEIT ? value - 32 : value) * size;
  }

  public double fromSi(double value) {
    return value / size + (this == FAHRENHEIT ? 32 : 0);
  }
}
