package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Course;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Site;
import org.hoseplan.scenario.catalog.EquipmentReader;
import org.hoseplan.scenario.inspection.InspectionReader;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.Positions;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.scenario.lay.SystemReader;
import org.hoseplan.scenario.map.BestSource;
import org.hoseplan.scenario.map.MapReader;
import org.hoseplan.scenario.map.Survey;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.scenario.sweep.Sweep;
import org.hoseplan.scenario.sweep.SystemVariants;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Digits;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Reads one scenario from a file's top level, with one row's values where it has 'cases'. */
final class ScenarioReader {
  static final EquipmentReader.Vocabulary EQUIPMENT =
      EquipmentReader.Vocabulary.of(StepKinds.FAMILIES);
  static final Key CASES = Key.text("cases", "sites.csv");

  private static final Key TITLE = Key.text("title", "Sawmill, north yard");
  private static final Key NOTES = Key.text("notes", "The gate key is at the office.");
  private static final Key SYSTEMS =
      Key.nested("systems", Key.Form.BLOCKS, "[{name: One main, lay: […]}]", SystemReader.SHAPE);
  private static final Key SITE_NAME = Key.text("name", "Sawmill");
  private static final Key ADDRESS = Key.text("address", "Polna 4");
  private static final Key AUTHOR = Key.text("author", "OSP Example");
  private static final Key DATE = Key.text("date", "2026-05-04");
  private static final Key REFERENCE = Key.text("reference", "PL-17");
  private static final Key SITE =
      Key.nested(
          "site",
          Key.Form.BLOCK,
          "{name: Sawmill}",
          BlockKeys.of(
              Message.plain("'site'"), SITE_NAME, ADDRESS, AUTHOR, DATE, REFERENCE, MapReader.AT));

  static final BlockKeys SHAPE =
      BlockKeys.of(
          Message.of("block.scenario"),
          Keys.FORMAT,
          TITLE,
          NOTES,
          SITE,
          PresentationReader.REPORT,
          EquipmentReader.INCLUDE,
          EQUIPMENT.equipment(),
          PolicyReader.RULES,
          BudgetReader.REQUIRED,
          PolicyReader.RESERVES,
          StockReader.STOCK,
          MapReader.MAP,
          Sweep.VARY,
          CASES,
          SYSTEMS,
          SystemReader.LAY,
          SystemReader.LAYS,
          SystemReader.BALANCE,
          InspectionReader.INSPECTION);

  private final Fields top;

  private final Context context;
  private final List<HoseSystem> systems = new ArrayList<>();
  private @Nullable Survey survey;

  private ScenarioReader(Node root, Context context) {

    this.context = context;
    this.top = new Fields(root, SHAPE, context);
  }

  /**
   * Reads, or throws with every fault that the context holds.
   *
   * @param stem the title where the scenario gives none
   */
  static Scenario read(
      Node root, Context context, String stem, String row, Scenario.@Nullable Extract extract)
      throws InputException {
    ScenarioReader reader = new ScenarioReader(root, context);
    Fields top = reader.top;
    String title = reader.filled(top, TITLE).isEmpty() ? stem : top.text(TITLE);
    Presentation presentation = PresentationReader.read(top);
    UnitSystem units = presentation.units();
    boolean american = units != null && units.unit(Measure.PRESSURE) == Unit.PSI;
    Site site = reader.site(american);
    Policy policy = PolicyReader.read(top, GaugeSteps.of(units));
    context.stock = policy.stock();
    String notes = top.text(NOTES);
    InspectionReader.Read inspected = null;
    if (top.has(InspectionReader.INSPECTION)) {
      Stream.of(
              SYSTEMS,
              SystemReader.LAY,
              SystemReader.LAYS,
              SystemReader.BALANCE,
              Sweep.VARY,
              BudgetReader.REQUIRED,
              PolicyReader.RESERVES,
              StockReader.STOCK,
              MapReader.MAP)
          .filter(top::has)
          .forEach(
              key ->
                  top.fault(
                      key,
                      Message.of("key.rivals", InspectionReader.INSPECTION.name(), key.name())));
      inspected = InspectionReader.read(top, american);
    } else {
      try {
        reader.withMap(title, site, american);
      } catch (InputException e) {
        context.faults.addAll(e);
      }
    }
    context.faults.throwIfAny();
    return new Scenario(
        title,
        notes,
        site,
        presentation,
        policy,
        List.copyOf(reader.systems),
        inspected == null ? null : inspected.inspection(),
        inspected == null ? List.of() : inspected.badCells(),
        List.copyOf(context.notices),
        List.copyOf(context.files),
        row,
        extract,
        reader.survey);
  }

