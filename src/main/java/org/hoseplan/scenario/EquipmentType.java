package org.hoseplan.scenario;

import org.hoseplan.model.Confidence;
import org.hoseplan.scenario.file.Names;
import org.hoseplan.scenario.file.Node;

/** A named type, from the catalogue or from a user's file, with its keys as written. */
record EquipmentType(String name, Node.Mapping keys, boolean builtIn) {
  String text(Key key) {
    Node.Entry entry = keys.entries().get(key.folded());
    return entry != null && entry.value() instanceof Node.Scalar value ? value.text() : "";
  }

  Confidence confidence() {
    return switch (Names.fold(text(Keys.CONFIDENCE))) {
      case "derived" -> Confidence.DERIVED;
      case "unconfirmed" -> Confidence.UNCONFIRMED;
      default -> Confidence.CONFIRMED;
    };
  }
}
