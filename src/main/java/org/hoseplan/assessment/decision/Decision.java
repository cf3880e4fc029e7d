package org.hoseplan.assessment.decision;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;

/**
 * Hose standards held against each other over a table of sites. Standards are counted in the order
 * written.
 */
public final class Decision {
  /** With more kinds of hose than this, the ends of their ranges are too many to try. */
  private static final int MOST_HOSES = 8;

  /**
   * A way in which the order turns round within the hoses' ranges.
   *
   * @param high the hoses of these two that are then at the top of their ranges; their others are
   *     at the bottom
   */
  public record Upset(int ahead, int behind, List<Uncertain> high, List<Uncertain> low) {}

  private final List<SiteResult> sites;
  private final Standing standing;
  private final boolean named;
  private final Map<Set<Uncertain>, Standing> atEnds = new LinkedHashMap<>();

  private Decision(List<SiteResult> sites) {
    this.sites = sites;
    named =
        sites.stream().map(SiteResult::name).filter(name -> !name.isEmpty()).distinct().count()
            == sites.size();
    standing = standing(SiteResult.Entry::service);
    List<Uncertain> hoses = hoses();
    if (hoses.size() <= MOST_HOSES && entries().noneMatch(entry -> entry.atEnds().isEmpty())) {
      Uncertain.corners(hoses)
          .forEach(high -> atEnds.put(high, standing(entry -> entry.with(high))));
    }
  }

  /** Empty without sites, or where they do not all have the same number of systems. */
  public static Optional<Decision> of(List<SiteResult> sites) {
    return sites.stream().map(site -> site.entries().size()).distinct().count() == 1
        ? Optional.of(new Decision(sites))
        : Optional.empty();
  }

  private Standing standing(Function<SiteResult.Entry, Service> service) {
    return new Standing(
        IntStream.range(0, count())
            .mapToObj(standard -> of(standard).map(service).toList())
            .toList(),
        byFlow());
  }

  private Stream<SiteResult.Entry> entries() {
    return sites.stream().flatMap(site -> site.entries().stream());
  }

  private Stream<SiteResult.Entry> of(int standard) {
    return sites.stream().map(site -> site.entries().get(standard));
  }

  public List<SiteResult> sites() {
    return sites;
  }

  /** A site's name where each has one of its own, else its id. */
  public String label(SiteResult site) {
    return named ? site.name() : site.id();
  }

  public Standing standing() {
    return standing;
  }

  public int count() {
    return sites.get(0).entries().size();
  }

  public boolean byFlow() {
    return sites.stream().allMatch(SiteResult::byFlow);
  }

  /** Whether standards that are asked what they need deliver flows over 2 % apart at some site. */
  public boolean unequalFlows() {
    return !byFlow()
        && !where(
                services -> {
                  DoubleSummaryStatistics flows =
                      services.stream()
                          .flatMap(service -> Stream.ofNullable(service.figures()))
                          .mapToDouble(Service.Figures::flow)
                          .summaryStatistics();
                  return flows.getMax() > 1.02 * flows.getMin() && flows.getCount() > 1;
                })
            .isEmpty();
  }

  /** A text that every site has alike, such as a title with no column in it; else empty. */
  public String shared(Function<SiteResult.Papers, String> text) {
    List<String> all = sites.stream().map(SiteResult::papers).map(text).distinct().toList();
    return all.size() == 1 ? all.get(0) : "";
  }

  /** Its name; or its number, where that changes from site to site. */
  public String name(int standard) {
    List<String> names = of(standard).map(SiteResult.Entry::standard).distinct().toList();
    return names.size() == 1 ? names.get(0) : Integer.toString(standard + 1);
  }

  public int having(int standard, Verdict verdict) {
    return (int) of(standard).filter(entry -> entry.service().verdict() == verdict).count();
  }

  private Stream<Service.Figures> served(int standard) {
    return of(standard)
        .map(SiteResult.Entry::service)
        .filter(Service::serves)
        .map(Service::working);
  }

  /** The pumps with which it serves any one of its sites. */
  public int pumps(int standard) {
    return served(standard).mapToInt(Service.Figures::pumps).max().orElse(0);
  }

  /** The sections of each hose with which it serves any one of its sites. */
  public Map<Service.Stock, Integer> sections(int standard) {
    Map<Service.Stock, Integer> most = new LinkedHashMap<>();
    served(standard)
        .forEach(
            figures ->
                figures.sections().forEach((stock, count) -> most.merge(stock, count, Math::max)));
    return most;
  }

  /** The sites at which the services meet a condition. */
  public List<String> where(Predicate<List<Service>> holds) {
    return sites.stream()
        .filter(site -> holds.test(site.entries().stream().map(SiteResult.Entry::service).toList()))
        .map(this::label)
        .toList();
  }

  public List<Uncertain> hoses() {
    return entries().flatMap(entry -> entry.hoses().stream()).distinct().toList();
  }

  /** Whether the ends of the hoses' ranges were tried. */
  public boolean tested() {
    return !atEnds.isEmpty();
  }

  /** The fewest and the most sites that a standard serves, as stated and at those ends. */
  public IntSummaryStatistics servedAtEnds(int standard) {
    return Stream.concat(Stream.of(standing), atEnds.values().stream())
        .mapToInt(each -> each.served(standard))
        .summaryStatistics();
  }

  /** The sites that a standard serves as stated, and loses at some end of its hoses' ranges. */
  public List<String> atRisk(int standard) {
    return sites.stream()
        .filter(
            site ->
                site.entries().get(standard).service().serves()
                    && !site.entries().get(standard).atEnds().values().stream()
                        .allMatch(Service::serves))
        .map(this::label)
        .toList();
  }

  /**
   * Each pair whose order turns round at some end, with the first such end. Those of the best come
   * first.
   */
  public List<Upset> upsets() {
    List<Integer> order = standing.order();
    List<Upset> upsets = new ArrayList<>();
    for (int place = 0; place < order.size(); place++) {
      int ahead = order.get(place);
      for (int behind : order.subList(place + 1, order.size())) {
        List<Uncertain> own =
            Stream.concat(of(ahead), of(behind))
                .flatMap(entry -> entry.hoses().stream())
                .distinct()
                .toList();
        atEnds.entrySet().stream()
            .filter(end -> end.getValue().beats(behind, ahead))
            .findFirst()
            .map(Map.Entry::getKey)
            .ifPresent(
                high ->
                    upsets.add(
                        new Upset(
                            ahead,
                            behind,
                            own.stream().filter(high::contains).toList(),
                            own.stream().filter(hose -> !high.contains(hose)).toList())));
      }
    }
    return upsets;
  }
}
