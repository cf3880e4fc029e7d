package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hoseplan.model.part.Source;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;

/** Reads a source that is a tanker shuttle. */
final class ShuttleReader {
  private static final Key FILL_TIME =
      Key.quantity("fill_time", "3 min 30 s", Measure.TIME, 5, 7200);
  private static final Key DUMP_TIME =
      Key.quantity("dump_time", "2 min 15 s", Measure.TIME, 5, 7200);
  private static final Key TRAVEL_TIME =
      Key.quantity("travel_time", "9 min", Measure.TIME, 10, 86_400);
  private static final Key START_STOP =
      Key.quantity("start_stop", "0.65 min", Measure.TIME, 0, 3600);
  private static final Key BARE_START_STOP = Key.number("start_stop", "0.65", 0, 60);
  private static final Key COUNT = Key.whole("count", "3", 1, 1000);
  private static final Key TANKER_VOLUME =
      Key.quantity("volume", "5000 l", Measure.VOLUME, 0.05, 200);
  private static final Key TANKERS =
      Key.nested(
          "tankers",
          Key.Form.BLOCKS,
          "[{volume: 5000 l, count: 3}]",
          BlockKeys.of(
              Message.of("block.tanker"), TANKER_VOLUME, COUNT, FILL_TIME, DUMP_TIME, Keys.NOTE));
  private static final Key USABLE = Key.quantity("usable", "90 %", Measure.SHARE, 0.1, 1);
  private static final Key DISTANCE = Key.length("distance", "2 km");
  private static final Key SPEED = Key.quantity("speed", "40 km/h", Measure.ROAD_SPEED, 0.25, 50);
  private static final Key FILL_RATE = Key.flow("fill_rate", "800 l/min");
  private static final Key DUMP_RATE = Key.flow("dump_rate", "1000 l/min");
  private static final Key FILL_HANDLING =
      Key.quantity("fill_handling", "1 min", Measure.TIME, 0, 7200);
  private static final Key DUMP_HANDLING =
      Key.quantity("dump_handling", "1 min", Measure.TIME, 0, 7200);
  private static final Key FILL_POINTS = Key.whole("fill_points", "2", 1, 100);

  private static final Key DUMP_POINTS = Key.whole("dump_points", "2", 1, 100);

  static final List<Key> KEYS =
      List.of(
          TANKERS,
          USABLE,
          DISTANCE,
          SPEED,
          TRAVEL_TIME,
          START_STOP,
          FILL_RATE,
          DUMP_RATE,
          FILL_HANDLING,
          DUMP_HANDLING,
          FILL_POINTS,
          DUMP_POINTS);

  private ShuttleReader() {}

  static void read(Step step) {
    Fields fields = step.fields;
    List<Source.Tankers> fleet =
        fields.blocks(TANKERS).stream()
            .map(
                tankers ->
                    new Source.Tankers(
                        tankers.need(TANKER_VOLUME),
                        (int) tankers.get(COUNT, 1),
                        tankers.optional(FILL_TIME),
                        tankers.optional(DUMP_TIME),
                        tankers.text(Keys.NOTE)))
            .toList();
    if (fields.require(TANKERS) && fleet.isEmpty()) {
      fields.fault(TANKERS, Message.of("step.no_tankers", TANKERS.usage()));
    }
    double drive;
    Message road;
    if (TRAVEL_TIME.equals(fields.oneOf(TRAVEL_TIME, DISTANCE))) {
      drive = fields.need(TRAVEL_TIME) / 2;
      road = Message.of("basis.round_trip", Measure.TIME.of(2 * drive));
    } else {
      double distance = fields.need(DISTANCE);
      double speed = fields.need(SPEED);
      drive = distance / speed;
      road =
          Message.of("basis.each_way", Measure.LENGTH.of(distance), Measure.ROAD_SPEED.of(speed));
    }
    double startStop =
        QuantityParser.unitOf(fields.text(START_STOP)) == Unit.ONE
            ? Unit.MINUTE.toSi(fields.get(BARE_START_STOP, 0))
            : fields.get(START_STOP, 0);
    Source.Stop fill =
        stop(
            fields,
            FILL_RATE,
            FILL_HANDLING,
            fleet.stream().allMatch(tankers -> tankers.fillTime().isPresent()));
    Source.Stop dump =
        stop(
            fields,
            DUMP_RATE,
            DUMP_HANDLING,
            fleet.stream().allMatch(tankers -> tankers.dumpTime().isPresent()));
    step.is(
        new Source.Shuttle(
            fleet,
            fields.assume(USABLE, 1),
            drive + startStop,
            fill,
            dump,
            (int) fields.assume(FILL_POINTS, 1),
            fields.has(DUMP_POINTS)
                ? OptionalInt.of((int) fields.get(DUMP_POINTS, 1))
                : OptionalInt.empty()),
        Message.of(
            "basis.shuttle",
            startStop > 0
                ? Message.of(
                    "basis.start_stop",
                    road,
                    new Amount(Unit.MINUTE.fromSi(startStop), Unit.MINUTE))
                : road,
            pace(fill),
            pace(dump)),
        null);
  }

  private static Source.Stop stop(Fields fields, Key rate, Key handling, boolean allTimed) {
    double given = allTimed ? fields.get(rate, 0) : fields.need(rate);
    return new Source.Stop(
        allTimed ? OptionalDouble.empty() : OptionalDouble.of(given), fields.assume(handling, 0));
  }

  private static Message pace(Source.Stop stop) {
    return stop.rate().isEmpty()
        ? Message.of("basis.timed")
        : Message.of("basis.at_rate", Measure.FLOW.of(stop.rate().getAsDouble()));
  }
}
