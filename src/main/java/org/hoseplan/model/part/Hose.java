package org.hoseplan.model.part;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.Loss;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.hydraulics.Water;
import org.jspecify.annotations.Nullable;

/**
 * Equal lines of hose or pipe side by side.
 *
 * @param joints the couplings in each line
 * @param floor the least pressure allowed anywhere along it: 0 for lay-flat hose, none for rigid
 * @param ground the terrain under it, from its own start; null for an even slope
 * @param extraLength stands for a pipe's fittings, and adds friction only
 * @param course the way that it takes, where its own step gives a route or marks
 */
public record Hose(
    HoseType type,
    double length,
    double rise,
    int lines,
    double joints,
    OptionalDouble floor,
    @Nullable Terrain ground,
    double extraLength,
    @Nullable Course course)
    implements Part, LossLaw {
  /** A pressure, and how far along the hose it is found. */
  public record Spot(double distance, double pressure) {}

  public static Hose of(HoseType type, double length, double rise, int lines) {
    return new Hose(
        type,
        length,
        rise,
        lines,
        Math.max(0, type.sections(length) - 1),
        type.rigid() ? OptionalDouble.empty() : OptionalDouble.of(0),
        null,
        0,
        null);
  }

  public Hose withFriction(Friction friction) {
    return new Hose(
        type.withFriction(friction),
        length,
        rise,
        lines,
        joints,
        floor,
        ground,
        extraLength,
        course);
  }

  public Hose withExtraLength(double extra) {
    return new Hose(type, length, rise, lines, joints, floor, ground, extra, course);
  }

  /**
   * This hose on a course of its length and rise. Over uneven ground its joints are spread evenly.
   */
  public Hose on(Course own) {
    boolean even = own.ground().points().size() == 2;
    return new Hose(
        type,
        length,
        rise,
        lines,
        even || type.section().isEmpty() ? joints : length / type.section().getAsDouble(),
        floor,
        even ? null : own.ground().slice(0, length),
        extraLength,
        own);
  }

  /** As a crew lays it: lay-flat hose in whole sections, with the surplus at its end. */
  public Hose inWholeSections() {
    int sections = type.sections(length);
    double laid = sections * type.section().orElse(0);
    return type.rigid() || laid <= length + 1e-6
        ? this
        : new Hose(
            type,
            laid,
            rise,
            lines,
            ground == null ? joints : sections,
            floor,
            ground == null ? null : ground.extendedTo(laid),
            extraLength,
            course);
  }

  /** With all the ground after its start this much higher. */
  public Hose raisedBy(double height) {
    return new Hose(
        type,
        length,
        rise + height,
        lines,
        joints,
        floor,
        ground == null ? null : ground.raisedBy(height),
        extraLength,
        course);
  }

  /** The length that friction acts over. */
  public double rubbedLength() {
    return length + extraLength;
  }

  /** The whole sections of all its lines. */
  public int sections() {
    return lines * type.sections(length);
  }

  @Override
  public Loss forward(double flow) {
    Loss line =
        type.friction()
            .at(flow / lines)
            .times(rubbedLength())
            .plus(Loss.power(type.coupling() * joints, 2, flow / lines));
    return new Loss(line.value(), line.slope() / lines);
  }

  public double couplingLoss(double flow) {
    return type.coupling() * joints * flow * Math.abs(flow) / ((double) lines * lines);
  }

  /** The cross-section of all lines together. */
  public double area() {
    return lines * Water.area(type.diameter());
  }

  public double volume() {
    return area() * length;
  }

  /** The pressure at both ends and at every point of the terrain between. */
  public List<Spot> pressures(double inlet, double outlet, double weight) {
    if (ground == null) {
      return List.of(new Spot(0, inlet), new Spot(length, outlet));
    }
    double perMetre = (inlet - outlet - weight * rise) / length;
    return ground.points().stream()
        .map(p -> new Spot(p.distance(), inlet - perMetre * p.distance() - weight * p.height()))
        .toList();
  }

  public Spot lowest(double inlet, double outlet, double weight) {
    return Collections.min(
        pressures(inlet, outlet, weight), Comparator.comparingDouble(Spot::pressure));
  }

  public Spot highest(double inlet, double outlet, double weight) {
    return Collections.max(
        pressures(inlet, outlet, weight), Comparator.comparingDouble(Spot::pressure));
  }

  @Override
  public Role role() {
    return Role.HOSE;
  }
}
