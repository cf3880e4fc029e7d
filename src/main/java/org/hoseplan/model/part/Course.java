package org.hoseplan.model.part;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The way that a line takes.
 *
 * @param ground with distances in metres of hose, and heights as they were given
 * @param slack hose per metre of route
 * @param barred stretches where no pump can stand
 */
public record Course(Terrain ground, double slack, List<Stretch> barred, List<Mark> marks) {
  /** From one distance of hose to another; a pump may stand at either end. */
  public record Stretch(double from, double to, String note) {}

  /** A named place, at a distance of hose. */
  public record Mark(double at, String note, boolean crossing) {}

  /** A mark, or a barred stretch, under the letter that a plan gives it. */
  public record Place(String letter, double from, double to, String note, boolean crossing) {
    public boolean barred() {
      return to > from;
    }
  }

  /** Its marks and barred stretches in the order met: A to Z, then AA. */
  public List<Place> places() {
    List<Place> all =
        Stream.concat(
                marks.stream()
                    .map(mark -> new Place("", mark.at(), mark.at(), mark.note(), mark.crossing())),
                barred.stream()
                    .map(
                        stretch ->
                            new Place(
                                "",
                                stretch.from(),
                                Math.min(stretch.to(), ground.length()),
                                stretch.note(),
                                false)))
            .filter(place -> place.from() <= ground.length() + 1e-6)
            .sorted(Comparator.comparingDouble(Place::from))
            .toList();
    return IntStream.range(0, all.size())
        .mapToObj(
            n ->
                new Place(
                    letter(n),
                    all.get(n).from(),
                    all.get(n).to(),
                    all.get(n).note(),
                    all.get(n).crossing()))
        .toList();
  }

  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  public boolean bars(double distance) {
    return barred.stream()
        .anyMatch(stretch -> distance > stretch.from() + 1e-6 && distance < stretch.to() - 1e-6);
  }

  /** How many roads it crosses. */
  public int crossings() {
    return (int) marks.stream().filter(Mark::crossing).count();
  }
}
