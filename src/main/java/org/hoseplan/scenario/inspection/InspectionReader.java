package org.hoseplan.scenario.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.scenario.steps.RuleReader;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** Reads an 'inspection' block. A bad cell costs its hydrant its proof, and never its place. */
public final class InspectionReader {
  private static final Key TESTS = Key.of("tests", Key.Form.OTHER, "round.xlsx");
  private static final Key INTERVAL = Key.whole("interval_months", "12", 1, 240);
  private static final Key NAME = Key.text("name", "Gauge set 2");
  private static final Key ACCURACY = Key.text("class", "1.6");
  private static final Key CERTIFICATE = Key.text("certificate", "118/2026");
  private static final Key VALID_UNTIL = Key.text("valid_until", "2027-03-01");
  private static final Key INSTRUMENT =
      Key.nested(
          "instrument",
          Key.Form.BLOCK,
          "{name: Gauge set 2, certificate: 118/2026}",
          BlockKeys.of(Message.plain("'instrument'"), NAME, ACCURACY, CERTIFICATE, VALID_UNTIL));
  public static final Key INSPECTION =
      Key.nested(
          "inspection",
          Key.Form.BLOCK,
          "{tests: round.xlsx, rule: pl-outdoor-dn80}",
          BlockKeys.of(
              Message.plain("'inspection'"),
              TESTS,
              Keys.RULE,
              TestColumn.K.key(),
              INSTRUMENT,
              INTERVAL));

  private static final int YEARLY = 12;
  private static final int MOST_LOOKALIKES = 8;

  /** An inspection, and its bad cells. */
  public record Read(Inspection inspection, List<Diagnostic> badCells) {}

  /** The rows of one test, and where they stand. */
  private record Rows(
      String hydrant, boolean byPitot, List<HydrantTest> tests, List<Place> places) {}

  private final Context context;
  private final TestRow.Defaults defaults;
  private final Faults badCells = new Faults();
  private final Map<List<Object>, Rows> tests = new LinkedHashMap<>();

  private InspectionReader(Context context, TestRow.Defaults defaults) {
    this.context = context;
    this.defaults = defaults;
  }

  /**
   * Reads the block, or throws with every fault that is not one row's own.
   *
   * @param american whether 5/4/2026 is known to put the month first
   */
  public static Read read(Fields top, boolean american) throws InputException {
    Context context = top.context;
    Fields block = top.block(INSPECTION);
    Fields instrument = block.block(INSTRUMENT);
    Inspection.Instrument used =
        new Inspection.Instrument(
            instrument.text(NAME),
            instrument.text(ACCURACY),
            instrument.text(CERTIFICATE),
            instrument.date(VALID_UNTIL, american));
    int interval = (int) block.get(INTERVAL, YEARLY);
    InspectionReader reader =
        new InspectionReader(
            context,
            new TestRow.Defaults(
                RuleReader.forTest(block), block.optional(TestColumn.K.key()), american, true));
    List<TestTable.Row> rows = block.require(TESTS) ? rows(block) : List.of();
    context.faults.throwIfAny();
    if (rows.isEmpty() || rows.size() > Limits.CASES) {
      block.fault(TESTS, Message.of("inspect.count", Limits.CASES, rows.size()));
    } else if (!block.has(Keys.RULE)
        && rows.stream()
            .noneMatch(
                row ->
                    row.node() instanceof Node.Mapping keys
                        && keys.get(Keys.RULE.name()) != null)) {
      block.require(Keys.RULE);
    }
    context.faults.throwIfAny();
    rows.forEach(reader::add);
    context.faults.throwIfAny();
    return new Read(new Inspection(reader.hydrants(), used, interval), reader.badCells.sorted());
  }

  /** The tests of each hydrant in a register, for their readings and states alone. */
  public static List<List<HydrantTest>> register(InputFile file, boolean american, Context context)
      throws InputException {
    InspectionReader reader =
        new InspectionReader(
            context, new TestRow.Defaults(null, OptionalDouble.empty(), american, false));
    TestTable.read(file, context).forEach(reader::add);
    context.faults.throwIfAny();
    return reader.hydrants();
  }

