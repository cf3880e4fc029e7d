package org.hoseplan.report.sections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.Ranking;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Paperwork;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.Calculation;
import org.hoseplan.report.live.InputTable;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.request.Editable;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Template;
import org.hoseplan.request.Topic;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** An evaluation as the sections see it: which systems are shown in detail, and in what words. */
final class Subject {
  /** More systems than this are ranked and listed, and only the best get their details. */
  static final int MOST_DETAILED = 16;

  /** So many values of a variable are far more than a list of inputs shows. */
  private static final int MOST_VALUES = 200;

  /** A system that has a working state and is shown in detail. */
  record Shown(int index, String name, Assessment assessment, Findings findings, LiveCells live) {
    Layout layout() {
      return findings.layout();
    }

    Link link(int index) {
      return findings.layout().link(index);
    }

    LinkState state(int index) {
      return findings.solution().state(index);
    }

    TableBuilder.Figure flow(int index) {
      return live.figure(state(index).flow(), index, LiveCells.Column.FLOW);
    }

    TableBuilder.Figure inlet(int index) {
      return live.figure(state(index).inlet(), index, LiveCells.Column.INLET);
    }

    TableBuilder.Figure outlet(int index) {
      return live.figure(state(index).outlet(), index, LiveCells.Column.OUTLET);
    }

    /** All that an outlet is gated down by. */
    TableBuilder.Figure gate(int outlet) {
      int start = findings.solution().gateLink(outlet);
      return live.figure(
          findings.solution().gateOf(outlet),
          live.at(outlet, LiveCells.Column.GATE)
              + "+"
              + (start == outlet ? "0" : live.at(start, LiveCells.Column.GATE)));
    }
  }

  final Evaluation evaluation;
  final Scenario scenario;
  final Words words;
  final Template template;
  final LocalDate date;
  final Ranking ranking;
  final List<Shown> shown = new ArrayList<>();

  /** Systems that are one hydrant and no lay. Most sections have nothing to say of them. */
  final List<Shown> lone = new ArrayList<>();

  final Paperwork paperwork;
  final Calculation calculation;
  private final List<Layout> layouts = new ArrayList<>();
  private final Map<Integer, LiveCells> lives = new HashMap<>();

  /** Null where no workbook is made, or none can carry the scenario. */
  final @Nullable InputTable inputs;

  /** The measure of pressures at pumps and outlets. An audit keeps the digits to check it by. */
  final Measure gauge;

  Subject(
      Evaluation evaluation,
      Words words,
      Template template,
      LocalDate date,
      @Nullable Editable editable) {
    this.inputs = editable == null ? null : InputTable.of(editable, evaluation, words).orElse(null);
    this.gauge = template.topics().contains(Topic.PROVENANCE) ? Measure.PRESSURE : Measure.GAUGE;
    this.evaluation = evaluation;
    this.scenario = evaluation.scenario();
    this.words = words;
    this.template = template;
    this.date = date;
    this.paperwork = new Paperwork(scenario, words, template, date);
    this.ranking = evaluation.ranking();
    this.calculation = new Calculation(words, inputs, evaluation.choice() == null);
    boolean all = count() <= (evaluation.isSweep() ? 6 : MOST_DETAILED);
    for (int index :
        all
            ? IntStream.range(0, count()).boxed().toList()
            : ranking.order().subList(0, evaluation.isSweep() ? 0 : MOST_DETAILED)) {
      Assessment assessment = system(index);
      Findings findings = assessment.findings();
      if (findings != null && findings.layout().isLoneHydrant()) {
        lone.add(
            new Shown(index, assessment.system().name(), assessment, findings, LiveCells.NONE));
      } else if (findings != null) {
        LiveCells live =
            all && !evaluation.isSweep() && Calculation.covers(findings)
                ? LiveCells.forSystem(index)
                : LiveCells.NONE;
        shown.add(new Shown(index, assessment.system().name(), assessment, findings, live));
        lives.put(index, live);
        if (live.exists()) {
          calculation.add(
              findings, assessment.doubts(), live, several() ? assessment.system().name() : null);
          if (several()) {
            calculation.rank(findings, assessment.doubts(), live, ranking.criteria());
          }
        }
      }
    }
  }

  int count() {
    return evaluation.systems().size();
  }

  boolean several() {
    return count() > 1;
  }

