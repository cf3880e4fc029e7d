package org.hoseplan.scenario.inspection;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoseplan.files.Names;
import org.hoseplan.model.inspection.HydrantTest;

/**
 * The words for a hydrant's state in English, Polish and German. Only a whole state counts, never a
 * word in it.
 */
final class States {
  private static final Set<String> IN_ORDER =
      folded(
          """
          ok, good, fine, in order, in good order, working, in service, serviceable, operational, operable, functional,
          sprawny, sprawna, sprawne, czynny, czynna, dobry, bardzo dobry, działa, w porządku, bez uwag,
          in Ordnung, i.O., gut, intakt, betriebsbereit, einsatzbereit, funktionsfähig, in Betrieb, ohne Mängel, mängelfrei\
          """);

  private static final Set<String> OUT_OF_ORDER =
      folded(
          """
          out of order, out of service, OOS, not working, not ok, NOK, inoperable, inoperative, unserviceable, broken, defective, faulty,
          damaged, seized, frozen, blocked, dry, no water, missing, failed,
          niesprawny, niesprawna, niesprawne, nieczynny, nieczynna, uszkodzony, uszkodzona, zepsuty, awaria, nie działa, suchy, brak wody,
          wyłączony, wyłączony z użytku, wyłączony z eksploatacji, zamarznięty, brak hydrantu,
          defekt, kaputt, beschädigt, außer Betrieb, nicht in Ordnung, n.i.O., nicht betriebsbereit, nicht einsatzbereit,
          nicht funktionsfähig, ohne Funktion, unbrauchbar, gesperrt, trocken, kein Wasser, eingefroren, fehlt\
          """);

  private States() {}

  private static String fold(String state) {
    return Names.fold(state).replace(".", "").replace("!", "");
  }

  private static Set<String> folded(String states) {
    return Arrays.stream(states.split(",", -1))
        .map(States::fold)
        .collect(Collectors.toUnmodifiableSet());
  }

  static HydrantTest.Condition of(String state) {
    if (state.isEmpty() || IN_ORDER.contains(fold(state))) {
      return HydrantTest.Condition.IN_ORDER;
    }
    return OUT_OF_ORDER.contains(fold(state))
        ? HydrantTest.Condition.OUT_OF_ORDER
        : HydrantTest.Condition.UNKNOWN;
  }
}
