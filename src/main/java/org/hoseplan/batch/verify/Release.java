package org.hoseplan.batch.verify;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Doubt;
import org.hoseplan.units.Message;

/** What the release after this one added to its results, and corrected. See docs/upgrading.md. */
interface Release {
  /** Oldest first. */
  List<Release> ALL = List.of(new FirstRelease(), new SecondRelease());

  String version();

  /** Whether its records have no such field. */
  boolean lacksField(String path);

  /** Whether it did not make this check. */
  boolean lacksCheck(Check check, Findings findings);

  /** Whether it did not raise this doubt. */
  boolean lacksDoubt(Doubt doubt, Assessment system);

  /** The corrections to its results that bear on an evaluation. */
  Stream<Message> corrections(Evaluation evaluation);
}
