package org.hoseplan.scenario.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.PointReader;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.units.Message;

/** Reads 'equipment' blocks, and the files that 'include' names, into the catalogue. */
public final class EquipmentReader {
  public static final Key INCLUDE = Key.of("include", Key.Form.TEXTS, "[kit.yaml]");

  /** The keys with which a file holds types of these families. */
  public record Vocabulary(List<TypeFamily> families, Key equipment, BlockKeys included) {
    public static Vocabulary of(List<TypeFamily> families) {
      Key equipment =
          Key.nested(
              "equipment",
              Key.Form.BLOCK,
              "{hoses: {our-75: {type: W75}}}",
              BlockKeys.of(
                  Message.plain("'equipment'"),
                  families.stream().map(EquipmentReader::keyOf).toArray(Key[]::new)));
      return new Vocabulary(
          families,
          equipment,
          BlockKeys.of(
              Message.of("block.included"),
              Keys.FORMAT,
              Key.text("title", "Our hoses"),
              INCLUDE,
              equipment));
    }
  }

  private final Vocabulary vocabulary;

  private final Context context;
  private final Set<String> seen = new HashSet<>();

  /** For each type read, the file that has it, so that two included files cannot clash unseen. */
  private final Map<String, String> homes = new HashMap<>();

  private EquipmentReader(Vocabulary vocabulary, Context context) {
    this.vocabulary = vocabulary;
    this.context = context;
  }

  private static Key keyOf(TypeFamily family) {
    return Key.nested(family.key(), Key.Form.NAMED_BLOCKS, "{name: {…}}", family.keys());
  }

  /** Reads a file's includes, then its own types, which override theirs. */
  public static void read(Vocabulary vocabulary, Fields file, String name) {
    EquipmentReader reader = new EquipmentReader(vocabulary, file.context);
    reader.seen.add(name);
    reader.file(file, name, 0);
  }

  private void file(Fields file, String name, int depth) {
    Set<String> before = Set.copyOf(seen);
    for (Node item : file.items(INCLUDE)) {
      Node.Scalar named = context.scalar(item, INCLUDE);
      if (named != null && context.given(named, INCLUDE)) {
        include(Folder.sibling(name, named.text()), named.place(), depth + 1);
      }
    }
    Fields equipment = file.block(vocabulary.equipment());
    for (TypeFamily family : vocabulary.families()) {
      Key key =
          Objects.requireNonNull(
              Objects.requireNonNull(vocabulary.equipment().inner()).keys().get(family.key()));
      Node types = equipment.node(key);
      if (types instanceof Node.Mapping named) {
        named
            .entries()
            .forEach(
                (folded, entry) -> {
                  String home = homes.put(family.key() + folded, name);
                  if (home != null && depth > 0 && before.contains(home)) {
                    context.fault(
                        entry.key().place(), Message.of("kit.twice", entry.key().text(), home));
                  }
                  type(family, Objects.requireNonNull(key.inner()), entry);
                });
      } else if (types != null && !context.items(types).isEmpty()) {
        context.fault(types.place(), Message.of("kit.by_name", family.key(), family.one()));
      }
    }
  }

  private void include(String name, Place namedAt, int depth) {
    if (depth > Limits.INCLUDE_DEPTH) {
      context.fault(namedAt, Message.of("kit.too_deep", Limits.INCLUDE_DEPTH));
    } else if (seen.add(name)) {
      try {
        file(new Fields(context.yaml(name, namedAt), vocabulary.included(), context), name, depth);
      } catch (InputException e) {
        context.faults.addAll(e);
        Catalog.of(context).incomplete = true;
      }
    }
  }

  private void type(TypeFamily family, BlockKeys shape, Node.Entry entry) {
    String name = entry.key().text();
    if (family.plainNames().stream()
        .anyMatch(plain -> Names.fold(plain).equals(Names.fold(name)))) {
      context.fault(entry.key().place(), Message.of("kit.reserved", name));
    }
    // The notices of a type belong to the systems that use it, and are raised again there.
    Fields fields = new Fields(entry.value(), shape, context.with(context.variables));
    if (Variables.usedIn(entry.value()).isEmpty()) {
      checkValues(fields, shape);
    }
    Catalog.of(context).add(family, new EquipmentType(name, fields.known(), false));
  }

  /** Checks each value by its form, so that a fault shows even in a type that nothing uses yet. */
  private static void checkValues(Fields fields, BlockKeys shape) {
    for (Key key : shape.keys().values()) {
      if (fields.has(key)) {
        switch (key.form()) {
          case QUANTITY, WHOLE -> fields.get(key, 0);
          case FLAG -> fields.flag(key);
          case CHOICE -> fields.choice(key, "");
          case POINT, POINTS -> PointReader.points(fields, key);
          case BLOCK -> checkValues(fields.block(key), Objects.requireNonNull(key.inner()));
          case TEXT -> fields.text(key);
          default -> fields.node(key);
        }
      }
    }
  }
}
