package org.hoseplan.request;

import java.util.Locale;

/** The sections that a template can choose and order. */
public enum Topic {
  SITE,
  ANSWER,
  MAP,
  SOURCES,
  RELAY,
  ROUTE,
  COMPARISON,
  SWEEP,
  PUMP_CHART,
  SCHEMATIC,
  BREAKDOWN,
  STEPS,
  OUTLETS,
  PUMPS,
  SUPPLY,
  CONE,
  CURVES,
  GEOMETRY,
  EQUIPMENT,
  CHECKS,
  TIGHTEST,
  READINGS,
  NOTICES,
  INPUTS,
  ASSUMPTIONS,
  PROVENANCE,
  SIGNATURES,
  CARDS;

  /** The word in templates and translations. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
