package org.hoseplan.batch.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.report.json.JsonResult;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Holds a report's recorded results against fresh ones. Nothing may differ, and nothing be missing.
 */
final class RecordComparison {
  /** Wording, advice and version may change between releases without any result changing. */
  private static final Set<String> NOT_RESULTS =
      Set.of("version", "format", "notices", "jet_basis", "advice", "reason", "note");

  /** By so much a figure may differ; a relay's margin is found by a search, and by more. */
  private static final double ROUNDED = 1e-3;

  private static final double SEARCHED = 0.02;

  private static final Pattern OF_SYSTEM = Pattern.compile("systems\\.(\\d+)\\.(checks|unproven)");

  private final Corrections corrections;
  private final List<Assessment> systems;
  final List<Message> differences = new ArrayList<>();

  /**
   * Figures of checks that were recorded as the first release had them, and whose verdict stands.
   */
  final List<Message> corrected = new ArrayList<>();

  /** The doubts that the record could not have. */
  final List<Message> doubted = new ArrayList<>();

  private RecordComparison(Corrections corrections, List<Assessment> systems) {
    this.corrections = corrections;
    this.systems = systems;
  }

  /** Compares, and puts changed verdicts first among the differences. */
  static RecordComparison of(Map<?, ?> recorded, Evaluation fresh, Corrections corrections)
      throws IOException {
    RecordComparison comparison = new RecordComparison(corrections, fresh.systems());
    comparison.compare("", recorded, JsonTree.read(JsonResult.record(fresh)));
    comparison.differences.sort(
        Comparator.comparing(
            line ->
                !line.values()
                    .get(0)
                    .toString()
                    .matches("(systems|inspection\\.hydrants)\\.\\d+\\.status")));
    return comparison;
  }

  private void compare(String path, @Nullable Object recorded, @Nullable Object fresh) {
    if (recorded instanceof Map<?, ?> was && fresh instanceof Map<?, ?> now) {
      fields(path, was, now);
    } else if (recorded instanceof List<?> was && fresh instanceof List<?> now) {
      if (path.endsWith(".checks")) {
        checks(path, was, now);
        return;
      }
      items(path, was, path.endsWith(".unproven") ? withoutLaterDoubts(path, was, now) : now);
    } else if ((recorded instanceof Double was && fresh instanceof Double now)
        ? Math.abs(was - now)
            > (path.endsWith(".margin_kpa") ? SEARCHED : ROUNDED) + 1e-6 * Math.abs(was)
        : !Objects.equals(recorded, fresh)) {
      differences.add(Message.of("verify.differs", path, shown(recorded), shown(fresh)));
    }
  }

  private void items(String path, List<?> was, List<?> now) {
    if (was.size() != now.size()) {
      differences.add(Message.of("verify.count", path, was.size(), now.size()));
    }
    IntStream.range(0, Math.min(was.size(), now.size()))
        .forEach(i -> compare(path + "." + i, was.get(i), now.get(i)));
  }

  /** The system whose checks or doubts lie at a path, if the record is an older release's. */
  private Optional<Assessment> olderSystemAt(String path) {
    Matcher own = OF_SYSTEM.matcher(path);
    return own.matches() && !corrections.isEmpty()
        ? Optional.of(systems.get(Integer.parseInt(own.group(1))))
        : Optional.empty();
  }

  /** Today's doubts without those that are new since the record, which are told as remarks. */
  private List<?> withoutLaterDoubts(String path, List<?> was, List<?> now) {
    Assessment system = now.isEmpty() ? null : olderSystemAt(path).orElse(null);
    if (system == null) {
      return now;
    }
    Set<String> later = new HashSet<>(corrections.laterDoubts(system));
    was.forEach(doubt -> later.remove(idOf(doubt)));
    system.doubts().stream()
        .filter(doubt -> later.contains(doubt.id()) && system.verdict() == Verdict.NOT_PROVEN)
        .forEach(
            doubt ->
                doubted.add(
                    was.isEmpty()
                        ? Message.of("correction.unproven", system.system().name(), doubt.reason())
                        : Message.of("correction.doubt", system.system().name(), doubt.reason())));
    return now.stream().filter(doubt -> !later.contains(idOf(doubt))).toList();
  }

  private void fields(String path, Map<?, ?> was, Map<?, ?> now) {
    Set<Object> keys = new LinkedHashSet<>(was.keySet());
    keys.addAll(now.keySet());
    for (Object key : keys) {
      String inner = path + (path.isEmpty() ? "" : ".") + key;
      if (NOT_RESULTS.contains(key.toString())) {
        continue;
      }
      if (was.containsKey(key)) {
        compare(inner, was.get(key), now.get(key));
      } else if (!corrections.isLaterField(inner)) {
        differences.add(Message.of("verify.missing", inner));
      } else if (key.equals("unproven")) {
        compare(inner, List.of(), now.get(key));
      }
    }
  }

  /** Checks are matched by id, since a later release puts its own among them. */
  private void checks(String path, List<?> was, List<?> now) {
    Assessment system = olderSystemAt(path).orElse(null);
    Map<String, Check> released = system == null ? Map.of() : corrections.asReleased(system);
    Map<String, Object> unmatched = new LinkedHashMap<>();
    now.forEach(check -> unmatched.put(idOf(check), check));
    for (Object check : was) {
      String id = idOf(check);
      Object fresh = unmatched.remove(id);
      int before = differences.size();
      compare(path + "." + id, check, fresh);
      if (differences.size() > before
          && released.containsKey(id)
          && fresh instanceof Map<?, ?> fields
          && isAsReleased(path + "." + id, check, fields, released.get(id))) {
        corrected.addAll(differences.subList(before, differences.size()));
        differences.subList(before, differences.size()).clear();
      }
    }
    unmatched.keySet().removeAll(system == null ? Set.of() : corrections.laterChecks(system));
    unmatched
        .keySet()
        .forEach(id -> differences.add(Message.of("verify.missing", path + "." + id)));
  }

  /** Whether a record is today's check, verdict included, but for the first release's figures. */
  private boolean isAsReleased(String path, Object recorded, Map<?, ?> fresh, Check released) {
    Unit unit = JsonResult.unitOf(released);
    Map<Object, Object> then = new HashMap<>(fresh);
    then.putAll(
        Map.of(
            "value",
            unit.fromSi(released.value()),
            "limit",
            unit.fromSi(released.limit()),
            "margin",
            unit.fromSi(released.margin())));
    RecordComparison comparison = new RecordComparison(corrections, systems);
    comparison.compare(path, recorded, then);
    return comparison.differences.isEmpty();
  }

  private static String idOf(Object check) {
    return check instanceof Map<?, ?> fields ? String.valueOf(fields.get("id")) : "";
  }

  private static Object shown(@Nullable Object value) {
    if (value instanceof Map<?, ?> || value instanceof List<?>) {
      return "{…}";
    }
    return value instanceof Double number
        ? Digits.significant(number, 7)
        : value == null || value.equals(JsonTree.NULL)
            ? Message.of("verify.nothing")
            : value.toString();
  }
}
