package org.hoseplan.report.map;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.request.Surroundings;
import org.jspecify.annotations.Nullable;

/** Many sites on one map, each with its verdict and its source. */
public final class Overview {
  /** Sites that lie further apart than this, m, are of no one district. */
  private static final double WIDEST = 300_000;

  private static final int FEW = 40;
  private static final int WATER = 0x1D5FA8;

  /**
   * A site.
   *
   * @param source empty, and {@code water} null, where it has none that was chosen
   */
  public record Pin(
      Position at, String source, @Nullable Position water, @Nullable Surroundings map) {
    /** Empty for a site without a position. */
    public static Optional<Pin> of(Evaluation evaluation) {
      SourceChoice choice = evaluation.choice();
      Position at = evaluation.site();
      WaterPoint first =
          choice == null || choice.ranked().isEmpty() ? null : choice.ranked().get(0).point();
      return Optional.ofNullable(at)
          .map(
              site ->
                  new Pin(
                      site,
                      first == null ? "" : first.id(),
                      first == null ? null : first.position(),
                      evaluation.scenario().map()));
    }
  }

  /** A site under its number in the table. */
  public record Entry(int number, Verdict verdict, Pin pin) {}

  private Overview() {}

  /** The entries come worst first, and so get what room there is for numbers. */
  public static List<Block> of(List<Entry> entries, Words words) {
    Extent shown = Extent.of(entries.stream().map(entry -> entry.pin.at).toList());
    if (entries.size() < 2 || shown.diagonal() > WIDEST) {
      return List.of();
    }
    MapFrame frame = new MapFrame(shown);
    MapSheet sheet =
        new MapSheet(
            frame,
            entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.pin.map))
                .findFirst()
                .map(map -> map.backdrop(frame.extent()))
                .map(Overview::quiet)
                .orElse(Backdrop.BLANK),
            words);
    List<List<Position>> ties =
        entries.stream()
            .flatMap(
                entry ->
                    Stream.ofNullable(entry.pin.water).map(water -> List.of(entry.pin.at, water)))
            .toList();
    sheet.canvas.layer(
        ties.stream().flatMap(tie -> frame.clipped(2, tie::get, false).stream()).toList(),
        0.6,
        WATER,
        0,
        Drawing.NO_COLOUR);
    MapSheet.Symbol source =
        (canvas, x, y) -> canvas.polygon(WATER, x, y - 2.5, x + 2.5, y, x, y + 2.5, x - 2.5, y);
    ties.stream()
        .map(tie -> tie.get(1))
        .distinct()
        .filter(water -> frame.shows(water, 3))
        .forEach(water -> source.draw(sheet.canvas, frame.of(water).x, frame.of(water).y));
    for (int n = 0; n < entries.size(); n++) {
      // A few sites make way for each other. Of many, the worst lie on top.
      Entry entry = entries.get(entries.size() <= FEW ? n : entries.size() - 1 - n);
      if (entries.size() > FEW || !sheet.near(entry.pin.at, 8, symbol(entry.verdict))) {
        sheet.put(entry.pin.at, 7, symbol(entry.verdict));
      }
    }
    for (Entry entry : entries) {
      sheet.label(
          entry.pin.at,
          Integer.toString(entry.number),
          entry.verdict.compareTo(Verdict.FAIL) >= 0,
          19);
      sheet.explain(
          words.say(
              "status."
                  + (entry.verdict == Verdict.INFEASIBLE ? Verdict.FAIL : entry.verdict).key()),
          symbol(entry.verdict));
    }
    if (!ties.isEmpty()) {
      sheet.explain(words.say("series.its_source"), source);
    }
    return List.of(sheet.finish());
  }

  /** Each has a shape of its own, so that none rests on colour. */
  private static MapSheet.Symbol symbol(Verdict verdict) {
    return switch (verdict) {
      case PASS -> (canvas, x, y) -> canvas.disc(0x8FD19E, x, y, 3.4);
      case NOT_PROVEN ->
          (canvas, x, y) ->
              canvas.polygon(0xFFD966, x, y - 4.4, x + 4.2, y + 3.2, x - 4.2, y + 3.2);
      case FAIL, INFEASIBLE ->
          (canvas, x, y) -> canvas.box(Cell.FAIL_COLOUR, x - 3.8, y - 3.8, 7.6, 7.6);
    };
  }

  /**
   * Without what would hide the sites: contours, buildings, paths, and the names of small roads.
   */
  private static Backdrop quiet(Backdrop all) {
    Set<Feature.Type> small =
        EnumSet.of(
            Feature.Type.BUILDING,
            Feature.Type.PATH,
            Feature.Type.TRACK,
            Feature.Type.SERVICE,
            Feature.Type.STREAM);
    return new Backdrop(
        all.features().stream()
            .filter(feature -> !small.contains(feature.type()))
            .map(
                feature ->
                    feature.type().isMainRoad()
                        ? feature
                        : new Feature(
                            feature.type(),
                            feature.level(),
                            "",
                            feature.points(),
                            feature.extent()))
            .toList(),
        Backdrop.BLANK.heights(),
        all.credited());
  }
}
