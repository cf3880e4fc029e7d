package org.hoseplan.scenario.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.model.Editor;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Shared;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.scenario.lay.SystemEditor;
import org.hoseplan.scenario.lay.SystemReader;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** One system as written, read once for each combination of the variables that it uses. */
public final class SystemVariants {
  /** Combinations are read in batches of this many, on all cores; a fault ends the reading. */
  private static final int BATCH = 1000;

  private final Function<Context, Heights> heightsIn;
  private final Node node;
  private final Context context;
  private final List<Sweep.Variable> variables;
  private final List<String> variableNames;
  private final int number;
  private final String written;
  private final String unnamed;
  private final boolean alone;

  /** Whether its name holds none of its variables, so that their values must be added to it. */
  private final boolean plainName;

  // The variants of a large sweep share what they have in common with the first, or each other.
  private final Shared<Link> links = new Shared<>();
  private final Shared<List<Message>> notices = new Shared<>();
  private @Nullable Layout first;

  /**
   * How heights count.
   *
   * @param weight the pressure of a metre
   * @param floor the metres of one floor
   */
  public record Heights(double weight, double floor) {}

  private record Read(@Nullable HoseSystem system, Context context) {}

  /**
   * Takes a system up.
   *
   * @param heightsIn gives the rules of height, which a variable may set
   * @param number its place among the systems, from 1
   * @param title the scenario's title where it is the only system, else null
   */
  public SystemVariants(
      Function<Context, Heights> heightsIn,
      Node node,
      Context context,
      List<Sweep.Variable> variables,
      int number,
      @Nullable String title) {
    this.heightsIn = heightsIn;
    this.node = node;
    this.context = context;
    this.variables = variables;
    this.variableNames = variables.stream().map(Sweep.Variable::name).toList();
    this.number = number;
    this.written = new Fields(node, SystemReader.SHAPE, context).text(SystemReader.NAME);
    this.alone = title != null;
    this.unnamed = title != null ? title : Integer.toString(number);
    Set<String> inName =
        Variables.usedIn(new Node.Scalar(written, node.place(), DecimalMark.UNKNOWN));
    this.plainName = variables.stream().noneMatch(variable -> inName.contains(variable.folded()));
  }

  /** Its systems. It stops short, with a fault, where they would have more steps than this. */
  public List<HoseSystem> read(long mostSteps) {
    int count = (int) Sweep.combinations(variables);
    List<HoseSystem> systems = new ArrayList<>();
    int faultsBefore = context.faults.count();
    long steps = 0;
    // The first is read alone, since it shows how large the others will be.
    for (int from = 0, to = 1; from < count; from = to, to = Math.min(count, to + BATCH)) {
      List<Read> batch =
          to - from == 1
              ? List.of(variant(from))
              : IntStream.range(from, to).parallel().mapToObj(this::variant).toList();
      for (Read read : batch) {
        read.context()
            .faults
            .sorted()
            .forEach(fault -> context.fault(fault.place(), fault.message()));
        context.files.addAll(read.context().files);
        if (read.system() != null) {
          systems.add(read.system());
          steps += read.system().layout().size();
        }
      }
      if ((double) steps * count / to > mostSteps) {
        context.fault(node.place(), Message.of("sweep.too_many_steps", Limits.SWEEP_STEPS));
        break;
      }
      if (to > 1 && context.faults.count() > faultsBefore) {
        break;
      }
    }
    return systems;
  }

  /** The system's text with the values of one combination, and faults and notices of its own. */
  private Fields open(int combination) {
    int[] indexes = Sweep.combination(variables, combination);
    Map<String, Node> values = new HashMap<>();
    for (int v = 0; v < indexes.length; v++) {
      values.put(variables.get(v).folded(), variables.get(v).values().get(indexes[v]));
    }
    return new Fields(
        node,
        SystemReader.SHAPE,
        new Context(
            context.inputs, new Faults(), context.variables.with(values), new LinkedHashSet<>()));
  }

  private Read variant(int combination) {
    int[] indexes = Sweep.combination(variables, combination);
    List<String> shown = new ArrayList<>(indexes.length);
    for (int v = 0; v < indexes.length; v++) {
      shown.add(variables.get(v).shown().get(indexes[v]));
    }
    Fields fields = open(combination);
    String name = written.isEmpty() ? unnamed : fields.text(SystemReader.NAME);
    Heights heights = heightsIn.apply(fields.context);
    double weight = heights.weight();
    boolean swept = !variables.isEmpty();
    String full =
        swept && plainName
            ? (written.isEmpty() && alone ? "" : name + ": ") + String.join(", ", shown)
            : name;
    HoseSystem.Variant variant =
        swept
            ? new HoseSystem.Variant(
                number, plainName ? name : unnamed, variableNames, List.copyOf(shown))
            : null;
    Function<Layout, Editor> editors =
        SystemEditor.editors(() -> prepared(open(combination), heights), weight);
    HoseSystem system =
        SystemReader.read(prepared(fields, heights), editors, full, weight, variant, Map.of());
    if (system != null && combination == 0) {
      first = system.layout();
    } else if (system != null && first != null && Sweep.combinations(variables) > BATCH) {
      Layout layout = system.layout().sharing(first, links);
      system =
          new HoseSystem(
              full,
              layout,
              system.gated(),
              weight,
              system.climate(),
              notices.of(system.notices()),
              system.doubts(),
              variant,
              editors.apply(layout));
    }
    return new Read(system, fields.context);
  }

  /** Tells a system's context what the top level has settled. */
  private Fields prepared(Fields system, Heights heights) {
    system.context.stock = context.stock;
    system.context.map = context.map;
    if (context.map != null) {
      system.context.doubts.addAll(context.map.doubts());
    }
    system.context.floorHeight = heights.floor();
    return system;
  }
}
