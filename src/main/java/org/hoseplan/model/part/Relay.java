package org.hoseplan.model.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hoseplan.hydraulics.FlowCurve;
import org.jspecify.annotations.Nullable;

/**
 * A first pump, boosters and the hose between them, before the pumps are placed.
 *
 * @param pump the first pump; boosters differ from it only in what feeds them
 * @param minInlet the pressure kept at every booster and every point of the ground
 * @param open whether each pump fills a tank, from which the next one draws
 * @param ground the route, with distances in metres of hose
 * @param slack hose per metre of route
 * @param barred stretches of hose where no pump can stand
 */
public record Relay(
    Pump pump,
    @Nullable FlowCurve boosterCurve,
    double minInlet,
    boolean open,
    HoseType hose,
    Label hoseLabel,
    int lines,
    Terrain ground,
    double slack,
    List<Stretch> barred)
    implements Part {
  /** From one distance to another; a pump may stand at either end. */
  public record Stretch(double from, double to) {}

  /** The least pressure anywhere on the route: a hose that ends in a tank needs none. */
  public double floor() {
    return open ? 0 : minInlet;
  }

  public Pump booster() {
    return new Pump(
        pump.setting(),
        boosterCurve,
        false,
        open ? OptionalDouble.empty() : OptionalDouble.of(minInlet),
        pump.reserve(),
        null);
  }

  /** The same relay with every least inlet pressure changed. */
  public Relay withInlets(DoubleUnaryOperator change) {
    return new Relay(
        pump.needing(pump.minInlet().stream().map(change).findAny()),
        boosterCurve,
        change.applyAsDouble(minInlet),
        open,
        hose,
        hoseLabel,
        lines,
        ground,
        slack,
        barred);
  }

  /** The hose between two distances. Its joints are spread evenly, one to a section. */
  public Hose stage(double from, double to) {
    Terrain slice = ground.slice(from, to);
    return new Hose(
        hose,
        to - from,
        slice.rise(),
        lines,
        (to - from) / section(),
        OptionalDouble.of(floor()),
        slice,
        0);
  }

  @Override
  public Role role() {
    return Role.RELAY;
  }

  @Override
  public double rise() {
    return ground.rise();
  }

  /** The length of one section, which a relay's hose always has. */
  public double section() {
    return hose.section().orElseThrow();
  }

  public Relay withHose(HoseType other) {
    return new Relay(
        pump, boosterCurve, minInlet, open, other, hoseLabel, lines, ground, slack, barred);
  }
}
