package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.model.Kind;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.Dimension;

/** The JSON Schema of a scenario file, made from the same keys that the reader checks by. */
public final class Schema {
  /** A number followed by a unit, or text that holds a variable. */
  private static final String QUANTITY = "[0-9¼½¾⅛⅜⅝⅞] ?[^0-9.,/ ]|\\$";

  private static final Map<String, Object> VARIABLE = object("type", "string", "pattern", "\\$");

  private Schema() {}

  /** The schema as nested maps, lists, strings and booleans. */
  public static Map<String, Object> tree() {
    Map<String, Object> schema =
        object(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "hoseplan scenario, format " + Scenario.FORMAT);
    schema.putAll(block(ScenarioReader.SHAPE));
    Map<String, Object> definitions = new LinkedHashMap<>();
    List<Object> kinds = new ArrayList<>(List.of(VARIABLE));
    for (Kind kind : Kind.values()) {
      Map<String, Object> step = block(StepKinds.of(kind).keys());
      step.put("required", List.of(kind.key()));
      definitions.put(kind.key(), step);
      kinds.add(reference(kind.key()));
    }
    definitions.put(
        "lay", either(object("type", "array", "items", object("anyOf", kinds)), VARIABLE));
    schema.put("definitions", definitions);
    return schema;
  }

  private static Map<String, Object> block(BlockKeys shape) {
    Map<String, Object> properties = new LinkedHashMap<>();
    shape.keys().values().forEach(key -> properties.put(key.name(), property(key)));
    return object("type", "object", "properties", properties, "additionalProperties", false);
  }

  private static Map<String, Object> property(Key key) {
    Map<String, Object> text = object("type", List.of("string", "number", "boolean"));
    Map<String, Object> point = object("type", "string", "pattern", "@|\\$");
    Map<String, Object> property =
        switch (key.form()) {
          case QUANTITY ->
              key.measure().dimension() == Dimension.NONE
                  ? object("type", List.of("number", "string"))
                  : object(
                      "type",
                      "string",
                      "pattern",
                      key.name().equals("demand") ? QUANTITY + "|^max$" : QUANTITY);
          case WHOLE ->
              either(
                  object(
                      "type",
                      "integer",
                      "minimum",
                      (int) key.least(),
                      "maximum",
                      key.equals(Keys.FORMAT) ? Scenario.FORMAT : (int) key.most()),
                  VARIABLE);
          case TEXT -> withCatalogueNames(key, text);
          case TEXTS ->
              either(object("type", "array", "items", withCatalogueNames(key, text)), text);
          case FLAG -> either(object("type", "boolean"), VARIABLE);
          case CHOICE -> either(object("enum", key.choices()), VARIABLE);
          case POINT -> point;
          case POINTS -> either(object("type", "array", "items", point), VARIABLE);
          case BLOCK -> either(block(Objects.requireNonNull(key.inner())), VARIABLE);
          case BLOCKS ->
              object("type", "array", "items", block(Objects.requireNonNull(key.inner())));
          case NAMED_BLOCKS ->
              object(
                  "type",
                  "object",
                  "additionalProperties",
                  block(Objects.requireNonNull(key.inner())));
          case LAY -> object("allOf", List.of(reference("lay")));
          case LAYS -> object("type", "array", "items", reference("lay"));
          case OTHER -> object("type", List.of("string", "array", "object"));
        };
    Map<String, Object> described = object("description", "For example " + key.usage());
    described.putAll(property);
    return described;
  }

  /** Editors offer a property's examples, so a key that names a type lists the catalogue there. */
  private static Map<String, Object> withCatalogueNames(Key key, Map<String, Object> text) {
    StepKinds.familyOf(key.name())
        .ifPresent(
            family ->
                text.put(
                    "examples",
                    Stream.concat(
                            family.plainNames().stream(),
                            Catalog.builtIn(family).stream().map(EquipmentType::name))
                        .toList()));
    return text;
  }

  private static Map<String, Object> either(Map<String, Object> first, Map<String, Object> second) {
    return object("anyOf", List.of(first, second));
  }

  private static Map<String, Object> reference(String name) {
    return object("$ref", "#/definitions/" + name);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
