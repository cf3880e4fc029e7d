package org.hoseplan.assessment.decision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The standards' services, site by site, and their order by that. */
public final class Standing {
  /** What puts one standard before another. */
  public enum Ground {
    SITES,
    PUMPS,
    PRESSURE,
    LOSS,
    FLOW,
    NONE
  }

  /** By standard, then by site. */
  private final List<List<Service>> services;

  private final boolean byFlow;

  private final int[] served;
  private final List<long[]> scores;

  Standing(List<List<Service>> services, boolean byFlow) {
    this.services = services;
    this.byFlow = byFlow;
    served =
        services.stream()
            .mapToInt(sites -> (int) sites.stream().filter(Service::serves).count())
            .toArray();
    scores = IntStream.range(0, services.size()).mapToObj(this::score).toList();
  }

  public int served(int standard) {
    return served[standard];
  }

  /**
   * What a standard takes at the sites that all with as many served have in common. Those are the
   * same for all of them, so the order is one.
   */
  private List<Service.Figures> atSharedSites(int standard) {
    List<List<Service>> peers =
        IntStream.range(0, services.size())
            .filter(other -> served(other) == served(standard))
            .mapToObj(services::get)
            .toList();
    return IntStream.range(0, services.get(standard).size())
        .filter(site -> peers.stream().allMatch(peer -> peer.get(site).serves()))
        .mapToObj(site -> services.get(standard).get(site).working())
        .toList();
  }

  /** The figure that a ground goes by: sites, pumps in all, or the mean pressure, loss or flow. */
  public double figure(int standard, Ground ground) {
    return switch (ground) {
      case SITES -> served(standard);
      case PUMPS -> atSharedSites(standard).stream().mapToInt(Service.Figures::pumps).sum();
      case PRESSURE ->
          atSharedSites(standard).stream().mapToDouble(Service.Figures::peak).average().orElse(0);
      case LOSS ->
          atSharedSites(standard).stream().mapToDouble(Service.Figures::loss).average().orElse(0);
      case FLOW ->
          atSharedSites(standard).stream().mapToDouble(Service.Figures::flow).average().orElse(0);
      case NONE -> 0;
    };
  }

  private List<Ground> grounds() {
    return byFlow
        ? List.of(Ground.SITES, Ground.FLOW)
        : List.of(Ground.SITES, Ground.PUMPS, Ground.PRESSURE, Ground.LOSS);
  }

  /** Less is better. Pressures count to 0.01 bar, and flows to 1 l/min. */
  private long[] score(int standard) {
    return grounds().stream()
        .mapToLong(
            ground ->
                Math.round(
                    figure(standard, ground)
                        * switch (ground) {
                          case SITES -> -1;
                          case PRESSURE, LOSS -> 1e-3;
                          case FLOW -> -6e4;
                          case PUMPS, NONE -> 1;
                        }))
        .toArray();
  }

  /** Best first. Those that tie stay in the order written. */
  public List<Integer> order() {

    return IntStream.range(0, services.size())
        .boxed()
        .sorted(Comparator.comparing(scores::get, Arrays::compare))
        .toList();
  }

  public Ground between(int one, int other) {
    int first = Arrays.mismatch(scores.get(one), scores.get(other));
    return first < 0 ? Ground.NONE : grounds().get(first);
  }

  /** Whether one is strictly better than another. */
  boolean beats(int one, int other) {
    return Arrays.compare(scores.get(one), scores.get(other)) < 0;
  }
}
