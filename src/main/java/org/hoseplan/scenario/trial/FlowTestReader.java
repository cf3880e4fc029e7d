package org.hoseplan.scenario.trial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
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
import org.hoseplan.hydraulics.Water;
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
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a department's flow tests from a table, hose by hose. */
public final class FlowTestReader {
  /** Checks with no flow that differ by more than this, Pa, were hardly of one set-up. */
  private static final double SAME_OFFSET = 2e4;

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
    RunTable runs =
        new RunTable(
            DataTable.read(
                file.content(), path.toString(), RunTable::isHeading, Message.of("trial.wanted")),
            context);
    Map<Integer, List<String>> rows = runs.namesByRow();
    if (rows.isEmpty() && context.faults.count() == 0) {
      context.fault(runs.table.headingPlace(), Message.of("trial.no_rows"));
    }
    boolean american = rows.keySet().stream().anyMatch(runs::american);
    FlowTestReader reader = new FlowTestReader(context, runs, options);
    List<FlowTests> hoses =
        byName(rows, Objects.requireNonNullElse(options.name(), ScenarioFile.stem(file.name())))
            .stream()
            .map(hose -> reader.hose(hose, american))
            .toList();
    context.faults.throwIfAny();
    List<String> unchecked =
        hoses.stream().filter(hose -> hose.offsets().isEmpty()).map(FlowTests::hose).toList();
    if (!unchecked.isEmpty()) {
      context.notices.add(
          Message.of(
              runs.has(RunColumn.RISE) ? "notice.no_offset" : "notice.no_offset_level",
              Names.some(unchecked, 8)));
    }
    return new Measurements(hoses, file, List.copyOf(context.notices), american);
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
    for (int row : bored) {
      if (Math.abs(runs.quantity(row, RunColumn.DIAMETER, Keys.DIAMETER) - diameter) > 1e-6) {
        context.fault(
            runs.cell(row, RunColumn.DIAMETER).place(), Message.of("trial.two_bores", hose.name()));
      }
    }
    reference =
        reference != null
            ? reference
            : CatalogListing.nearestHose(
                diameter,
                american || (bore != null && QuantityParser.unitOf(bore.text()) == Unit.INCH),
                context);
    Map<Boolean, List<Integer>> still =
        hose.rows().stream().collect(Collectors.partitioningBy(row -> runs.flow(row) == 0));
    List<Integer> flowing = still.getOrDefault(false, List.of());
    List<Double> offsets = offsets(hose.name(), still.getOrDefault(true, List.of()), flowing);
    OptionalDouble offset = offsets.stream().mapToDouble(each -> each).average();
    return new FlowTests(
        hose.name(),
        diameter,
        flowing.stream().map(row -> run(row, offset)).toList(),
        offsets,
        runs.resolution(hose.rows()),
        reference == null ? null : reference.type(),
        reference == null ? "" : reference.label().type(),
        compare != null);
  }

  private double difference(int row) {
    return runs.quantity(row, RunColumn.INLET, Keys.PRESSURE)
        - runs.quantity(row, RunColumn.OUTLET, Keys.PRESSURE);
  }

  private List<Double> offsets(String name, List<Integer> still, List<Integer> flowing) {
    if (flowing.isEmpty()) {
      context.fault(runs.table.rowPlace(still.get(0)), Message.of("trial.only_still", name));
    }
    double least = flowing.stream().mapToDouble(this::difference).min().orElse(Double.NaN);
    for (int row : still) {
      // A flow that was forgotten must not pass for none.
      if (!runs.statesFlow(row) && difference(row) >= least - Math.abs(least) / 2) {
        context.fault(runs.table.rowPlace(row), Message.of("trial.no_flow"));
      } else if (!runs.statesFlow(row)) {
        context.notices.add(
            Message.of("notice.taken_as_still", Integer.toString(runs.table.rowPlace(row).line())));
      }
    }
    DoubleSummaryStatistics range =
        still.stream().mapToDouble(this::difference).summaryStatistics();
    boolean moved =
        Stream.concat(still.stream(), flowing.stream())
                .filter(row -> runs.filled(row, RunColumn.RISE))
                .map(row -> runs.quantity(row, RunColumn.RISE, Keys.RISE))
                .distinct()
                .count()
            > 1;
    if (!still.isEmpty() && (moved || range.getMax() - range.getMin() > SAME_OFFSET)) {
      context.notices.add(Message.of("notice.offsets_differ", name));
    }
    return still.stream().map(this::difference).toList();
  }

  private FlowTests.Run run(int row, OptionalDouble offset) {
    FlowTests.Run run =
        new FlowTests.Run(
            runs.table.rowPlace(row).line(),
            runs.flow(row),
            runs.quantity(row, RunColumn.LENGTH, Keys.LENGTH),
            runs.quantity(row, RunColumn.INLET, Keys.PRESSURE),
            runs.quantity(row, RunColumn.OUTLET, Keys.PRESSURE),
            offset.orElseGet(
                () ->
                    runs.has(RunColumn.RISE)
                        ? Water.WEIGHT * runs.quantity(row, RunColumn.RISE, Keys.RISE)
                        : 0));
    if (run.loss() <= 1e-6) {
      context.fault(runs.cell(row, RunColumn.OUTLET).place(), Message.of("trial.no_loss"));
    }
    return run;
  }
}
