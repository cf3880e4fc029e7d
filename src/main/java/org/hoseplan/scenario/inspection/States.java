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
public final class States {
  private static final Set<String> IN_ORDER =
      folded(
          """
          ok, good, fine, in order, in good order, working, in service, serviceable, operational, operable, functional,
          sprawny, sprawna, sprawne, czynny, czynna, dobry, bardzo dobry, działa, w porządku, bez uwag,
          in Ordnung, i.O., gut, intakt, betriebsbereit, einsatzbereit, funktionsfähig, in Betrieb, ohne Mängel, keine Mängel, mängelfrei, o.B., ohne Befund\
          """);

  private static final Set<String> OUT_OF_ORDER =
      folded(
          """
          out of order, out of service, OOS, not working, not ok, NOK, inoperable, inoperative, unserviceable, broken, defective, faulty,
          damaged, seized, frozen, blocked, dry, dried up, empty, no water, missing, failed,
          niesprawny, niesprawna, niesprawne, nieczynny, nieczynna, uszkodzony, uszkodzona, zepsuty, awaria, nie działa, suchy, sucha, wyschnięty, wyschnięta, pusty, pusta, brak wody,
          wyłączony, wyłączony z użytku, wyłączony z eksploatacji, zamarznięty, brak hydrantu,
          defekt, kaputt, beschädigt, außer Betrieb, nicht in Ordnung, n.i.O., nicht betriebsbereit, nicht einsatzbereit,
          nicht funktionsfähig, ohne Funktion, unbrauchbar, gesperrt, trocken, ausgetrocknet, leer, kein Wasser, eingefroren, fehlt\
          """);

  private static final Set<String> YES = folded("yes, true, tak, prawda, ja, wahr");
  private static final Set<String> NO =
      folded(
          "no, false, 0, none, alone, single, singly, nie, fałsz, brak, nie dotyczy, pojedynczo,"
              + " osobno, sam, nein, falsch, kein, keine, einzeln, allein, entfällt");

  /**
   * The headings of an inspector's own result. Only a negative one counts, and it leaves the
   * hydrant not proven.
   */
  private static final Set<String> RESULTS =
      folded("result, pass/fail, wynik, wynik badania, Ergebnis, Prüfergebnis");

  private static final Set<String> NEGATIVE =
      folded(
          "fail, negative, no, negatywny, nie spełnia, nie, N, negativ, nicht erfüllt, nicht"
              + " bestanden, nein");

  private States() {}

  private static String fold(String state) {
    return Names.fold(state).replace(".", "").replace("!", "");
  }

  private static Set<String> folded(String states) {
    return Arrays.stream(states.split(",", -1))
        .map(States::fold)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether a column with this heading says something of a hydrant's state. */
  public static boolean asks(String heading) {
    return IN_ORDER.contains(fold(heading))
        || OUT_OF_ORDER.contains(fold(heading))
        || RESULTS.contains(fold(heading));
  }

  /** The state that a cell under such a heading amounts to. */
  public static String answer(String heading, String cell) {
    return TestRow.isFilled(cell) ? heading + ": " + cell : "";
  }

  public static HydrantTest.Condition of(String state) {
    String[] halves = state.split(": ", 2);
    if (halves.length == 2 && RESULTS.contains(fold(halves[0]))) {
      return NEGATIVE.contains(fold(halves[1])) || OUT_OF_ORDER.contains(fold(halves[1]))
          ? HydrantTest.Condition.UNKNOWN
          : HydrantTest.Condition.IN_ORDER;
    }
    if (halves.length == 2
        && asks(halves[0])
        && (isYes(halves[1]) || halves[1].equalsIgnoreCase("x") || isNo(halves[1]))) {
      return IN_ORDER.contains(fold(halves[0])) == isNo(halves[1])
          ? HydrantTest.Condition.OUT_OF_ORDER
          : HydrantTest.Condition.IN_ORDER;
    }
    if (state.isEmpty() || IN_ORDER.contains(fold(state))) {
      return HydrantTest.Condition.IN_ORDER;
    }
    return OUT_OF_ORDER.contains(fold(state))
        ? HydrantTest.Condition.OUT_OF_ORDER
        : HydrantTest.Condition.UNKNOWN;
  }

  static boolean isYes(String word) {
    return YES.contains(fold(word));
  }

  /** Whether a word says no, or under "Together" that it was drawn alone. */
  static boolean isNo(String word) {
    return NO.contains(fold(word));
  }
}
