package org.hoseplan.scenario;

import org.hoseplan.units.Measure;

/** The keys that several kinds of block share. */
final class Keys {
  static final Key FORMAT = Key.whole("format", "1", 1, Integer.MAX_VALUE);
  static final Key ID = Key.text("id", "left");
  static final Key NOTE = Key.text("note", "measured in the yard");
  static final Key DIAMETER = Key.bore("diameter", "75 mm");
  static final Key LENGTH = Key.length("length", "200 m");
  static final Key RISE = Key.quantity("rise", "12 m", Measure.HEIGHT, -5000, 5000);
  static final Key PRESSURE = Key.pressure("pressure", "5 bar");
  static final Key FLOW = Key.flow("flow", "200 l/min");
  static final Key VOLUME = Key.volume("volume", "5000 l");
  static final Key RATED = Key.of("rated", Key.Form.POINT, "150 gpm @ 100 psi");
  static final Key LOSS = Key.pressure("loss", "0.1 bar");
  static final Key ZETA = Key.number("zeta", "1.5", 0, 1e5);
  static final Key ROUGHNESS = Key.quantity("roughness", "0.03 mm", Measure.ROUGHNESS, 0, 0.05);
  static final Key MIN_FLOW = Key.flow("min_flow", "150 l/min");
  static final Key MAX_PRESSURE =
      Key.quantity("max_pressure", "15 bar", Measure.PRESSURE, 1e4, 3e7);
  static final Key TIP = Key.quantity("tip", "12 mm", Measure.BORE, 0.001, 0.5);
  static final Key RULE = Key.text("rule", "pl-indoor-52");

  /** The type that a type is based on. */
  static final Key TYPE = Key.text("type", "W75");

  /** Types of one series can stand in for each other in advice. */
  static final Key SERIES = Key.text("series", "polish");

  static final Key SOURCE = Key.text("source", "maker's data sheet, 2024");
  static final Key CONFIDENCE = Key.choice("confidence", "confirmed", "derived", "unconfirmed");

  private Keys() {}
}
