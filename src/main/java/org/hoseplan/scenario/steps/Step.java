package org.hoseplan.scenario.steps;

import java.util.List;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.Lookup;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Rule;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Part;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A step whose place in the network is known, and whose part is still to be read. */
public final class Step {
  public final Kind kind;
  public final Fields fields;
  public int from;
  public int to;
  public String id;

  /** The name of its type, as the catalogue spells it. */
  public String type = "";

  /** The temperature that a source gives its water, or NaN. */
  public double temperature = Double.NaN;

  /** The height above the sea of its first point, where it says; else NaN. */
  public double altitude = Double.NaN;

  /** Whether it is an appliance that carries the nozzle after it. */
  boolean monitor;

  public Sizing sizing = Sizing.NONE;
  public @Nullable Part part;
  public @Nullable Label label;
  public @Nullable Rule rule;

  public Step(Kind kind, Fields fields, int from, int to) {
    this.kind = kind;
    this.fields = fields;
    this.from = from;
    this.to = to;
    this.id = fields.text(Keys.ID);
    fields.text(Keys.NOTE);
  }

  /** Looks up the type that a key names and lays its keys beneath the step's own. */
  Catalog.Found useType(TypeFamily family, Key key) {
    Node.Scalar name = fields.require(key) ? fields.scalar(key) : null;
    Catalog.Found found =
        name != null && fields.context.given(name, key)
            ? Catalog.of(fields.context).find(family, name, fields.context)
            : null;
    if (found == null) {
      fields.giveUp();
      return new Catalog.Found("", List.of(), "");
    }
    fields.addTypes(found.chain());
    return found;
  }

  /** A label that cites the type from which the {@code decisive} key's value comes, if any. */
  Label label(String name, Message basis, @Nullable Key decisive) {
    EquipmentType origin = decisive == null ? null : fields.typeWith(decisive);
    return new Label(
        name,
        basis,
        origin == null ? "" : origin.text(Keys.SOURCE),
        origin == null ? Confidence.CONFIRMED : origin.confidence(),
        fields.takeDefaults());
  }

  /** The label, marked and cited for this key's value too if that is less sure. */
  Label alsoFor(Key key, Label own) {
    EquipmentType origin = fields.typeWith(key);
    return origin == null
            || !origin.builtIn()
            || origin.confidence().compareTo(own.confidence()) <= 0
            || own.citation().isEmpty()
        ? own
        : new Label(
            own.type(),
            own.basis(),
            own.citation() + "; " + origin.text(Keys.SOURCE),
            origin.confidence(),
            own.defaults());
  }

  void is(Part read, Message basis, @Nullable Key decisive) {
    part = read;
    label = label(type, basis, decisive);
  }

  /** For a part whose coefficients come from a published method rather than from a type. */
  void isByMethod(Part read, Message basis, String citation) {
    part = read;
    label = new Label(type, basis, citation, Confidence.CONFIRMED, fields.takeDefaults());
  }

  void notice(String key, Object... values) {
    fields.context.notices.add(Message.of(key, values));
  }

  /** Says so where a value lies outside a table, whose end value is then used. */
  void noteRange(Lookup table, double value, Measure measure) {
    if (!Double.isNaN(value) && !table.covers(value)) {
      notice(
          "notice.outside_table",
          id,
          measure.of(value),
          measure.of(table.first()),
          measure.of(table.last()));
    }
  }
}
