package org.hoseplan.scenario.keys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads ratings, curves and tables, which are written as "flow @ pressure". */
public final class PointReader {
  private static final Key POINT_FLOW = Key.quantity("flow", "800 l/min", Measure.FLOW, 0, 10);

  private static final Key POINT_PRESSURE = Key.pressure("pressure", "8 bar");

  private static final FlowPoint NO_POINT = new FlowPoint(Double.NaN, Double.NaN);

  private PointReader() {}

  /** The "flow @ pressure" points under a key. They hold NaN after a fault. */
  public static List<FlowPoint> points(Fields fields, Key key) {
    Context context = fields.context;
    List<FlowPoint> points = new ArrayList<>();
    for (Node item : fields.items(key)) {
      Node.Scalar value = context.scalar(item, key);
      points.add(
          value == null || !context.given(value, key) ? NO_POINT : point(context, value, key));
    }
    return points;
  }

  private static FlowPoint point(Context context, Node.Scalar value, Key key) {
    List<Node.Scalar> halves = value.halves();
    if (halves.isEmpty()) {
      context.fault(
          value.place(), Message.of("key.no_point", key.name(), value.text(), key.usage()));
      return NO_POINT;
    }
    return new FlowPoint(
        context.quantity(halves.get(0), POINT_FLOW),
        context.quantity(halves.get(1), POINT_PRESSURE));
  }

  /** Points in order of flow, whose pressures never fall (or, for a pump, never rise). */
  public static List<FlowPoint> curve(Fields fields, Key key, boolean rising) {
    List<FlowPoint> points = points(fields, key);
    points.sort(Comparator.comparingDouble(FlowPoint::flow));
    for (int i = 1; i < points.size(); i++) {
      double change = points.get(i).pressure() - points.get(i - 1).pressure();
      double flow = points.get(i).flow();
      if (points.get(i).flow() - points.get(i - 1).flow() < 1e-7) {
        fields.fault(
            key, Message.of("key.two_points", key.name(), Context.shown(flow, Measure.FLOW)));
      } else if (rising ? change < 0 : change > 0) {
        fields.fault(
            key,
            Message.of(
                "key.curve_turns",
                key.name(),
                Message.of(rising ? "key.falls" : "key.rises"),
                Context.shown(flow, Measure.FLOW)));
      }
    }
    return points;
  }

  /** A rating: one point with a flow and a pressure above zero. */
  public static FlowPoint rating(Fields fields, Key key) {
    List<FlowPoint> points = points(fields, key);
    if (points.size() != 1 || points.get(0).flow() < 1e-6 || points.get(0).pressure() < 1) {
      fields.fault(key, Message.of("key.no_rating", key.name(), key.usage()));
      return NO_POINT;
    }
    return points.get(0);
  }
}