  private static List<TestTable.Row> rows(Fields block) {
    Context context = block.context;
    if (!(context.variables.fill(Objects.requireNonNull(block.node(TESTS)))
        instanceof Node.Scalar name)) {
      return block.items(TESTS).stream()
          .map(row -> new TestTable.Row(row, 0, new Faults()))
          .toList();
    }
    try {
      if (context.given(name, TESTS)) {
        InputFile file = context.inputs.file(Folder.sibling("", name.text()), name.place());
        context.files.add(file);
        return TestTable.read(file, context);
      }
    } catch (InputException e) {
      context.faults.addAll(e);
    }
    return List.of();
  }

  /**
   * Letter case, spaces and a hyphen after a letter are ignored; "1-11" and "11-1" are two
   * hydrants.
   */
  private static String folded(String id) {
    return id.toLowerCase(Locale.ROOT)
        .replaceAll("\\p{Pd}", "-")
        .replaceAll("(?<=\\p{L})[-\\s_.]+|(?<=\\D)\\s+|\\s+(?=\\D)|\\.$", "");
  }

  private void add(TestTable.Row row) {
    Place place = row.node().place();
    // A table's text is never a variable.
    Context own =
        new Context(
            context.inputs,
            row.faults(),
            place.cell() == null ? context.variables : Variables.NONE,
            context.files);
    TestRow reader = new TestRow(row.node(), own, defaults);
    HydrantTest test = reader.read();
    context.notices.addAll(own.notices);
    List<Message> bad = new ArrayList<>();
    for (Diagnostic fault : row.faults().sorted()) {
      // A fault in a heading or in a rule is not this row's.
      if (place.cell() != null
          && (fault.place().cell() == null || fault.place().line() != place.line())) {
        context.fault(fault.place(), fault.message());
      }
      bad.add(bad(fault.place(), fault.message(), test.id()));
    }
    boolean nameless = test.id().isEmpty();
    HydrantTest named =
        test.with(nameless ? "(" + place.line() + ")" : test.id(), List.copyOf(bad));
    String hydrant = nameless ? "\n" + tests.size() : folded(test.id());
    Rows rows =
        tests.computeIfAbsent(
            reader.byPitot()
                ? List.of(hydrant, row.sheet(), Optional.ofNullable(test.date()))
                : List.of(tests.size()),
            key -> new Rows(hydrant, reader.byPitot(), new ArrayList<>(), new ArrayList<>()));
    rows.tests().add(named);
    rows.places().add(place);
  }

  /**
   * Records a bad cell for the console, and words it for the protocol, which has no use for a path.
   */
  private Message bad(Place place, Message fault, String id) {
    badCells.add(place, id.isEmpty() ? fault : Message.of("inspect.not_proven", fault, id));
    return Message.of(
        "text.about",
        Objects.requireNonNullElse(
            place.cell(), Message.of("inspect.line", Integer.toString(place.line()))),
        fault);
  }

  private List<List<HydrantTest>> hydrants() {
    Map<String, List<HydrantTest>> hydrants = new LinkedHashMap<>();
    tests
        .values()
        .forEach(
            rows ->
                hydrants
                    .computeIfAbsent(rows.hydrant(), key -> new ArrayList<>())
                    .add(rows.byPitot() ? joined(rows) : rows.tests().get(0)));
    Map<String, String> bare = new HashMap<>();
    List<String> alike = new ArrayList<>();
    hydrants.forEach(
        (key, own) ->
            Stream.ofNullable(
                    bare.putIfAbsent(key.replaceAll("(?<!\\d)0+(?=\\d)", ""), own.get(0).id()))
                .forEach(other -> alike.add(other + " / " + own.get(0).id())));
    if (!alike.isEmpty()) {
      context.notices.add(Message.of("notice.ids_alike", Phrases.some(alike, MOST_LOOKALIKES)));
    }
    return hydrants.values().stream().map(List::copyOf).toList();
  }

  private HydrantTest joined(Rows rows) {
    List<Message> bad = new ArrayList<>();
    Consumer<Message> onFault =
        fault ->
            bad.add(
                bad(rows.places().get(rows.places().size() - 1), fault, rows.tests().get(0).id()));
    HydrantTest test = PitotTest.of(rows.tests(), onFault);
    if (rows.tests().stream()
        .map(HydrantTest::rule)
        .anyMatch(
            rule -> rule != null && !rule.equals(test.rule()) && !rule.equals(defaults.rule()))) {
      onFault.accept(Message.of("inspect.outlets_differ"));
    }
    return test.with(test.id(), Stream.concat(test.badCells().stream(), bad.stream()).toList());
  }
}
