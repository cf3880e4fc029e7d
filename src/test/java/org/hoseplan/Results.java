package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.request.Presentation;

/** A JSON result, read by paths such as "systems.0.outlets.left.flow_lpm". */
public record Results(Object tree) {
  public static Results of(Evaluation evaluation) {
    return of(Fixtures.render(evaluation, Presentation.OPEN, Format.JSON));
  }

  public static Results of(byte[] json) {
    try {
      return new Results(JsonTree.read(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A list's items are found by index or id, "*" is all of them, and "#" is its length. A system
   * has a "verdict".
   */
  public Object at(String path) {
    if (path.contains(".*.")) {
      String[] halves = path.split("\\.\\*\\.", 2);
      return ((List<?>) at(halves[0]))
          .stream().map(item -> new Results(item).at(halves[1])).toList();
    }
    Object value = tree;
    for (String part : path.split("\\.")) {
      if (value instanceof List<?> list && part.equals("#")) {
        value = (double) list.size();
      } else if (value instanceof List<?> list) {
        value =
            part.matches("-?\\d+")
                ? list.get(Math.floorMod(Integer.parseInt(part), list.size()))
                : list.stream()
                    .filter(item -> part.equals(((Map<?, ?>) item).get("id")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no " + path));
      } else if (part.equals("verdict")) {
        Map<?, ?> system = (Map<?, ?>) value;
        value =
            !system.get("status").equals("ok")
                ? system.get("status")
                : ((List<?>) system.get("unproven")).isEmpty() ? "pass" : "unproven";
      } else {
        value = Objects.requireNonNull(((Map<?, ?>) value).get(part), path);
      }
    }
    return value;
  }

  /** A number of the first system. */
  public double number(String path) {
    return (Double) at("systems.0." + path);
  }

  public String status() {
    return (String) at("systems.0.status");
  }

  public String notices() {
    return at("notices").toString();
  }

  /** Asserts a number of the first system, to a part in ten thousand. */
  public Results has(String path, double expected) {
    assertThat(number(path)).as(path).isCloseTo(expected, within(1e-3 + 1e-4 * Math.abs(expected)));
    return this;
  }

  /** Asserts that exactly these checks of the first system fail. */
  public Results fails(String... checks) {
    assertThat(
            ((List<?>) at("systems.0.checks"))
                .stream()
                    .map(check -> (Map<?, ?>) check)
                    .filter(check -> check.get("passed").equals(false))
                    .map(check -> (String) check.get("id")))
        .containsExactlyInAnyOrder(checks);
    assertThat(status()).isEqualTo(checks.length == 0 ? "ok" : "fails");
    return this;
  }

  /** Asserts that no check of the first system fails, and that it has exactly these doubts. */
  public Results unproven(String... ids) {
    assertThat(((List<?>) at("systems.0.unproven.*.id")).stream().map(Object::toString))
        .containsExactlyInAnyOrder(ids);
    return fails();
  }

  public Results passes() {
    return fails();
  }

  public Results notes(String... words) {
    assertThat(notices()).contains(words);
    return this;
  }
}
