package org.hoseplan.report.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.report.Block;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;

/**
 * A lay from source to nozzles, left to right, one row for each branch. Where a line runs out of
 * room or meets another, it ends in a lettered circle, and goes on from the same letter. Each row
 * is a drawing of its own, so one that is taller than a page breaks between rows.
 */
public final class Schematic {
  private static final int MOST_COLUMNS = 6;
  private static final double MARGIN = 14;
  private static final double ROW = 62;
  private static final double LINE_Y = 33;
  private static final double TEXT = 6.6;
  private static final double LEADING = 7.6;

  private final Findings findings;
  private final Layout layout;
  private final Words words;
  private final int accent;
  private final int columns;
  private final double cell;
  private final BitSet governing = new BitSet();
  private final BitSet reached = new BitSet();
  private final Map<Integer, String> letters = new LinkedHashMap<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private final List<Canvas> rows = new ArrayList<>();

  /** Circles and symbols are drawn last, over the lines that meet them. */
  private final List<Runnable> onTop = new ArrayList<>();

  private Schematic(Findings findings, Words words, int accent) {
    this.findings = findings;
    this.layout = findings.layout();
    this.words = words;
    this.accent = accent;
    findings.way().legs().forEach(leg -> governing.set(leg.link()));
    int depth =
        layout.links().stream()
            .filter(link -> link.from() == Link.OUTSIDE)
            .mapToInt(link -> 1 + depth(link.to(), MOST_COLUMNS))
            .max()
            .orElse(1);
    columns = Math.max(3, Math.min(MOST_COLUMNS, depth));
    cell = (Drawing.WIDTH - 2 * MARGIN) / columns;
  }

  public static List<Block> of(Findings findings, Words words, int accent) {
    return new Schematic(findings, words, accent).draw();
  }