  private void withMap(String title, Site site, boolean american) throws InputException {
    survey = MapReader.read(top, site, american);
    context.map = survey;
    systems(title);
    if (survey != null && context.faults.count() == 0) {
      survey.prepare(
          systems.stream()
              .limit(Limits.SYSTEMS)
              .flatMap(system -> system.layout().courses())
              .map(Course::ground));
    }
  }

  private Site site(boolean american) {
    Fields site = top.block(SITE);
    return new Site(
        filled(site, SITE_NAME),
        filled(site, ADDRESS),
        filled(site, AUTHOR),
        filled(site, REFERENCE),
        site.date(DATE, american),
        Stream.ofNullable(site.node(MapReader.AT))
            .flatMap(at -> Stream.ofNullable(Positions.read(at, MapReader.AT, context)))
            .findAny()
            .orElse(null));
  }

  /** Text that may name columns. With a table of cases, one that is not there is a mistake. */
  private String filled(Fields block, Key key) {
    Node written = block.node(key);
    if (written != null && !context.variables.values().isEmpty()) {
      Variables.usedIn(written).stream()
          .filter(name -> !context.variables.values().containsKey(name))
          .forEach(name -> context.fault(written.place(), context.variables.unknown("$" + name)));
    }
    return block.text(key);
  }

  private void systems(String title) throws InputException {
    Sweep sweep = new Sweep(top);
    Key given = top.requireOne(SystemReader.LAY, SYSTEMS, SystemReader.LAYS);
    List<Node> nodes =
        given == null
            ? List.of()
            : given.equals(SYSTEMS) ? top.items(SYSTEMS) : List.of(loneSystem(top));
    if (given != null && (nodes.isEmpty() || nodes.size() > Limits.SYSTEMS)) {
      top.fault(SYSTEMS, Message.of("lay.systems", Limits.SYSTEMS, SYSTEMS.usage()));
      return;
    }
    if (SYSTEMS.equals(given) && top.has(SystemReader.BALANCE)) {
      top.fault(SystemReader.BALANCE, Message.of("lay.balance"));
    }
    Node rules =
        Objects.requireNonNullElse(
            top.node(PolicyReader.RULES), new Node.Mapping(Map.of(), top.place));
    Optional<Node.Mapping> best =
        SYSTEMS.equals(given) || top.has(Sweep.VARY)
            ? Optional.empty()
            : nodes.stream().flatMap(node -> BestSource.stepIn(node, context).stream()).findFirst();
    if (best.isPresent()) {
      BestSource.read(
          nodes.get(0),
          best.get(),
          survey,
          context,
          (node, own) ->
              new SystemVariants(
                      each -> PolicyReader.heights(rules, each), node, own, List.of(), 1, title)
                  .read(Limits.SWEEP_STEPS).stream().findAny().orElse(null));
      return;
    }
    List<List<Sweep.Variable>> used =
        nodes.stream().map(node -> sweep.usedBy(List.of(node, rules))).toList();
    double total = used.stream().mapToDouble(Sweep::combinations).sum();
    if (total > Limits.SWEEP) {
      top.fault(
          Sweep.VARY, Message.of("sweep.too_large", Digits.significant(total, 12), Limits.SWEEP));
      return;
    }
    long stepsLeft = Limits.SWEEP_STEPS;
    for (int i = 0; i < nodes.size() && stepsLeft >= 0; i++) {
      List<HoseSystem> family =
          new SystemVariants(
                  own -> PolicyReader.heights(rules, own),
                  nodes.get(i),
                  context,
                  used.get(i),
                  i + 1,
                  nodes.size() == 1 ? title : null)
              .read(stepsLeft);
      stepsLeft -= family.stream().mapToLong(system -> system.layout().size()).sum();
      systems.addAll(family);
    }
    for (Sweep.Variable variable : sweep.variables) {
      if (context.faults.count() == 0 && used.stream().noneMatch(some -> some.contains(variable))) {
        context.fault(variable.place(), Message.of("sweep.unused", variable.name()));
      }
    }
  }

  /** The systems of a sound scenario, as written. */
  static List<Node> systemsIn(Fields top) {
    return top.has(SYSTEMS) ? top.items(SYSTEMS) : List.of(loneSystem(top));
  }

  private static Node loneSystem(Fields top) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>(top.known().entries());
    entries.keySet().retainAll(SystemReader.SHAPE.keys().keySet());
    return new Node.Mapping(entries, top.place);
  }
}
