package org.hoseplan.batch.verify;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Doubt;
import org.hoseplan.units.Message;

/** What has been added to and corrected in the results since the release that made a report. */
final class Corrections {
  static final Corrections NONE = new Corrections(List.of());

  /** That release and the later ones. */
  private final List<Release> releases;

  private Corrections(List<Release> releases) {
    this.releases = releases;
  }

  /** None for today's version, or an unknown one. */
  static Corrections since(String version) {
    return new Corrections(
        Release.ALL.stream().dropWhile(release -> !release.version().equals(version)).toList());
  }

  boolean isEmpty() {
    return releases.isEmpty();
  }

  boolean isLaterField(String path) {
    return releases.stream().anyMatch(release -> release.lacksField(path));
  }

  /** The ids of a system's checks that the report's release did not make. */
  Set<String> laterChecks(Assessment system) {
    Findings findings = system.findings();
    return findings == null
        ? Set.of()
        : findings.checks().stream()
            .filter(
                check -> releases.stream().anyMatch(release -> release.lacksCheck(check, findings)))
            .map(Check::id)
            .collect(Collectors.toSet());
  }

  /** The ids of a system's doubts that the report's release did not raise. */
  Set<String> laterDoubts(Assessment system) {
    return system.doubts().stream()
        .filter(doubt -> releases.stream().anyMatch(release -> release.lacksDoubt(doubt, system)))
        .map(Doubt::id)
        .collect(Collectors.toSet());
  }

  /** By id, the checks to which that release gave other figures for the same solution. */
  Map<String, Check> asReleased(Assessment system) {
    return releases.stream().anyMatch(FirstRelease.class::isInstance)
        ? FirstRelease.asReleased(system)
        : Map.of();
  }

  /** The corrections that bear on a report whose figures differ today. */
  Stream<Message> bearingOn(Evaluation evaluation) {
    return releases.stream()
        .flatMap(
            release ->
                Stream.concat(
                        evaluation.systems().stream()
                            .flatMap(system -> newFailures(release, system)),
                        release.corrections(evaluation))
                    .distinct()
                    .map(
                        correction ->
                            Message.of("correction.since", release.version(), correction)));
  }

  private static Stream<Message> newFailures(Release release, Assessment system) {
    Findings findings = system.findings();
    return findings == null
        ? Stream.empty()
        : findings.failed().stream()
            .filter(check -> release.lacksCheck(check, findings))
            .map(check -> Message.of("correction.check", check.label()));
  }
}
