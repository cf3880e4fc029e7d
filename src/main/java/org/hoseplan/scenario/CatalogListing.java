package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.language.Language;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The packed catalogue, for people to read and for comparing measurements with. */
public final class CatalogListing {
  private static final Set<String> ABOUT =
      Set.of(Keys.SOURCE.folded(), Keys.CONFIDENCE.folded(), Keys.NOTE.folded());

  /** One type: its family, name, keys as a scenario would write them, and where they come from. */
  public record Item(
      String family,
      String name,
      String values,
      String note,
      String source,
      Confidence confidence) {}

  private CatalogListing() {}

  /** The types that mention every one of these words, which may be Polish or German. */
  public static List<Item> find(List<String> words) {
    List<Item> items = new ArrayList<>();
    for (TypeFamily family : StepKinds.FAMILIES) {
      for (EquipmentType type : Catalog.builtIn(family)) {
        String values =
            type.keys().entries().entrySet().stream()
                .filter(entry -> !ABOUT.contains(entry.getKey()))
                .map(entry -> written(entry.getValue()))
                .collect(Collectors.joining(", "));
        items.add(
            new Item(
                family.one(),
                type.name(),
                values,
                type.text(Keys.NOTE),
                type.text(Keys.SOURCE),
                type.confidence()));
      }
    }
    for (String folded : inEnglish(words)) {
      Predicate<Item> ofFamily =
          item -> folded.equals(item.family()) || folded.equals(item.family() + "s");
      Predicate<Item> named = item -> Names.fold(item.name()).contains(folded);
      Predicate<Item> mentions =
          item ->
              Names.fold(
                      item.values()
                          + "|"
                          + item.note()
                          + "|"
                          + item.source()
                          + "|"
                          + item.confidence())
                  .contains(folded);
      items.removeIf((items.stream().anyMatch(ofFamily) ? ofFamily : named.or(mentions)).negate());
    }
    return items;
  }

  /** The words folded, with each term of the trade, of one word or two, as the catalogue has it. */
  private static List<String> inEnglish(List<String> words) {
    Map<String, String> terms = new HashMap<>();
    Language.ENGLISH
        .texts()
        .forEach(
            (key, english) -> {
              if (key.startsWith("trade.")) {
                Stream.of("pl", "de")
                    .flatMap(code -> Stream.of(Language.of(code).say(key).split(",")))
                    .forEach(term -> terms.put(Names.fold(term), Names.fold(english)));
              }
            });
    List<String> english = new ArrayList<>();
    int next = 0;
    while (next < words.size()) {
      String word = Names.fold(words.get(next++));
      if (next < words.size() && terms.containsKey(word + Names.fold(words.get(next)))) {
        word += Names.fold(words.get(next++));
      }
      english.add(terms.getOrDefault(word, word));
    }
    return english;
  }

  private static String written(Node.Entry entry) {
    return entry.key().text() + ": " + written(entry.value());
  }

  private static String written(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().values().stream()
          .map(CatalogListing::written)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Node.Sequence list
        ? list.items().stream()
            .map(CatalogListing::written)
            .collect(Collectors.joining(", ", "[", "]"))
        : ((Node.Scalar) node).text();
  }

  /**
   * The confirmed lay-flat hose nearest to a bore, if one is within 5 % of it. US hose is held only
   * against US hose.
   */
  public static HoseStep.@Nullable Typed nearestHose(
      double diameter, boolean american, Context context) {
    Node.Scalar name = new Node.Scalar("", Place.startOf("catalogue"), DecimalMark.UNKNOWN);
    ToDoubleFunction<HoseStep.Typed> off =
        typed -> Math.abs(typed.type().diameter() / diameter - 1);
    return Catalog.builtIn(HoseStep.TYPES).stream()
        .filter(type -> type.name().startsWith("us-") == american)
        .flatMap(type -> Stream.ofNullable(HoseStep.named(name.with(type.name()), context)))
        .filter(
            typed ->
                typed.label().confidence() == Confidence.CONFIRMED
                    && !typed.type().rigid()
                    && off.applyAsDouble(typed) <= 0.05)
        .min(Comparator.comparingDouble(off))
        .orElse(null);
  }
}
