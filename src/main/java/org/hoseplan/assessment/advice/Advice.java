package org.hoseplan.assessment.advice;

import java.util.List;
import org.hoseplan.model.Revision;
import org.hoseplan.units.Message;

/**
 * One thing to do about a system that is not ok.
 *
 * @param solved whether the system was solved with it and found ok; otherwise it is only a hint
 * @param changes the same as keys to set; empty where it is more than that
 */
public record Advice(Message text, boolean solved, List<Revision.Change> changes) {}
