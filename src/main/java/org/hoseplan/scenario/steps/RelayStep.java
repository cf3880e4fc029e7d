package org.hoseplan.scenario.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a relay. */
final class RelayStep {
  private static final Key MODE = Key.choice("mode", "closed", "open");
  private static final Key PUMPS_AT = Key.of("pumps_at", Key.Form.TEXTS, "[0 m, 420 m]");
  private static final Key PLACE = Key.quantity("pumps_at", "420 m", Measure.LENGTH, 0, 1e6);

  private static final List<Key> KEYS =
      Stream.of(
              List.of(
                  HoseStep.HOSE,
                  HoseStep.LINES,
                  Keys.LENGTH,
                  Keys.RISE,
                  MODE,
                  CourseReader.NO_PUMPS,
                  PUMPS_AT,
                  FleetReader.PRESSURES),
              CourseReader.KEYS,
              PumpStep.TYPE_KEYS,
              HoseStep.TYPE_KEYS)
          .flatMap(List::stream)
          .toList();

  static final StepKind KIND =
      StepKind.of(FleetReader.RELAY, StepKind.Stage.PUMPS, RelayStep::read, KEYS).withoutGauges();

  private RelayStep() {}

  private static void read(Step step, Neighbours around) {
    Fields fields = step.fields;
    HoseStep.Typed hose = HoseStep.type(step, HoseStep.HOSE, around);
    fields.require(HoseStep.SECTION);
    boolean open = fields.choice(MODE, "closed").equals("open");
    double slack = CourseReader.slack(fields);
    FleetReader.Read pumps = FleetReader.read(step, around, open);
    Course course = CourseReader.read(step, ground(step), slack);
    int lines = (int) fields.get(HoseStep.LINES, 1);
    if (course != null && hose.type().sections(course.ground().length()) > Limits.RELAY_SECTIONS) {
      fields.fault(HoseStep.SECTION, Message.of("step.long_relay", Limits.RELAY_SECTIONS));
    } else if (course != null && pumps != null) {
      step.part =
          new Relay(
              pumps.fleet(),
              pumps.minInlet(),
              open,
              hose.type(),
              hose.label(),
              lines,
              course,
              places(fields, course, pumps.fleet()));
      step.label = label(pumps.fleet().types().stream().map(Fleet.Type::label).toList(), fields);
    }
  }

  /**
   * Each placed pump has its own label. That of the whole relay is its one type's, or names them
   * all.
   */
  private static Label label(List<Label> types, Fields fields) {
    return types.size() == 1
        ? types.get(0)
        : new Label(
            types.stream().map(Label::type).collect(Collectors.joining(", ")),
            Message.of("basis.fleet"),
            types.stream()
                .map(Label::citation)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; ")),
            types.stream().map(Label::confidence).max(Comparator.naturalOrder()).orElseThrow(),
            fields.takeDefaults());
  }

  private static @Nullable Course ground(Step step) {
    Fields fields = step.fields;
    if (RouteReader.ROUTE.equals(fields.requireOne(Keys.LENGTH, RouteReader.ROUTE))) {
      return CourseReader.route(step);
    }
    double length = fields.get(Keys.LENGTH, Double.NaN);
    double rise = HoseStep.rise(fields, length);
    return Double.isNaN(length + rise) ? null : Course.over(Terrain.slope(length, rise));
  }

  /** Where the pumps must stand, in metres of hose. */
  private static List<Double> places(Fields fields, Course course, Fleet fleet) {
    double length = course.ground().length();
    List<Double> places = new ArrayList<>();
    for (Node item : fields.items(PUMPS_AT)) {
      double at = fields.context.quantity(item, PLACE) * course.slack();
      double last = places.isEmpty() ? Double.NEGATIVE_INFINITY : places.get(places.size() - 1);
      if (at > length + CourseReader.PAST_THE_END * course.slack()) {
        fields.context.fault(
            item.place(),
            Message.of(
                "step.off_route",
                Context.shown(at / course.slack(), Measure.LENGTH),
                Context.shown(Math.rint(length / course.slack()), Measure.LENGTH)));
      } else if (places.isEmpty() ? at > 0 : Math.min(at, length) < last + 1) {
        fields.context.fault(item.place(), Message.of("step.places", PUMPS_AT.usage()));
      } else if (!places.isEmpty() && course.bars(at)) {
        fields.context.fault(item.place(), Message.of("step.barred_place"));
      }
      places.add(at > length - CourseReader.PAST_THE_END && at > 0 ? length : at);
    }
    if (fields.has(PUMPS_AT) && places.isEmpty()) {
      fields.fault(PUMPS_AT, Message.of("step.places", PUMPS_AT.usage()));
    } else if (places.size() > fleet.size()) {
      fields.fault(PUMPS_AT, Message.of("step.more_places", places.size(), fleet.size()));
    }
    return List.copyOf(places);
  }
}