  Assessment system(int index) {
    return evaluation.systems().get(index);
  }

  Evaluation.Outlook outlook(Shown system) {
    return evaluation.outlooks().get(system.index());
  }

  LiveCells live(int index) {
    return lives.getOrDefault(index, LiveCells.NONE);
  }

  Cell verdict(int index) {
    return live(index).verdict(words, system(index), words::verdict);
  }

  /** The layouts whose inputs a report lists; of a sweep, enough to have each value once. */
  List<Layout> layouts() {
    if (layouts.isEmpty()) {
      Map<List<Integer>, Set<String>> covered = new HashMap<>();
      for (int i = 0; i < count(); i++) {
        HoseSystem.Variant variant = evaluation.briefs().get(i).system().variant();
        boolean newValue = variant == null;
        for (int v = 0; variant != null && v < variant.values().size(); v++) {
          Set<String> seen =
              covered.computeIfAbsent(List.of(variant.family(), v), key -> new HashSet<>());
          newValue |= seen.size() < MOST_VALUES && seen.add(variant.values().get(v));
        }
        if (newValue) {
          Assessment each = system(i);
          layouts.add(each.findings() == null ? each.system().layout() : each.findings().layout());
        }
      }
    }
    return layouts;
  }

  TableBuilder table() {
    return new TableBuilder(words);
  }

  /** Fills one table from every system shown, each under its name where there are several. */
  List<Block> fill(TableBuilder table, Consumer<Shown> rows) {
    return fill(shown, table, rows);
  }

  /** The systems shown, and the lone hydrants. */
  List<Shown> all() {
    return Stream.concat(shown.stream(), lone.stream()).toList();
  }

  List<Block> fill(List<Shown> systems, TableBuilder table, Consumer<Shown> rows) {
    for (Shown each : systems) {
      if (several()) {
        table.group(each.name());
      }
      rows.accept(each);
    }
    return table.build();
  }

  /** The blocks of every system shown, each under its name where there are several. */
  List<Block> each(Function<Shown, List<Block>> blocksOf) {
    List<Block> blocks = new ArrayList<>();
    for (Shown each : shown) {
      List<Block> own = blocksOf.apply(each);
      if (several() && !own.isEmpty()) {
        blocks.add(new Block.Subheading(each.name()));
      }
      blocks.addAll(own);
    }
    return blocks;
  }

  Block.Fact fact(String key, Object value, Measure measure) {
    return Block.Fact.of(words, key, value, measure);
  }

  /**
   * Whether it is for someone who checks the calculation, rather than for those who lay the hose.
   */
  boolean isAudit() {
    return gauge == Measure.PRESSURE;
  }

  /**
   * A system as its crews lay and set it; for an audit, and without orders, as it is calculated.
   */
  Shown asLaid(Shown system) {
    return system
        .assessment()
        .crewOrders()
        .filter(orders -> !isAudit())
        .map(
            orders ->
                new Shown(
                    system.index(),
                    system.name(),
                    system.assessment(),
                    orders.laid(),
                    LiveCells.NONE))
        .orElse(system);
  }

  /** The measure of the pressure after a step. */
  Measure gaugeAfter(Findings findings, int step) {
    return isAudit()
        ? gauge
        : Words.measureAfter(findings.layout().link(step), findings.solution().state(step));
  }

  /** The pressure after a step. */
  Cell outlet(Shown system, int step) {
    return TableBuilder.cell(words, system.outlet(step), gaugeAfter(system.findings(), step));
  }

  /** How long water lasts. From ten minutes on it is in whole ones, rounded down. */
  Block.Fact lasting(String key, double seconds) {
    double minutes = Unit.MINUTE.fromSi(seconds);
    return fact(
        key,
        minutes >= 10 && Double.isFinite(minutes)
            ? words.cell(Math.floor(minutes + 1e-6), 0)
            : (Object) seconds,
        Measure.TIME);
  }

  Block.Fact fact(String key, Object text) {
    return Block.Fact.of(words, key, text);
  }

  /** The blocks and, unless there are none, a note after them. */
  List<Block> noted(List<Block> blocks, String key, Object... values) {
    return blocks.isEmpty()
        ? blocks
        : Stream.concat(blocks.stream(), Stream.of(Block.note(words.say(key, values)))).toList();
  }
}
