package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.model.Resources;
import org.hoseplan.scenario.file.Faults;
import org.hoseplan.scenario.file.InputException;
import org.hoseplan.scenario.file.Names;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.scenario.file.Yaml;
import org.jspecify.annotations.Nullable;

/** The named types that a scenario can use: its own first, then those packed with the program. */
final class Catalog {
  private static final Map<Family, Map<String, EquipmentType>> BUILT_IN = new ConcurrentHashMap<>();
  private static final int LONGEST_CHAIN = 10;

  private final Map<Family, Map<String, EquipmentType>> own = new EnumMap<>(Family.class);

  /**
   * What a name stands for.
   *
   * @param chain the type, then each type that it is based on
   * @param base the plain name at the bottom, such as "custom" or "fog"; empty where none is named
   */
  record Found(String name, List<EquipmentType> chain, String base) {}

  /** A family's packed types by folded name. Each family's file is read when first asked for. */
  static Map<String, EquipmentType> builtIn(Family family) {
    return BUILT_IN.computeIfAbsent(
        family,
        key -> {
          String file = "org/hoseplan/catalog/" + key.key() + ".yaml";
          Map<String, EquipmentType> types = new LinkedHashMap<>();
          try {
            Faults faults = new Faults();
            ((Node.Mapping) Yaml.parse(Resources.text(file), file, faults))
                .entries()
                .forEach(
                    (folded, entry) ->
                        types.put(
                            folded,
                            new EquipmentType(
                                entry.key().text(), (Node.Mapping) entry.value(), true)));
            faults.throwIfAny();
          } catch (InputException e) {
            throw new IllegalStateException(e);
          }
          return types;
        });
  }

  private Map<String, EquipmentType> own(Family family) {
    return own.computeIfAbsent(family, key -> new LinkedHashMap<>());
  }

  /** Adds a user's type, and returns the one that it replaces, if any. */
  @Nullable EquipmentType add(Family family, EquipmentType type) {
    return own(family).put(Names.fold(type.name()), type);
  }

  List<EquipmentType> ownTypes() {
    return own.values().stream().flatMap(types -> types.values().stream()).toList();
  }

  /** Looks a name up; null after a fault. */
  @Nullable Found find(Family family, Node.Scalar name, Context context) {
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
      EquipmentType type =
          mine != null && !chain.contains(mine) ? mine : builtIn(family).get(folded);
      if (type == null) {
        context.fault(
            wanted.place(),
            mine != null
                ? "the type '" + wanted.text() + "' is based on itself; change its 'type'"
                : unknown(family, wanted.text()));
        return null;
      }
      chain.add(type);
      Node base = type.keys().get(Keys.TYPE.name());
      if (base == null || !(context.variables.fill(base) instanceof Node.Scalar next)) {
        return new Found(chain.get(0).name(), chain, "");
      }
      wanted = next;
    }
    context.fault(
        name.place(),
        "'"
            + name.text()
            + "' is based on more than "
            + LONGEST_CHAIN
            + " other types; write its keys out");
    return null;
  }

  private String unknown(Family family, String typed) {
    List<String> known = new ArrayList<>(family.plainNames());
    own(family).values().forEach(type -> known.add(type.name()));
    builtIn(family).values().forEach(type -> known.add(type.name()));
    return "there is no "
        + family.one
        + " '"
        + typed
        + "'; "
        + Names.suggest(typed, known)
        + " ('hoseplan catalog "
        + family.one
        + "' lists them)";
  }
}
