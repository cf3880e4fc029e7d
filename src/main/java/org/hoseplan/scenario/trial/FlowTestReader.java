package org.hoseplan.scenario.trial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.model.FlowTests;
import org.hoseplan.scenario.CatalogListing;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a department's flow tests from a table, hose by hose. */
public final class FlowTestReader {

  /**
   * The tests of each hose in a table, the table itself, and what reading it gave cause to say.
   *
   * @param american whether its lengths are in feet
   */
  public record Measurements(
      List<FlowTests> hoses, InputFile file, List<Message> notices, boolean american) {}

  /** What the command line adds to a table; null where it is silent. */
  public record Options(
      @Nullable String name, @Nullable String diameter, @Nullable String compare) {}

  /** A hose's rows, its name, and every word that the table has for it. */
  private record Named(String name, List<String> words, List<Integer> rows) {}

  private final Context context;
  private final RunTable runs;
  private final Options options;

  private FlowTestReader(Context context, RunTable runs, Options options) {
    this.context = context;
    this.runs = runs;
    this.options = options;
  }

  public static Measurements read(Path path, Options options) throws InputException {
    Context context = new Context(new Inputs(Folder.beside(path, read -> {})));
    InputFile file =
        context.inputs.file(String.valueOf(path.getFileName()), Place.startOf(path.toString()));
    RunTable runs = new RunTable(table(file, path.toString()), context);
    Map<Integer, List<String>> rows = runs.namesByRow();
    if (rows.isEmpty() && context.faults.count() == 0) {
      context.fault(runs.table.headingPlace(), Message.of("trial.no_rows"));
    }
    boolean american = rows.keySet().stream().anyMatch(runs::american);
    FlowTestReader reader = new FlowTestReader(context, runs, options);
    reader.giveChecksTheirHose(rows);
    List<FlowTests> hoses =
        byName(rows, Objects.requireNonNullElse(options.name(), ScenarioFile.stem(file.name())))
            .stream()
            .flatMap(reader::byBore)
            .map(hose -> reader.hose(hose, american))
            .toList();
    context.faults.throwIfAny();
    List<String> unchecked =
        hoses.stream().filter(hose -> hose.offsets().isEmpty()).map(FlowTests::hose).toList();
    if (!unchecked.isEmpty()) {
      context.notices.add(
          Message.of(
              runs.has(RunColumn.RISE) || runs.has(RunColumn.FALL)
                  ? "notice.no_offset"
                  : "notice.no_offset_level",
              Phrases.some(unchecked, 8)));
    }
    return new Measurements(hoses, file, List.copyOf(context.notices), american);
  }

  /** Of a table that has only some of the columns, the fault names the others. */
  private static DataTable table(InputFile file, String path) throws InputException {
    List<String> fewest = new ArrayList<>();
    try {
      return DataTable.read(
          file.content(),
          path,
          row -> {
            List<String> missing = RunTable.missing(row);
            if (missing.size() < (fewest.isEmpty() ? 4 : fewest.size())) {
              fewest.clear();
              fewest.addAll(missing);
            }
            return missing.isEmpty();
          },
          Message.of("trial.wanted"));
    } catch (InputException e) {
      throw fewest.isEmpty()
          ? e
          : new InputException(
              Place.startOf(path),
              Message.of(
                  "trial.missing",
                  "'" + String.join("', '", fewest) + "'",
                  Message.of("trial.wanted")));
    }
  }

  /**
   * A nameless check of the gauges between two hoses is the next one's, if only the one above has
   * another.
   */
  private void giveChecksTheirHose(Map<Integer, List<String>> rows) {
    List<Integer> order = List.copyOf(rows.keySet());
    Map<List<String>, Long> checks =
        order.stream()
            .filter(row -> runs.flow(row) == 0)
            .collect(
                Collectors.groupingBy(
                    row -> Objects.requireNonNull(rows.get(row)), Collectors.counting()));
    for (int n = 0; n + 1 < order.size(); n++) {
      int row = order.get(n);
      List<String> next = Objects.requireNonNull(rows.get(order.get(n + 1)));
      if (runs.flow(row) == 0
          && !runs.named(row)
          && !checks.containsKey(next)
          && checks.getOrDefault(rows.get(row), 0L) > 1) {
        rows.put(row, next);
        context.notices.add(
            Message.of(
                "notice.check_of_next",
                Integer.toString(runs.table.rowPlace(row).line()),
                String.join(" ", next).strip()));
      }
    }
  }

