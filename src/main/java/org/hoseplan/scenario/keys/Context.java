package org.hoseplan.scenario.keys;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.files.Faults;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Stock;
import org.hoseplan.request.Scenario;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Dimension;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What reading one scenario, or one system of it, has to hand and has found so far. */
public final class Context {
  /** In metres, where a scenario does not say. */
  public static final double FLOOR_HEIGHT = 3;

  public final Inputs inputs;
  public final Faults faults;
  public final Variables variables;
  public final Set<Message> notices = new LinkedHashSet<>();

  public final Set<Doubt> doubts = new LinkedHashSet<>(0);

  /** The files that were named while reading, shared by all systems of the scenario. */
  public final Set<InputFile> files;

  /** The metres of a rise of one floor. */
  public double floorHeight = FLOOR_HEIGHT;

  /** What the scenario says is owned. */
  public Stock stock = Stock.NONE;

  /** Its map, if it has one. */
  public @Nullable Whereabouts map;

  public Context(Inputs inputs, Faults faults, Variables variables, Set<InputFile> files) {
    this.inputs = inputs;
    this.faults = faults;
    this.variables = variables;
    this.files = files;
  }

  /** A context for a file, before anything is read from it. */
  public Context(Inputs inputs) {
    this(inputs, new Faults(), Variables.NONE, new LinkedHashSet<>());
  }

  /** A context for one system, with notices of its own. */
  public Context with(Variables more) {
    return new Context(inputs, faults, more, files);
  }

  /** Reads a YAML file into the files and notices, and refuses a newer format. */
  public Node yaml(String name, Place namedAt) throws InputException {
    InputFile file = inputs.file(name, namedAt);
    files.add(file);
    FileKind kind = FileKind.of(file.content());
    if (kind != FileKind.OTHER && kind != FileKind.GEOJSON) {
      throw kind.refused(inputs.folder.shown(name), Message.of("file.wanted_text"));
    }
    Text text = Text.decode(file.content(), inputs.folder.shown(name));
    notices.addAll(text.notices());
    Node root = Yaml.parse(text.content(), inputs.folder.shown(name), faults);
    Node format = root instanceof Node.Mapping mapping ? mapping.get(Keys.FORMAT.name()) : null;
    if (format != null && quantity(format, Keys.FORMAT) > Scenario.FORMAT) {
      throw new InputException(format.place(), Message.of("file.newer", Scenario.FORMAT));
    }
    return root;
  }

  public boolean hasTerrain() {
    return map != null && map.hasTerrain();
  }

  public void fault(Place place, Message message) {
    faults.add(place, message);
  }

  /** A value with its variables filled in; null, after a fault, where it is a list or a block. */
  public Node.@Nullable Scalar scalar(Node node, Key key) {
    if (variables.fill(node) instanceof Node.Scalar scalar) {
      return scalar;
    }
    fault(node.place(), Message.of("key.one_value", key.name(), key.usage()));
    return null;
  }

  /** The items of a list. A lone value counts as a list of one. */
  public List<Node> items(Node node) {
    Node filled = variables.fill(node);
    if (filled instanceof Node.Sequence sequence) {
      return sequence.items();
    }
    return filled instanceof Node.Scalar scalar && scalar.text().isEmpty()
        ? List.of()
        : List.of(filled);
  }

  /** A quantity in SI; NaN after a fault. */
  public double quantity(Node node, Key key) {
    Node.Scalar value = scalar(node, key);
    if (value == null || !given(value, key)) {
      return Double.NaN;
    }
    try {
      QuantityParser.Reading reading = value.read(key.measure());
      notices.addAll(reading.notices());
      return checked(reading.si(), value, key);
    } catch (QuantityException e) {
      Node.ColumnHead head = value.head();
      Unit unit = head == null ? null : Unit.named(head.unit());
      if (head != null
          && key.measure().dimension() != Dimension.NONE
          && (unit == null || unit.dimension() != key.measure().dimension())) {
        String example = head.label() + " (" + UnitSystem.METRIC.unit(key.measure()).symbol() + ")";
        fault(
            head.place(),
            Message.of("table.heading_unit", key.measure().dimension().word(), example));
        return Double.NaN;
      }
      fault(value.place(), Message.of("text.about", key.name(), e.reason()));
      return Double.NaN;
    }
  }

  /** False, after a fault, for an empty value or a variable that nothing fills. */
  public boolean given(Node.Scalar value, Key key) {
    if (value.text().isEmpty()) {
      fault(value.place(), Message.of("key.empty", key.name(), key.example()));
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
      fault(value.place(), Message.of("key.whole", stated, key.usage()));
    } else if (si < 0 && key.least() >= 0) {
      fault(value.place(), Message.of("key.negative", stated));
    } else if (si < key.least() - 1e-9 * Math.abs(key.least()) || si > key.most() * (1 + 1e-9)) {
      fault(
          value.place(),
          Message.of(
              "key.implausible",
              stated,
              shown(key.least(), key.measure()),
              shown(key.most(), key.measure()),
              key.usage()));
    } else {
      return si;
    }
    return Double.NaN;
  }

  /** A quantity for an error message. */
  public static String shown(double si, Measure measure) {
    Unit unit = UnitSystem.METRIC.unit(measure);
    return (Digits.significant(unit.fromSi(si), 6) + " " + unit.symbol()).strip();
  }
}
