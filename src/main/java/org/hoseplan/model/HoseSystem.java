package org.hoseplan.model;

import java.util.List;
import java.util.OptionalInt;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * One system to solve.
 *
 * @param gated whether outlets are gated down to their targets when the pressure is to be found
 * @param weight pressure per metre of height, Pa/m
 * @param notices what reading it gave cause to say
 * @param doubts what reading it left in doubt
 * @param variant its place in a sweep, if it has one
 */
public record HoseSystem(
    String name,
    Layout layout,
    boolean gated,
    double weight,
    Climate climate,
    List<Message> notices,
    List<Doubt> doubts,
    @Nullable Variant variant,
    Editor editor) {
  /**
   * The value that each variable has here.
   *
   * @param family which of the systems as written this is a variant of
   */
  public record Variant(
      int family, String familyName, List<String> variables, List<String> values) {}

  /** True for "what is needed?", false for "what is delivered?". */
  public boolean asksNeed() {
    for (Link link : layout.links()) {
      if (link.part().asksNeed()) {
        return true;
      }
    }
    return false;
  }

  /** The demand whose flow is to be the greatest that works, if it has one. */
  public OptionalInt greatest() {
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Demand demand && demand.greatest()) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  public HoseSystem withLayout(Layout other) {
    return withLayout(other, gated);
  }

  public HoseSystem withLayout(Layout other, boolean nowGated) {
    return new HoseSystem(name, other, nowGated, weight, climate, notices, doubts, variant, editor);
  }

  /** With every hose as a crew lays it. */
  public HoseSystem inWholeSections() {
    return withLayout(
        layout.map(
            link ->
                link.kind() == Kind.HOSE && link.part() instanceof Hose hose
                    ? link.withPart(hose.inWholeSections())
                    : link));
  }

  /** The gauge pressure at which water boils at a point. */
  public double boilingAt(int point) {
    return climate.boilingAt(layout.height(point));
  }
}
