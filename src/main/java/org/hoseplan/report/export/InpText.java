package org.hoseplan.report.export;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoseplan.units.Digits;

/** The sections of an EPANET input file, in l/min, metres and millimetres. */
final class InpText {
  private static final int LONGEST_ID = 24;
  private static final List<String> SECTIONS =
      List.of(
          "JUNCTIONS",
          "RESERVOIRS",
          "PIPES",
          "PUMPS",
          "VALVES",
          "EMITTERS",
          "DEMANDS",
          "CURVES",
          "COORDINATES");

  private static final String PREAMBLE =
      """
      ; Pressures are in metres of water: 1 m is 9.80665 kPa.
      ; Square-law losses are minor losses on pipes with next to no friction (C = 100000).
      """;
  private static final String OPTIONS =
      """

      [OPTIONS]
      Units LPM
      Headloss H-W
      Emitter Exponent 0.5
      Accuracy 0.00001
      Trials 500

      [TIMES]
      Duration 0

      [END]
      """;

  private final Map<String, StringBuilder> sections = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Set<String>> inexact = new LinkedHashMap<>();

  /** An id that EPANET takes, as near to this name as can be, and not yet in use. */
  String id(String name) {
    String plain =
        Normalizer.normalize(name.replace('ł', 'l').replace('Ł', 'L'), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_.-]", "_");
    String stem = plain.substring(0, Math.min(LONGEST_ID, plain.length()));
    String id = stem;
    for (int n = 2; !ids.add(id.toLowerCase(Locale.ROOT)); n++) {
      id = stem + "~" + n;
    }
    return id;
  }

  void add(String section, Object... fields) {
    sections
        .computeIfAbsent(section, key -> new StringBuilder())
        .append(
            Arrays.stream(fields)
                .map(
                    field ->
                        field instanceof Double value
                            ? Digits.significant(value, 10)
                            : field.toString())
                .collect(Collectors.joining("\t")))
        .append('\n');
  }

  /** Records what could not be carried over exactly, and for which link. */
  void inexact(String what, String id) {
    inexact.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(id);
  }

  String text(String title) {
    // A leading "[" would begin a section, and EPANET reads at most 1024 bytes of a line.
    String line = title.replaceAll("[\\p{Cntrl};]", " ");
    StringBuilder text =
        new StringBuilder(
            "[TITLE]\nhoseplan: " + line.substring(0, Math.min(200, line.length())) + "\n\n");
    text.append(PREAMBLE);
    text.append(
        inexact.isEmpty()
            ? "; Every element is carried over exactly.\n"
            : "; Not carried over exactly:\n");
    inexact.forEach(
        (what, links) ->
            text.append(";   ")
                .append(what)
                .append(": ")
                .append(links.stream().limit(20).collect(Collectors.joining(", ")))
                .append(links.size() > 20 ? ", ...\n" : "\n"));
    SECTIONS.stream()
        .filter(sections::containsKey)
        .forEach(
            section ->
                text.append("\n[").append(section).append("]\n").append(sections.get(section)));
    return text.append(OPTIONS).toString();
  }
}
