package org.hoseplan.scenario;

import java.util.List;
import org.hoseplan.model.Confidence;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Label;
import org.hoseplan.model.Part;
import org.hoseplan.model.Sizing;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A step whose place in the network is known, and whose part is still to be read. */
final class Step {
  final Kind kind;
  final Fields fields;
  int from;
  int to;
  String id;

  /** The name of its type, as the catalogue spells it. */
  String type = "";

  /** The temperature that a source gives its water, or NaN. */
  double temperature = Double.NaN;

  /** The height above the sea of its first point, where it says; else NaN. */
  double altitude = Double.NaN;

  Sizing sizing = Sizing.NONE;
  @Nullable Part part;
  @Nullable Label label;

  Step(Kind kind, Fields fields, int from, int to) {
    this.kind = kind;
    this.fields = fields;
    this.from = from;
    this.to = to;
    this.id = fields.text(Keys.ID);
    fields.text(Keys.NOTE);
  }

  /** Looks up the type that a key names and lays its keys beneath the step's own. */
  Catalog.Found useType(Family family, Key key) {
    Node.Scalar name = fields.require(key) ? fields.scalar(key) : null;
    Catalog.Found found =
        name != null && fields.context.given(name, key)
            ? fields.context.inputs.catalog.find(family, name, fields.context)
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
}
