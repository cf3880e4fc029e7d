package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.InputFile;
import org.hoseplan.scenario.file.Faults;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.scenario.file.Place;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What reading one scenario, or one system of it, has to hand and has found so far. */
final class Context {
  final Inputs inputs;
  final Faults faults;
  final Variables variables;
  final Set<Message> notices = new LinkedHashSet<>();

  final List<Doubt> doubts = new ArrayList<>(0);

  /** The files that were named while reading, shared by all systems of the scenario. */
  final Set<InputFile> files;

  Context(Inputs inputs, Faults faults, Variables variables, Set<InputFile> files) {
    this.inputs = inputs;
    this.faults = faults;
    this.variables = variables;
    this.files = files;
  }

  /** A context for a file, before anything is read from it. */
  Context(Inputs inputs) {
    this(inputs, new Faults(), Variables.NONE, new LinkedHashSet<>());
  }

  /** A context for one system, with notices of its own. */
  Context with(Variables more) {
    return new Context(inputs, faults, more, files);
  }

  void fault(Place place, String message) {
    faults.add(place, message);
  }

  /** A value with its variables filled in; null, after a fault, where it is a list or a block. */
  Node.@Nullable Scalar scalar(Node node, Key key) {
    if (variables.fill(node) instanceof Node.Scalar scalar) {
      return scalar;
    }
    fault(
        node.place(),
        "'"
            + key.name()
            + "' takes one value, not a list or a block; write it like "
            + key.usage());
    return null;
  }

  /** The items of a list. A lone value counts as a list of one. */
  List<Node> items(Node node) {
    Node filled = variables.fill(node);
    if (filled instanceof Node.Sequence sequence) {
      return sequence.items();
    }
    return filled instanceof Node.Scalar scalar && scalar.text().isEmpty()
        ? List.of()
        : List.of(filled);
  }

  /** A quantity in SI; NaN after a fault. */
  double quantity(Node node, Key key) {
    Node.Scalar value = scalar(node, key);
    if (value == null || !given(value, key)) {
      return Double.NaN;
    }
    try {
      QuantityParser.Reading reading = value.read(key.measure());
      notices.addAll(reading.notices());
      return checked(reading.si(), value, key);
    } catch (QuantityException e) {
      fault(value.place(), key.name() + ": " + e.getMessage());
      return Double.NaN;
    }
  }

  /** False, after a fault, for an empty value or a variable that nothing fills. */
  boolean given(Node.Scalar value, Key key) {
    if (value.text().isEmpty()) {
      fault(
          value.place(),
          "'" + key.name() + "' is empty; give a value such as '" + key.example() + "'");
      return false;
    }
    if (value.text().startsWith("$")) {
      fault(value.place(), variables.unknown(value.text()));
      return false;
    }
    return true;
  }

  private double checked(double si, Node.Scalar value, Key key) {
    String stated = key.name() + ": '" + value.text() + "' ";
    if (key.form() == Key.Form.WHOLE && si != Math.rint(si)) {
      fault(value.place(), stated + "must be a whole number; write it like " + key.usage());
    } else if (si < 0 && key.least() >= 0) {
      fault(value.place(), stated + "cannot be negative; remove the minus sign");
    } else if (si < key.least() - 1e-9 * Math.abs(key.least()) || si > key.most() * (1 + 1e-9)) {
      fault(
          value.place(),
          stated
              + "is not plausible: it must be from "
              + shown(key.least(), key.measure())
              + " to "
              + shown(key.most(), key.measure())
              + "; check the number and its unit, as in "
              + key.usage());
    } else {
      return si;
    }
    return Double.NaN;
  }

  /** A quantity for an error message. */
  static String shown(double si, Measure measure) {
    Unit unit = UnitSystem.METRIC.unit(measure);
    return (Digits.significant(unit.fromSi(si), 6) + " " + unit.symbol()).strip();
  }
}
