package org.hoseplan.report.trial;

import java.util.List;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.model.FlowTests;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.request.Scenario;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Unit;

/** The catalogue entries that come of a trial. */
public final class FittedCatalogue {
  private static final double PER = 100;

  private FittedCatalogue() {}

  /** A file for 'include', with a type for each hose. */
  public static String of(List<FrictionFit> fits, String table) {
    StringBuilder yaml =
        new StringBuilder(
            "# Hoses fitted to flow tests. List this file under 'include' in a scenario.\nformat: "
                + Scenario.FORMAT
                + "\nequipment:\n  hoses:\n");
    for (FrictionFit fit : fits) {
      FlowTests tests = fit.tests();
      double flow = Unit.LPM.toSi(Math.max(1, Math.rint(Unit.LPM.fromSi(tests.mostFlow()))));
      yaml.append("    ")
          .append(quoted(tests.hose().equalsIgnoreCase("custom") ? "custom-fitted" : tests.hose()))
          .append(":\n      diameter: ")
          .append(plain(Unit.MM.fromSi(tests.diameter())))
          .append(" mm\n");
      // A rating is taken over only from a hose that the user named as the same kind.
      HoseType same = tests.sameKind() ? tests.reference() : null;
      String origin = "  # as the catalogue's " + tests.referenceName() + "; check it\n";
      yaml.append(
          same != null && same.section().isPresent()
              ? "      section: " + plain(same.section().getAsDouble()) + " m" + origin
              : "      # section: 20 m  # add it for 'sections' and relays\n");
      yaml.append(
          same != null && same.maxPressure().isPresent()
              ? "      max_pressure: "
                  + plain(Unit.BAR.fromSi(same.maxPressure().getAsDouble()))
                  + " bar"
                  + origin
              : "      # max_pressure: 15 bar  # add it from the hose's marking, to have it"
                  + " checked\n");
      yaml.append("      friction: {law: point, loss: ")
          .append(plain(Unit.BAR.fromSi(PER * fit.lossPerMetre(flow))))
          .append(" bar, per: 100 m, at: ")
          .append(plain(Unit.LPM.fromSi(flow)))
          .append(" l/min")
          .append(
              fit.spread().isEmpty() || fit.doubtful()
                  ? ""
                  : ", spread: " + plain(Math.ceil(1000 * fit.spread().getAsDouble()) / 10) + " %")
          .append(", tested_to: ")
          .append(plain(Unit.LPM.fromSi(flow)))
          .append(" l/min")
          .append(
              fit.doubtful()
                  ? ", doubtful: true}  # its runs contradict each other; see the trial's report\n"
                  : "}\n");
      yaml.append("      source: ")
          .append(
              quoted(
                  "own flow tests in "
                      + table
                      + " ("
                      + tests.runs().size()
                      + ", from "
                      + Math.round(Unit.LPM.fromSi(tests.leastFlow()))
                      + " to "
                      + Math.round(Unit.LPM.fromSi(flow))
                      + " l/min)"))
          .append('\n');
    }
    return yaml.toString();
  }

  private static String plain(double value) {
    return Digits.unmistakable(value, 5);
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''").replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
