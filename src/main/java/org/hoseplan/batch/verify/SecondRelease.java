package org.hoseplan.batch.verify;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Message;

/** What release 1.1.0 lacked, and had wrong. */
final class SecondRelease implements Release {
  private static final Pattern LATER_FIELD =
      Pattern.compile(
          "gauge_unit|systems\\.\\d+\\.(orders|greatest\\.enough|shuttles\\.\\d+\\.sustained_lpm)");

  private static final Set<String> LATER_DOUBTS =
      Set.of(
          "doubt.stock",
          "doubt.first_tank",
          "doubt.pump_lift",
          "doubt.strainer",
          "doubt.over_pumped",
          "doubt.throttled_tank");

  /** The US hoses that had their rating already. */
  private static final Set<String> RATED = Set.of("us-1.75", "us-1.75-c10", "us-2.5", "us-5");

  @Override
  public String version() {
    return "1.1.0";
  }

  @Override
  public boolean lacksField(String path) {
    return LATER_FIELD.matcher(path).matches();
  }

  @Override
  public boolean lacksCheck(Check check, Findings findings) {
    return check.type() == Check.Type.INDUCTOR_INLET
        || (check.type() == Check.Type.HOSE_RATING
            && isNewlyRated(findings.layout().link(check.link())));
  }

  @Override
  public boolean lacksDoubt(Doubt doubt, Assessment system) {
    Orders orders = system.orders();
    return LATER_DOUBTS.contains(doubt.reason().key())
        || doubt.ground() == Doubt.Ground.PROJECTED
        || (orders != null && orders.doubts().contains(doubt));
  }

  @Override
  public Stream<Message> corrections(Evaluation evaluation) {
    boolean hydrantChosen =
        evaluation.choice() != null
            && evaluation
                .choice()
                .all()
                .anyMatch(tried -> tried.point().sort() == WaterPoint.Sort.HYDRANT);
    return Stream.concat(
            evaluation.systems().stream().flatMap(SecondRelease::bearingOn),
            hydrantChosen ? Stream.of("correction.feed") : Stream.empty())
        .map(Message::of);
  }

  private static boolean isNewlyRated(Link link) {
    String type =
        link.part() instanceof Relay relay ? relay.hoseLabel().type() : link.label().type();
    return (link.kind() == Kind.HOSE || link.kind() == Kind.RELAY)
        && type.startsWith("us-")
        && !RATED.contains(type);
  }

  /**
   * The system as written decides where it can, since a correction may leave it no working state.
   */
  private static Stream<String> bearingOn(Assessment assessed) {
    HoseSystem system = assessed.system();
    Findings findings = assessed.findings();
    List<Link> links = system.layout().links();
    List<Pump> pumps =
        links.stream()
            .flatMap(
                link ->
                    link.part() instanceof Relay relay
                        ? relay.fleet().types().stream().map(Fleet.Type::first)
                        : link.part() instanceof Pump pump ? Stream.of(pump) : Stream.empty())
            .toList();
    boolean relayed = links.stream().anyMatch(link -> link.part() instanceof Relay);
    boolean greatest = system.greatest().isPresent();
    Stream.Builder<String> found = Stream.builder();
    BiConsumer<Boolean, String> where =
        (bears, key) -> {
          if (bears) {
            found.add(key);
          }
        };
    where.accept(relayed, "correction.placement");
    where.accept(
        relayed && findings != null && findings.policy().margin() > 0, "correction.relay_margin");
    where.accept(greatest, "correction.greatest");
    where.accept(
        greatest && links.stream().anyMatch(link -> !link.gauges().equals(Gauges.NONE)),
        "correction.greatest_reading");
    where.accept(
        pumps.size() > 1
            && links.stream().anyMatch(link -> link.part() instanceof Pump && link.free()),
        "correction.shared_work");
    where.accept(
        findings != null && findings.shuttles().stream().anyMatch(ShuttlePlan::waitsForRoom),
        "correction.first_tank");
    where.accept(
        findings != null
            && findings.shuttles().stream()
                .anyMatch(plan -> plan.alwaysDumping() > 0 && plan.buffer() > 0),
        "correction.overlap");
    where.accept(
        findings != null && findings.shuttles().stream().anyMatch(ShuttlePlan::unlike),
        "correction.queue");
    where.accept(
        pumps.stream().anyMatch(Pump::derated)
            && links.stream()
                .anyMatch(link -> link.kind() != Kind.HOSE && link.label().type().contains("us-")),
        "correction.us_lift");
    where.accept(
        links.stream()
            .anyMatch(
                link ->
                    link.part() instanceof Inductor inductor && inductor.minInlet().isPresent()),
        "correction.inductor");
    where.accept(links.stream().anyMatch(SecondRelease::isNewlyRated), "correction.us_rating");
    where.accept(
        system.layout().courses().anyMatch(course -> course.heightError() > 0),
        "correction.terrain");
    return found.build();
  }
}
