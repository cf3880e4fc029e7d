package org.hoseplan.scenario.keys;

import org.hoseplan.units.Measure;

/** The keys that several kinds of block share. */
public final class Keys {
  public static final Key FORMAT = Key.whole("format", "1", 1, Integer.MAX_VALUE);
  public static final Key ID = Key.text("id", "left");
  public static final Key NOTE = Key.text("note", "measured in the yard");
  public static final Key DIAMETER = Key.bore("diameter", "75 mm");
  public static final Key LENGTH = Key.length("length", "200 m");
  public static final Key RISE = Key.quantity("rise", "12 m", Measure.HEIGHT, -5000, 5000);
  public static final Key PRESSURE = Key.pressure("pressure", "5 bar");
  public static final Key FLOW = Key.flow("flow", "200 l/min");
  public static final Key VOLUME = Key.volume("volume", "5000 l");
  public static final Key RATED = Key.of("rated", Key.Form.POINT, "150 gpm @ 100 psi");
  public static final Key LOSS = Key.pressure("loss", "0.1 bar");
  public static final Key ZETA = Key.number("zeta", "1.5", 0, 1e5);
  public static final Key ROUGHNESS =
      Key.quantity("roughness", "0.03 mm", Measure.ROUGHNESS, 0, 0.05);
  public static final Key MIN_FLOW = Key.flow("min_flow", "150 l/min");
  public static final Key MAX_PRESSURE =
      Key.quantity("max_pressure", "15 bar", Measure.PRESSURE, 1e4, 3e7);
  public static final Key TIP = Key.quantity("tip", "12 mm", Measure.BORE, 0.001, 0.5);
  public static final Key RULE = Key.text("rule", "pl-indoor-52");

  public static final Key PITOT = Key.quantity("pitot", "40 psi", Measure.PRESSURE, 100, 1e7);
  public static final Key OUTLET = Key.bore("outlet", "2.5 in");
  public static final Key COEFFICIENT = Key.number("coefficient", "0.9", 0.3, 1);
  public static final Key PUMPER_OUTLET = Key.flag("pumper_outlet");

  public static final Key MONITOR = Key.flag("monitor");

  /** The type that a type is based on. */
  public static final Key TYPE = Key.text("type", "W75");

  /** Types of one series can stand in for each other in advice. */
  public static final Key SERIES = Key.text("series", "polish");

  public static final Key SOURCE = Key.text("source", "maker's data sheet, 2024");
  public static final Key CONFIDENCE =
      Key.choice("confidence", "confirmed", "derived", "unconfirmed");

  private Keys() {}
}