  private List<Block> draw() {
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).from() == Link.OUTSIDE) {
        link(i, 0, newRow());
        carryOn();
      }
    }
    // A point that hoses only leave is fed against the order in which they are written.
    for (int point = reached.nextClearBit(0);
        point < layout.points();
        point = reached.nextClearBit(point)) {
      reached.set(point);
      pending.add(point);
      carryOn();
    }
    onTop.forEach(Runnable::run);
    List<Block> blocks = new ArrayList<>();
    rows.forEach(row -> blocks.add(row.drawing(ROW, blocks.size() < rows.size() - 1)));
    String key =
        layout.markers().stream()
            .filter(marker -> marker.kind() == Kind.JUNCTION && letters.containsKey(marker.to()))
            .map(marker -> letters.get(marker.to()) + " = " + marker.id())
            .collect(Collectors.joining(", "));
    if (!letters.isEmpty()) {
      blocks.add(Block.note((words.say("text.schematic_circles") + " " + key).strip()));
    }
    return Block.kept(blocks);
  }

  private void carryOn() {
    while (!pending.isEmpty()) {
      int point = pending.remove();
      int row = newRow();
      letter(point, MARGIN - 6, row);
      branches(point, 0, row);
    }
  }

  private int newRow() {
    rows.add(new Canvas());
    return rows.size() - 1;
  }

  /** The most links that follow a point, counted up to a bound. */
  private int depth(int point, int most) {
    return point == Link.OUTSIDE || most == 0
        ? 0
        : Arrays.stream(layout.outOf(point))
            .map(i -> 1 + depth(layout.link(i).to(), most - 1))
            .max()
            .orElse(0);
  }

  private void arrive(int point, int column, int row) {
    int leaving = layout.outOf(point).length;
    boolean again = reached.get(point);
    reached.set(point);
    boolean noRoom =
        leaving > 0
            && (column >= columns
                || (leaving > 1 && column > 2 && column + depth(point, columns) > columns));
    if (again || noRoom || leaving == 0 || layout.into(point).length > 1) {
      letter(point, x(column), row);
    }
    if (!again && noRoom) {
      pending.add(point);
    } else if (!again) {
      branches(point, column, row);
    }
  }

  private void branches(int point, int column, int row) {
    int[] leaving = layout.outOf(point);
    int above = row;
    for (int n = 0; n < leaving.length; n++) {
      int own = n == 0 ? row : newRow();
      boolean onWay = Arrays.stream(leaving).skip(n).anyMatch(governing::get);
      for (int passed = above; passed <= own && n > 0; passed++) {
        stroke(
            passed,
            onWay,
            x(column),
            passed == above ? LINE_Y : 0,
            x(column),
            passed == own ? LINE_Y : ROW);
      }
      link(leaving[n], column, own);
      above = own;
    }
  }

  private void link(int index, int column, int row) {
    Link link = layout.link(index);
    double middle = x(column) + cell / 2;
    stroke(
        row,
        governing.get(index),
        link.from() == Link.OUTSIDE ? middle : x(column),
        LINE_Y,
        link.to() == Link.OUTSIDE ? middle : x(column + 1),
        LINE_Y);
    Canvas canvas = rows.get(row);
    onTop.add(() -> symbol(canvas, link, middle));
    double room = cell - 6;
    // Three lines fit above the symbol. A long name has the first claim on a second one.
    List<String> name = Canvas.wrap(words.step(link.id()), TEXT * 1.14, room);
    List<String> what =
        name.size() > 1
            ? List.of(Canvas.fit(words.detail(link), TEXT, room))
            : Canvas.wrap(words.detail(link), TEXT, room);
    double top = LINE_Y - 9 - LEADING * (name.size() + what.size() - 1);
    for (int i = 0; i < name.size(); i++) {
      canvas.bold(name.get(i), middle, top + LEADING * i, TEXT, 0.5);
    }
    for (int i = 0; i < what.size(); i++) {
      canvas.text(what.get(i), middle, top + LEADING * (name.size() + i), TEXT, 0.5);
    }
    List<String> figures = figures(index);
    for (int i = 0; i < figures.size(); i++) {
      canvas.text(
          Canvas.fit(figures.get(i), TEXT, room + 4), middle, LINE_Y + 14 + LEADING * i, TEXT, 0.5);
    }
    if (link.to() != Link.OUTSIDE) {
      arrive(link.to(), column + 1, row);
    }
  }

  private List<String> figures(int index) {
    Link link = layout.link(index);
    LinkState state = findings.solution().state(index);
    String flow = words.quantity(state.flow(), Measure.FLOW);
    String pressure = words.quantity(state.outlet(), Words.measureAfter(link, state));
    Part part = link.part();
    return switch (part.role()) {
      case HOSE -> {
        String rise =
            Math.abs(part.rise()) < 0.05
                ? ""
                : (part.rise() > 0 ? "  ↑" : "  ↓")
                    + words.quantity(Math.abs(part.rise()), Measure.HEIGHT);
        yield List.of(words.quantity(link.length(), Measure.LENGTH) + rise, flow);
      }
      case NOZZLE, DEMAND ->
          List.of(
              words.quantity(state.inlet(), Measure.GAUGE),
              ((Outlet) part).closed()
                  ? words.say("text.closed")
                  : state.flow() == 0 ? words.say("text.dry") : flow);
      case PUMP, RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE -> List.of(pressure, flow);
      case RESTRICTION, INDUCTOR, LIMITER, BREAK_TANK -> List.of(pressure);
    };
  }

  private void symbol(Canvas canvas, Link link, double x) {
    double y = LINE_Y;
    switch (link.kind()) {
      case PUMP -> {
        canvas.disc(Canvas.WHITE, x, y, 6.5);
        canvas.polygon(accent, x - 2.8, y - 4.2, x + 5, y, x - 2.8, y + 4.2);
      }
      case SOURCE, TANK -> {
        canvas.box(Canvas.WHITE, x - 8, y - 6, 16, 12);
        canvas.box(0x9DB9D5, x - 8, y - 1, 16, 7);
      }
      case NOZZLE ->
          canvas.polygon(
              Canvas.GREY, x - 8, y - 4.5, x + 9, y - 1.2, x + 9, y + 1.2, x - 8, y + 4.5);
      case DEMAND -> canvas.polygon(Canvas.WHITE, x - 4, y - 5, x + 6, y, x - 4, y + 5);
      case DIVIDER -> canvas.polygon(Canvas.WHITE, x - 7, y, x + 6, y - 6, x + 6, y + 6);
      case INDUCTOR ->
          canvas.polygon(Canvas.WHITE, x - 8, y - 5, x + 8, y + 5, x + 8, y - 5, x - 8, y + 5);
      case LIMITER -> {
        canvas.polygon(accent, x - 7, y - 4.5, x + 7, y + 4.5, x + 7, y - 4.5, x - 7, y + 4.5);
        canvas.line(1, Canvas.INK, x, y, x, y - 6.5);
        canvas.line(1, Canvas.INK, x - 3, y - 6.5, x + 3, y - 6.5);
      }
      case APPLIANCE -> canvas.box(Canvas.WHITE, x - 5, y - 5, 10, 10);
      case FITTING -> canvas.polygon(Canvas.WHITE, x - 5, y, x, y - 5, x + 5, y, x, y + 5);
      case HOSE, PIPE, RELAY, JUNCTION, PARALLEL -> {
        canvas.line(1, Canvas.INK, x - cell / 2 + 8, y - 3.5, x - cell / 2 + 8, y + 3.5);
        canvas.line(1, Canvas.INK, x + cell / 2 - 8, y - 3.5, x + cell / 2 - 8, y + 3.5);
      }
    }
  }

  private void stroke(int row, boolean onWay, double... points) {
    rows.get(row).line(onWay ? 2.6 : 0.8, onWay ? accent : Canvas.GREY, points);
  }

  private void letter(int point, double x, int row) {
    int count = letters.size();
    String letter =
        letters.computeIfAbsent(
            point,
            key -> (char) ('A' + count % 26) + (count < 26 ? "" : Integer.toString(count / 26)));
    onTop.add(() -> rows.get(row).badge(letter, x, LINE_Y));
  }

  private double x(int column) {
    return MARGIN + column * cell;
  }
}
