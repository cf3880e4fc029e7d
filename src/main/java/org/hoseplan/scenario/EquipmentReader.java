package org.hoseplan.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.scenario.file.Folder;
import org.hoseplan.scenario.file.InputException;
import org.hoseplan.scenario.file.Limits;
import org.hoseplan.scenario.file.Names;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.scenario.file.Place;

/** Reads 'equipment' blocks, and the files that 'include' names, into the catalogue. */
final class EquipmentReader {
  static final Key INCLUDE = Key.of("include", Key.Form.TEXTS, "[kit.yaml]");
  static final Key EQUIPMENT =
      Key.nested(
          "equipment",
          Key.Form.BLOCK,
          "{hoses: {our-75: {type: W75}}}",
          Shape.of(
              "'equipment'",
              Arrays.stream(Family.values()).map(EquipmentReader::keyOf).toArray(Key[]::new)));

  static final Shape INCLUDED =
      Shape.of("an included file", Keys.FORMAT, Key.text("title", "Our hoses"), INCLUDE, EQUIPMENT);

  private final Context context;
  private final Set<String> seen = new HashSet<>();

  /** For each type read, the file that has it, so that two included files cannot clash unseen. */
  private final Map<String, String> homes = new HashMap<>();

  private EquipmentReader(Context context) {
    this.context = context;
  }

  private static Key keyOf(Family family) {
    return Key.nested(family.key(), Key.Form.NAMED_BLOCKS, "{name: {…}}", family.shape());
  }

  /** Reads a file's includes, then its own types, which override theirs. */
  static void read(Fields file, String name) {
    EquipmentReader reader = new EquipmentReader(file.context);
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
    Fields equipment = file.block(EQUIPMENT);
    for (Family family : Family.values()) {
      Key key =
          Objects.requireNonNull(
              Objects.requireNonNull(EQUIPMENT.inner()).keys().get(family.key()));
      Node types = equipment.node(key);
      if (types instanceof Node.Mapping named) {
        named
            .entries()
            .forEach(
                (folded, entry) -> {
                  String home = homes.put(family + folded, name);
                  if (home != null && depth > 0 && before.contains(home)) {
                    context.fault(
                        entry.key().place(),
                        "'"
                            + entry.key().text()
                            + "' is also defined in "
                            + home
                            + "; rename one of them");
                  }
                  type(family, Objects.requireNonNull(key.inner()), entry);
                });
      } else if (types != null && !context.items(types).isEmpty()) {
        context.fault(
            types.place(),
            "'"
                + family.key()
                + "' holds types by name, without dashes; write it like '"
                + family.key()
                + ": {our-"
                + family.one
                + ": {…}}'");
      }
    }
  }

  private void include(String name, Place namedAt, int depth) {
    if (depth > Limits.INCLUDE_DEPTH) {
      context.fault(
          namedAt,
          "includes are nested over the limit of "
              + Limits.INCLUDE_DEPTH
              + " deep; list this file in the scenario itself");
    } else if (seen.add(name)) {
      try {
        file(
            new Fields(context.inputs.yaml(name, namedAt, context), INCLUDED, context),
            name,
            depth);
      } catch (InputException e) {
        context.faults.addAll(e);
        context.inputs.catalog.incomplete = true;
      }
    }
  }

  private void type(Family family, Shape shape, Node.Entry entry) {
    String name = entry.key().text();
    if (family.plainNames().stream()
        .anyMatch(plain -> Names.fold(plain).equals(Names.fold(name)))) {
      context.fault(
          entry.key().place(), "'" + name + "' already has a meaning; give the type another name");
    }
    // The notices of a type belong to the systems that use it, and are raised again there.
    Fields fields = new Fields(entry.value(), shape, context.with(context.variables));
    if (Variables.usedIn(entry.value()).isEmpty()) {
      checkValues(fields, shape);
    }
    context.inputs.catalog.add(family, new EquipmentType(name, fields.known(), false));
  }

  /** Checks each value by its form, so that a fault shows even in a type that nothing uses yet. */
  private static void checkValues(Fields fields, Shape shape) {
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
