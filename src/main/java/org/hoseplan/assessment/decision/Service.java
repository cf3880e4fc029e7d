package org.hoseplan.assessment.decision;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.jspecify.annotations.Nullable;

/**
 * What one standard does at one site. It keeps no solution, so many sites stay small in memory.
 *
 * @param figures null where there is no working state
 */
public record Service(Verdict verdict, @Nullable Figures figures) {
  /**
   * What it takes and gives.
   *
   * @param peak the highest pressure of any pump, or else of the supply
   * @param left the pressure at the governing outlet
   * @param loss on the way there, without the height
   * @param sections of each kind of hose
   */
  public record Figures(
      int pumps, double peak, double flow, double left, double loss, Map<Stock, Integer> sections) {
    public int allSections() {
      return sections.values().stream().mapToInt(count -> count).sum();
    }
  }

  /** A kind of hose as it is bought. */
  public record Stock(String name, HoseType type) {}

  static Service of(Assessment system) {
    Findings findings = system.findings();
    if (findings == null) {
      return new Service(system.verdict(), null);
    }
    Map<Stock, Integer> sections = new LinkedHashMap<>();
    for (Link link : findings.layout().links()) {
      if (link.kind() == Kind.HOSE && link.part() instanceof Hose hose && !hose.type().rigid()) {
        sections.merge(new Stock(link.label().type(), hose.type()), hose.sections(), Integer::sum);
      }
    }
    return new Service(
        system.verdict(),
        new Figures(
            findings.pumps().size(),
            findings.peak(),
            findings.flow(),
            findings.atOutlet(),
            findings.losses().withoutElevation(),
            sections));
  }

  public boolean serves() {
    return verdict == Verdict.PASS;
  }

  /** The figures of one that has a working state. */
  public Figures working() {
    return Objects.requireNonNull(figures);
  }

  /** The mass or the price of some sections; empty unless every kind has one. */
  public static OptionalDouble total(
      Map<Stock, Integer> sections, Function<HoseType.Merits, OptionalDouble> perSection) {
    double sum =
        sections.entrySet().stream()
            .mapToDouble(
                entry ->
                    entry.getKey().type().section().isEmpty()
                        ? Double.NaN
                        : entry.getValue()
                            * perSection.apply(entry.getKey().type().merits()).orElse(Double.NaN))
            .sum();
    return sections.isEmpty() || Double.isNaN(sum)
        ? OptionalDouble.empty()
        : OptionalDouble.of(sum);
  }
}
