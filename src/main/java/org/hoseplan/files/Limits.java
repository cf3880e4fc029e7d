package org.hoseplan.files;

/** How large an input may be. Each limit is far above real use; past it comes a refusal. */
public final class Limits {
  public static final int FILE_BYTES = 16 << 20;
  public static final int YAML_CHARACTERS = 4_000_000;
  public static final int YAML_LINE = 100_000;

  /** Values in one YAML file, each alias counted as all that it stands for. */
  public static final int YAML_VALUES = 500_000;

  public static final int NESTING = 100;
  public static final int ALIASES = 1000;
  public static final int INCLUDE_DEPTH = 8;
  public static final int STEPS = 30_000;
  public static final int PUMPS = 500;
  public static final int SYSTEMS = 1000;
  public static final int ROWS = 100_000;
  public static final int CELLS = 1_000_000;
  public static final int UNPACKED_BYTES = 48 << 20;
  public static final int CASES = 20_000;
  public static final int ROUTE_POINTS = 200_000;
  public static final int RELAY_SECTIONS = 20_000;
  public static final int SWEEP = 200_000;

  /** Steps in all the systems of one scenario together. */
  public static final int SWEEP_STEPS = 2_000_000;

  public static final int TEXT = 2000;
  public static final int LOGO_PIXELS = 16_000_000;

  /** An OpenStreetMap file, and what it unpacks to. */
  public static final long EXTRACT_BYTES = 2L << 30;

  /** The points of an extract that lie near the sites. */
  public static final int MAP_POINTS = 12_000_000;

  /** One file of heights, unpacked. */
  public static final int TERRAIN_BYTES = 256 << 20;

  public static final int TERRAIN_FILES = 20_000;

  /** The cells of one grid in a text file. */
  public static final int TERRAIN_CELLS = 40_000_000;

  /** Metres of a route that is found on a map. */
  public static final int MAPPED_ROUTE = 30_000;

  private Limits() {}
}
