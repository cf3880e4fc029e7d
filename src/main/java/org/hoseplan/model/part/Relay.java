package org.hoseplan.model.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A first pump, boosters and the hose between them, before the pumps are placed.
 *
 * @param minInlet the pressure kept at every point of the ground
 * @param open whether each pump fills a tank, from which the next one draws
 * @param places the metres of hose at which its pumps must stand; empty where they are to be found
 */
public record Relay(
    Fleet fleet,
    double minInlet,
    boolean open,
    HoseType hose,
    Label hoseLabel,
    int lines,
    Course course,
    List<Double> places)
    implements Part {
  /** The first pump of its first type. */
  public Pump pump() {
    return fleet.types().get(0).first();
  }

  /** The route, with distances in metres of hose. */
  public Terrain ground() {
    return course.ground();
  }

  /** Hose per metre of route. */
  public double slack() {
    return course.slack();
  }

  /** Whether it has as many pumps of one type as it takes, wherever they are best. */
  public boolean plain() {
    return fleet.mode() == Fleet.Mode.ENDLESS && places.isEmpty();
  }

  /** The least pressure anywhere on the route: a hose that ends in a tank needs none. */
  public double floor() {
    return open ? 0 : minInlet;
  }

  /** The same relay with every least inlet pressure changed. */
  public Relay withInlets(DoubleUnaryOperator change) {
    return new Relay(
        fleet.map(type -> type.withInlets(change)),
        change.applyAsDouble(minInlet),
        open,
        hose,
        hoseLabel,
        lines,
        course,
        places);
  }

  public Relay withHose(HoseType other) {
    return new Relay(fleet, minInlet, open, other, hoseLabel, lines, course, places);
  }

  /**
   * The hose that friction acts over between two distances: whole sections, as crews couple them.
   */
  public double laid(double from, double to) {
    return Math.max(to - from, hose.sections(to - from) * section());
  }

  /**
   * The hose between two distances, with any surplus lying at its end. Its joints are spread
   * evenly, one to a section.
   */
  public Hose stage(double from, double to) {
    Terrain slice = ground().slice(from, to);
    double length = laid(from, to);

    return new Hose(
        hose,
        length,
        slice.rise(),
        lines,
        length / section(),
        OptionalDouble.of(floor()),
        slice.extendedTo(length),
        0,
        null);
  }

  @Override
  public Role role() {
    return Role.RELAY;
  }

  @Override
  public double rise() {
    return ground().rise();
  }

  /** The length of one section, which a relay's hose always has. */
  public double section() {
    return hose.section().orElseThrow();
  }
}
