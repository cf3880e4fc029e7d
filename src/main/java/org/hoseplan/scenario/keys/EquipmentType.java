package org.hoseplan.scenario.keys;

import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.model.part.Confidence;

/** A named type, from the catalogue or from a user's file, with its keys as written. */
public record EquipmentType(String name, Node.Mapping keys, boolean builtIn) {
  public String text(Key key) {
    Node.Entry entry = keys.entries().get(key.folded());
    return entry != null && entry.value() instanceof Node.Scalar value ? value.text() : "";
  }

  public Confidence confidence() {
    return switch (Names.fold(text(Keys.CONFIDENCE))) {
      case "derived" -> Confidence.DERIVED;
      case "unconfirmed" -> Confidence.UNCONFIRMED;
      default -> Confidence.CONFIRMED;
    };
  }
}
