package org.hoseplan.assessment.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.model.FlowTests;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/**
 * The hoses of one trial.
 *
 * @param fits least loss first
 */
public record Trial(List<FrictionFit> fits, List<Message> notices) {
  /** Bores within this ratio are of one size: 1.75 and 2 in, but not 2.5 and 3 in. */
  private static final double ONE_SIZE = 1.18;

  public static Trial of(List<FlowTests> hoses, List<Message> notices) {
    return new Trial(
        hoses.stream()
            .map(FrictionFit::of)
            .sorted(Comparator.comparingDouble(FrictionFit::resistance))
            .toList(),
        notices);
  }

  /**
   * The hoses of each size, narrowest first. Where no two are of one size, it is the sizes that
   * were compared, and all stay together.
   */
  public List<List<FrictionFit>> bySize() {
    List<List<FrictionFit>> sizes = new ArrayList<>();
    List<FrictionFit> left = new ArrayList<>(fits);
    while (!left.isEmpty()) {
      double widest =
          ONE_SIZE * left.stream().mapToDouble(fit -> fit.tests().diameter()).min().orElseThrow();
      sizes.add(left.stream().filter(fit -> fit.tests().diameter() <= widest).toList());
      left.removeIf(fit -> fit.tests().diameter() <= widest);
    }
    return sizes.size() == fits.size() ? List.of(fits) : sizes;
  }

  /** The US coefficient C of a resistance. */
  public static double usCoefficient(double resistance) {
    return resistance / FrictionLaws.us(1).coefficient();
  }

  /**
   * A flow at which to compare them: the one that the trade quotes for their bore, if all were
   * tested there, or else a round one at which they were.
   */
  public double usualFlow(boolean american) {
    double bore = Unit.MM.fromSi(fits.get(0).tests().diameter());
    Unit unit = american ? Unit.GPM : Unit.LPM;
    double usual =
        american
            ? (bore < 35 ? 30 : bore < 58 ? 150 : bore < 85 ? 250 : 1000)
            : (bore < 35 ? 50 : bore < 58 ? 200 : bore < 85 ? 800 : 1600);
    double from =
        unit.fromSi(fits.stream().mapToDouble(fit -> fit.tests().leastFlow()).max().orElseThrow());
    double to =
        unit.fromSi(fits.stream().mapToDouble(fit -> fit.tests().mostFlow()).min().orElseThrow());
    return unit.toSi(
        DoubleStream.concat(
                DoubleStream.of(usual),
                DoubleStream.of(100, 50, 10).map(step -> step * Math.rint((from + to) / 2 / step)))
            .filter(flow -> flow >= from * 0.99 && flow <= to * 1.01)
            .findFirst()
            .orElse(Math.max(1, Math.rint((from + to) / 2))));
  }

  /** Whether there is a flow at which all were tested, or nearly. */
  public boolean overlaps() {
    return fits.stream().mapToDouble(fit -> fit.tests().leastFlow()).max().orElseThrow()
        <= 1.1 * fits.stream().mapToDouble(fit -> fit.tests().mostFlow()).min().orElseThrow();
  }
}
