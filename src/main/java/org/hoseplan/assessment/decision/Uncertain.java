package org.hoseplan.assessment.decision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Relay;

/**
 * A lay-flat hose whose friction may be lower or higher than its data say. It is so wherever it is
 * used, in every standard alike.
 *
 * @param spread as measured; empty where nobody has
 */
public record Uncertain(String name, Friction friction, OptionalDouble spread) {
  /** Published figures for one hose differ by about this share. */
  public static final double UNMEASURED = 0.25;

  static Optional<Uncertain> of(Link link) {
    if (link.part() instanceof Relay relay) {
      return of(relay.hoseLabel(), relay.hose());
    }
    return link.part() instanceof Hose hose ? of(link.label(), hose.type()) : Optional.empty();
  }

  private static Optional<Uncertain> of(Label label, HoseType type) {
    return type.rigid()
        ? Optional.empty()
        : Optional.of(
            new Uncertain(label.type(), type.friction(), type.merits().evidence().spread()));
  }

  public double share() {
    return spread.orElse(UNMEASURED);
  }

  /** A system with these hoses at the top of their ranges, and its others at the bottom. */
  static HoseSystem atEnds(HoseSystem system, Set<Uncertain> high) {
    return system.withLayout(
        system
            .layout()
            .map(
                link ->
                    of(link)
                        .map(
                            hose -> {
                              Friction scaled =
                                  new Friction.Scaled(
                                      hose.friction,
                                      1 + (high.contains(hose) ? hose.share() : -hose.share()));
                              return link.withPart(
                                  link.part() instanceof Relay relay
                                      ? relay.withHose(relay.hose().withFriction(scaled))
                                      : ((Hose) link.part()).withFriction(scaled));
                            })
                        .orElse(link)));
  }

  /** Every way to put some hoses at the top of their ranges. */
  static List<Set<Uncertain>> corners(List<Uncertain> hoses) {
    return IntStream.range(0, 1 << hoses.size())
        .mapToObj(
            bits ->
                IntStream.range(0, hoses.size())
                    .filter(n -> (bits >> n & 1) == 1)
                    .mapToObj(hoses::get)
                    .collect(Collectors.toSet()))
        .toList();
  }
}
