package org.hoseplan.scenario.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** The named types that a scenario can use: its own first, then those packed with the program. */
public final class Catalog {
  /** The text of each packed type by folded name. A run parses only the few that it uses. */
  private static final Map<String, Map<String, String>> PACKED = new ConcurrentHashMap<>();

  private static final Map<String, EquipmentType> PARSED = new ConcurrentHashMap<>();
  private static final int LONGEST_CHAIN = 10;
  private static final int MOST_SUBSTITUTES = 12;

  private final Map<String, Map<String, EquipmentType>> own = new LinkedHashMap<>();

  /** Whether an included file could not be read. That is reported; the names it held are not. */
  boolean incomplete;

  /**
   * What a name stands for.
   *
   * @param chain the type, then each type that it is based on
   * @param base the plain name at the bottom, such as "custom" or "fog"; empty where none is named
   */
  public record Found(String name, List<EquipmentType> chain, String base) {}

  private Catalog() {}

  /** The types of the scenario that is being read. */
  public static Catalog of(Context context) {
    return context.inputs.shared(Catalog.class, Catalog::new);
  }

  /** In a packed file, a blank line comes before each type. */
  private static Map<String, String> packed(TypeFamily family) {
    return PACKED.computeIfAbsent(
        family.key(),
        key -> {
          Map<String, String> texts = new LinkedHashMap<>();
          String file = Resources.text("org/hoseplan/catalog/" + key + ".yaml");
          for (int start = file.indexOf("\n\n"), end; start >= 0; start = end) {
            end = file.indexOf("\n\n", start + 1);
            String text = file.substring(start + 2, end < 0 ? file.length() : end);
            texts.put(Names.fold(text.substring(0, text.indexOf(':'))), text);
          }
          return texts;
        });
  }

  /** The packed type with this folded name, if there is one. */
  public static @Nullable EquipmentType builtIn(TypeFamily family, String folded) {
    String text = packed(family).get(folded);
    return text == null ? null : PARSED.computeIfAbsent(text, Catalog::parse);
  }

  public static List<EquipmentType> builtIn(TypeFamily family) {
    return packed(family).values().stream()
        .map(text -> PARSED.computeIfAbsent(text, Catalog::parse))
        .toList();
  }

  private static EquipmentType parse(String text) {
    try {
      Faults faults = new Faults();
      List<Node.Entry> entries =
          List.copyOf(((Node.Mapping) Yaml.parse(text, "catalogue", faults)).entries().values());
      if (entries.size() > 1) {
        faults.add(entries.get(1).key().place(), Message.of("kit.blank_line"));
      }
      faults.throwIfAny();
      return new EquipmentType(
          entries.get(0).key().text(), (Node.Mapping) entries.get(0).value(), true);
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  private Map<String, EquipmentType> own(TypeFamily family) {
    return own.getOrDefault(family.key(), Map.of());
  }

  /** Adds a user's type, in place of any other of that name. */
  void add(TypeFamily family, EquipmentType type) {
    own.computeIfAbsent(family.key(), key -> new LinkedHashMap<>())
        .put(Names.fold(type.name()), type);
  }

  public List<EquipmentType> ownTypes() {
    return own.values().stream().flatMap(types -> types.values().stream()).toList();
  }

  /** Looks a name up; null after a fault. */
  public @Nullable Found find(TypeFamily family, Node.Scalar name, Context context) {
    List<EquipmentType> chain = new ArrayList<>(1);
    Node.Scalar wanted = name;
    while (chain.size() < LONGEST_CHAIN) {
      String folded = Names.fold(wanted.text());
      for (String plain : family.plainNames()) {
        if (Names.fold(plain).equals(folded)) {
          return new Found(chain.isEmpty() ? plain : chain.get(0).name(), chain, plain);
        }
      }
      EquipmentType mine = own(family).get(folded);
      // A user's W75 may be based on the catalogue's W75.
      EquipmentType type = mine != null && !chain.contains(mine) ? mine : builtIn(family, folded);
      if (type == null) {
        if (!incomplete) {
          context.fault(
              wanted.place(),
              mine != null
                  ? Message.of("kit.circular", wanted.text())
                  : unknown(family, wanted.text()));
        }
        return null;
      }
      chain.add(type);
      Node base = type.keys().get(Keys.TYPE.name());
      if (base == null || !(context.variables.fill(base) instanceof Node.Scalar next)) {
        return new Found(chain.get(0).name(), chain, "");
      }
      wanted = next;
    }
    context.fault(name.place(), Message.of("kit.long_chain", name.text(), LONGEST_CHAIN));
    return null;
  }

  /**
   * The names of the user's own types of a family, and of the packed ones in this type's series.
   */
  public List<String> substitutes(TypeFamily family, Node.Scalar name, Context context) {
    Found found = find(family, name, context);
    String series =
        (found == null ? List.<EquipmentType>of() : found.chain())
            .stream()
                .map(type -> type.text(Keys.SERIES))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    return Stream.concat(
            own(family).values().stream().limit(MOST_SUBSTITUTES),
            // Only the few that may be of the series are parsed.
            packed(family).values().stream()
                .filter(
                    text ->
                        !series.isEmpty()
                            && text.contains(Keys.SERIES.name() + ": " + series + "\n"))
                .map(text -> PARSED.computeIfAbsent(text, Catalog::parse)))
        .map(EquipmentType::name)
        .distinct()
        .toList();
  }

  private Message unknown(TypeFamily family, String typed) {
    List<String> known = new ArrayList<>(family.plainNames());
    own(family).values().forEach(type -> known.add(type.name()));
    builtIn(family).forEach(type -> known.add(type.name()));
    return Message.of("kit.unknown", family.one(), typed, Names.suggest(typed, known));
  }

  /** Every name that a step may give for a type of this family. */
  public List<String> names(TypeFamily family) {
    Set<String> names = new LinkedHashSet<>();
    own(family).values().forEach(type -> names.add(type.name()));
    names.addAll(family.plainNames());
    packed(family).values().forEach(text -> names.add(text.substring(0, text.indexOf(':'))));
    return List.copyOf(names);
  }
}
