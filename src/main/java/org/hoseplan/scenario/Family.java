package org.hoseplan.scenario;

import java.util.List;
import java.util.Locale;

/** The families of named types that catalogues and 'equipment' blocks hold. */
enum Family {
  HOSES("hose"),
  PUMPS("pump"),
  NOZZLES("nozzle"),
  DIVIDERS("divider"),
  APPLIANCES("appliance"),
  INDUCTORS("inductor"),
  RULES("rule");

  final String one;

  Family(String one) {
    this.one = one;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names that stand for no catalogue entry, but for a kind of step. */
  List<String> plainNames() {
    return switch (this) {
      case NOZZLES -> NozzleReader.PATTERNS;
      case RULES -> List.of();
      default -> List.of("custom");
    };
  }

  /** The keys that a type of this family may hold. */
  Shape shape() {
    List<Key> keys =
        switch (this) {
          case HOSES -> HoseReader.TYPE_KEYS;
          case PUMPS -> PumpReader.TYPE_KEYS;
          case NOZZLES -> NozzleReader.TYPE_KEYS;
          case DIVIDERS -> DeviceReader.DIVIDER_KEYS;
          case APPLIANCES -> DeviceReader.APPLIANCE_KEYS;
          case INDUCTORS -> DeviceReader.INDUCTOR_KEYS;
          case RULES -> RuleReader.KEYS;
        };
    return Shape.of("", Keys.TYPE, Keys.SOURCE, Keys.CONFIDENCE, Keys.NOTE)
        .with("", this == HOSES || this == PUMPS ? List.of(Keys.SERIES) : List.of())
        .with("this " + one + " type", keys);
  }
}