  /** One name in several bores is several hoses. A bore holds for the rows below it. */
  private Stream<Named> byBore(Named hose) {
    Map<Long, Named> sizes = new LinkedHashMap<>();
    int stating =
        hose.rows().stream()
            .filter(row -> runs.filled(row, RunColumn.DIAMETER))
            .findFirst()
            .orElse(-1);
    if (stating < 0) {
      return Stream.of(hose);
    }
    for (int row : hose.rows()) {
      stating = runs.filled(row, RunColumn.DIAMETER) ? row : stating;
      String name = hose.name() + " " + runs.cell(stating, RunColumn.DIAMETER).text();
      sizes
          .computeIfAbsent(
              Math.round(1e5 * runs.quantity(stating, RunColumn.DIAMETER, Keys.DIAMETER)),
              bore -> new Named(name, hose.words(), new ArrayList<>()))
          .rows()
          .add(row);
    }
    return sizes.size() == 1 ? Stream.of(hose) : sizes.values().stream();
  }

  private static String fold(String name) {
    return Names.fold(name).replaceFirst("\\.$", "");
  }

  /** Where several columns name hoses, those that tell them apart make up each name. */
  private static List<Named> byName(Map<Integer, List<String>> rows, String unnamed) {
    int columns = rows.values().stream().mapToInt(List::size).max().orElse(0);
    List<Integer> telling =
        IntStream.range(0, columns)
            .filter(
                c -> rows.values().stream().map(words -> fold(words.get(c))).distinct().count() > 1)
            .boxed()
            .toList();
    Map<String, Named> hoses = new LinkedHashMap<>();
    rows.forEach(
        (row, words) -> {
          String own =
              (telling.isEmpty()
                      ? words.stream().filter(word -> !word.isEmpty()).limit(1)
                      : telling.stream().map(words::get))
                  .collect(Collectors.joining(" "))
                  .strip();
          String name = own.isEmpty() ? unnamed : own;
          hoses
              .computeIfAbsent(fold(name), key -> new Named(name, words, new ArrayList<>()))
              .rows()
              .add(row);
        });
    return List.copyOf(hoses.values());
  }

  private FlowTests hose(Named hose, boolean american) {
    Node.Scalar option = new Node.Scalar("", Place.startOf("command line"), DecimalMark.UNKNOWN);
    String compare =
        options.compare() != null
            ? options.compare()
            : Stream.concat(Stream.of(hose.name()), hose.words().stream())
                .filter(word -> Catalog.builtIn(HoseStep.TYPES, Names.fold(word)) != null)
                .findFirst()
                .orElse(null);
    HoseStep.Typed reference =
        compare == null ? null : HoseStep.named(option.with(compare), context);
    List<Integer> bored =
        hose.rows().stream().filter(row -> runs.filled(row, RunColumn.DIAMETER)).toList();
    double diameter = reference == null ? Double.NaN : reference.type().diameter();
    Node.Scalar bore =
        !bored.isEmpty()
            ? runs.cell(bored.get(0), RunColumn.DIAMETER)
            : options.diameter() == null ? null : option.with(options.diameter());
    if (bore != null) {
      diameter = context.quantity(bore, Keys.DIAMETER);
    } else if (reference == null) {
      context.fault(
          runs.table.rowPlace(hose.rows().get(0)), Message.of("trial.no_bore", hose.name()));
    }
    reference =
        reference != null
            ? reference
            : CatalogListing.nearestHose(
                diameter,
                american || (bore != null && QuantityParser.unitOf(bore.text()) == Unit.INCH),
                context);
    HoseRuns own = new HoseRuns(context, runs, hose.name(), hose.rows());
    return new FlowTests(
        hose.name(),
        diameter,
        own.runs(),
        own.offsets(),
        runs.resolution(hose.rows()),
        reference == null ? null : reference.type(),
        reference == null ? "" : reference.label().type(),
        compare != null);
  }
}
