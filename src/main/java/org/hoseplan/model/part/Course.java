package org.hoseplan.model.part;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.units.Message;

/**
 * The way that a line takes.
 *
 * @param ground with distances in metres of hose, and heights as they were given
 * @param slack hose per metre of route
 * @param barred stretches where no pump can stand
 * @param heightError the metres by which heights from a terrain file may be off; otherwise 0
 */
public record Course(
    Terrain ground, double slack, List<Stretch> barred, List<Mark> marks, double heightError) {
  /** Over this ground, with nothing known of the way. */
  public static Course over(Terrain ground) {
    return new Course(ground, 1, List.of(), List.of(), 0);
  }

  /** With heights that someone has checked. */
  public Course checked() {
    return new Course(ground, slack, barred, marks, 0);
  }

  public Course reversed() {
    double length = ground.length();
    return new Course(
        ground.reversed(),
        slack,
        barred.stream()
            .map(each -> new Stretch(length - each.to, length - each.from, each.note))
            .toList(),
        marks.stream().map(each -> new Mark(length - each.at, each.note, each.crossing)).toList(),
        heightError);
  }

  /** A course without slack, with more places on it, and then so much hose for each metre. */
  public Course laid(List<Stretch> moreBarred, List<Mark> moreMarks, double hose) {
    return new Course(
        ground.stretched(hose),
        hose,
        Stream.concat(barred.stream(), moreBarred.stream())
            .map(each -> new Stretch(each.from * hose, each.to * hose, each.note))
            .toList(),
        Stream.concat(marks.stream(), moreMarks.stream())
            .map(each -> new Mark(each.at * hose, each.note, each.crossing))
            .toList(),
        heightError);
  }

  /** From one distance of hose to another; a pump may stand at either end. */
  public record Stretch(double from, double to, Message note) {}

  /** A named place, at a distance of hose. */
  public record Mark(double at, Message note, boolean crossing) {}

  /** A mark, or a barred stretch, under the letter that a plan gives it. */
  public record Place(String letter, double from, double to, Message note, boolean crossing) {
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
