package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads the way that a hose or a relay takes: its ground, and the places on it. */
final class CourseReader {
  private static final Key SLACK = Key.number("slack", "1.1", 1, 3);

  private static final Key FROM = Key.quantity("from", "400 m", Measure.LENGTH, 0, 1e6);
  private static final Key TO = Key.length("to", "650 m");
  private static final Key AT = Key.quantity("at", "700 m", Measure.LENGTH, 0, 1e6);
  private static final Key CROSSING = Key.flag("crossing");

  static final Key NO_PUMPS =
      Key.nested(
          "no_pumps",
          Key.Form.BLOCKS,
          "[{from: 400 m, to: 650 m}]",
          BlockKeys.of(Message.of("block.stretch"), FROM, TO, Keys.NOTE));
  static final Key MARKS =
      Key.nested(
          "marks",
          Key.Form.BLOCKS,
          "[{at: 700 m, note: county road, crossing: true}]",
          BlockKeys.of(Message.of("block.mark"), AT, Keys.NOTE, CROSSING));

  /** The keys that a hose and a relay share. */
  static final List<Key> KEYS =
      Stream.concat(Stream.of(RouteReader.ROUTE, SLACK, MARKS), RouteReader.KEYS.stream()).toList();

  /** A place may lie so many metres past the end of a route whose length was rounded. */
  static final double PAST_THE_END = 1;

  private CourseReader() {}

  /** The route of a step that has one, from its start; null after a fault. */
  static @Nullable Course route(Step step) {
    return RouteReader.read(step.fields, step.id);
  }

  static double slack(Fields fields) {
    return fields.assume(SLACK, 1);
  }

  /** A course with the step's own places and slack; null after a fault. */
  static @Nullable Course read(Step step, @Nullable Course bare, double slack) {
    Fields fields = step.fields;
    Terrain ground = bare == null ? null : bare.ground();
    step.altitude =
        ground != null && fields.has(RouteReader.ROUTE) ? ground.at(0).height() : Double.NaN;
    double length = ground == null ? Double.NaN : ground.length();
    List<Course.Stretch> barred =
        fields.blocks(NO_PUMPS).stream()
            .map(
                stretch -> {
                  double from = stretch.need(FROM);
                  double to = stretch.need(TO);
                  if (from >= to || from >= length) {
                    stretch.fault(FROM, Message.of("step.bad_stretch"));
                  }
                  return new Course.Stretch(from, to, Message.plain(stretch.text(Keys.NOTE)));
                })
            .toList();
    List<Course.Mark> marks =
        fields.blocks(MARKS).stream()
            .map(
                mark -> {
                  double at = mark.need(AT);
                  if (at > length + PAST_THE_END) {
                    mark.fault(
                        AT,
                        Message.of(
                            "step.off_route",
                            mark.text(AT),
                            Context.shown(Math.rint(length), Measure.LENGTH)));
                  }
                  return new Course.Mark(
                      Math.min(at, length),
                      Message.plain(mark.text(Keys.NOTE)),
                      mark.flag(CROSSING));
                })
            .toList();
    return bare == null ? null : bare.laid(barred, marks, slack);
  }
}
