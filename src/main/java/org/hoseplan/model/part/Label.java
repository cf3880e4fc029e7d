package org.hoseplan.model.part;

import java.util.List;
import org.hoseplan.units.Message;

/**
 * What a report says about a step's data.
 *
 * @param type the catalogue name, or the built-in kind such as "custom"
 * @param basis the law and coefficients in use
 * @param citation where the data come from; empty where the scenario gives them
 * @param defaults the values that were assumed because the scenario gives none
 */
public record Label(
    String type, Message basis, String citation, Confidence confidence, List<Message> defaults) {
  public Label withBasis(Message other) {
    return new Label(type, other, citation, confidence, defaults);
  }
}
