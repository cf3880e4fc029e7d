package org.hoseplan.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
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

  private final boolean firstRelease;
  final List<Message> differences = new ArrayList<>();

  /**
   * Figures of checks that were recorded as the first release had them, and whose verdict stands.
   */
  final List<Message> corrected = new ArrayList<>();

  /** For a record of the first release, each system by the path of its checks. */
  private final Map<String, Assessment> systems = new HashMap<>();

  private RecordComparison(boolean firstRelease) {
    this.firstRelease = firstRelease;
  }

  /** Compares, and puts changed verdicts first among the differences. */
  static RecordComparison of(Map<?, ?> recorded, Evaluation fresh, boolean firstRelease)
      throws IOException {
    RecordComparison comparison = new RecordComparison(firstRelease);
    for (int i = 0; firstRelease && i < fresh.systems().size(); i++) {
      comparison.systems.put("systems." + i + ".checks", fresh.systems().get(i));
    }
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
      if (was.size() != now.size()) {
        differences.add(Message.of("verify.count", path, was.size(), now.size()));
      }
      IntStream.range(0, Math.min(was.size(), now.size()))
          .forEach(i -> compare(path + "." + i, was.get(i), now.get(i)));
    } else if ((recorded instanceof Double was && fresh instanceof Double now)
        ? Math.abs(was - now) > 1e-3 + 1e-6 * Math.abs(was)
        : !Objects.equals(recorded, fresh)) {
      differences.add(Message.of("verify.differs", path, shown(recorded), shown(fresh)));
    }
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
      } else if (!(firstRelease && Corrections.isLaterField(inner))) {
        differences.add(Message.of("verify.missing", inner));
      }
    }
  }

  /** Checks are matched by id, since a later release puts its own among them. */
  private void checks(String path, List<?> was, List<?> now) {
    Assessment system = systems.get(path);
    Map<String, Check> released = system == null ? Map.of() : Corrections.asReleased(system);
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
    unmatched.keySet().removeAll(system == null ? Set.of() : Corrections.laterChecks(system));
    unmatched
        .keySet()
        .forEach(id -> differences.add(Message.of("verify.missing", path + "." + id)));
  }

  /** Whether a record is today's check, verdict included, but for the first release's figures. */
  private static boolean isAsReleased(
      String path, Object recorded, Map<?, ?> fresh, Check released) {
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
    RecordComparison comparison = new RecordComparison(true);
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
