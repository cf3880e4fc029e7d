package org.hoseplan.assessment.verdict;

import org.hoseplan.hydraulics.Jets;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Message;

/** What leaves a nozzle: its reaction in newtons and how far it carries; NaN where unknown. */
public record Jet(double reaction, Jets.Carry carry) {
  public static Jet of(Part outlet, LinkState state) {
    if (!(outlet instanceof Nozzle nozzle)) {
      return new Jet(Double.NaN, Jets.Carry.unknown(Message.of("jet.demand")));
    }
    if (state.flow() <= 0 || state.inlet() <= 0) {
      return new Jet(0, Jets.Carry.unknown(Message.of("jet.none")));
    }
    if (nozzle.pattern() != Nozzle.Pattern.SMOOTH_BORE) {
      return new Jet(
          Jets.fogReaction(state.flow(), state.inlet()),
          Jets.Carry.unknown(Message.of("jet.not_smooth")));
    }
    return new Jet(
        Jets.smoothBoreReaction(nozzle.tip().orElseThrow(), state.inlet()),
        Jets.carry(nozzle.tip().orElseThrow(), state.inlet(), nozzle.form()));
  }
}
