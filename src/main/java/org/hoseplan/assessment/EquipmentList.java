package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;

/** The equipment that a system needs, with reserves. */
public final class EquipmentList {
  /**
   * So many of one thing.
   *
   * @param sample a link that stands for them all
   * @param length the metres of hose or pipe; 0 for anything else
   */
  public record Item(Link sample, int count, int reserve, double length) {
    /** The mass or the price of its sections in use, where it is hose that has one. */
    public OptionalDouble total(Function<HoseType.Merits, OptionalDouble> perSection) {
      return sample.part() instanceof Hose hose
          ? perSection.apply(hose.type().merits()).stream().map(each -> each * count).findAny()
          : OptionalDouble.empty();
    }
  }

  private EquipmentList() {}

  public static List<Item> of(Findings findings, Policy policy) {
    Map<List<Object>, List<Link>> alike = new LinkedHashMap<>();
    for (Link link : findings.layout().links()) {
      Part part = link.part();
      if (isBrought(link)) {
        Object size =
            part instanceof Hose hose
                ? List.of(
                    hose.type().diameter(),
                    hose.type().section(),
                    hose.type().merits().mass(),
                    hose.type().merits().price())
                : link.label().basis();
        alike
            .computeIfAbsent(
                List.of(link.kind(), link.label().type(), size), key -> new ArrayList<>())
            .add(link);
      }
    }
    // The reserve for all pumps together is of the commonest type. A lone pump is a unit's own.
    int pumps = findings.pumps().size();
    Link commonest =
        alike.values().stream()
            .filter(links -> pumps > 1 && links.get(0).part() instanceof Pump)
            .max(Comparator.comparingInt(List::size))
            .map(links -> links.get(0))
            .orElse(null);
    return alike.values().stream()
        .map(
            links ->
                links.get(0).part() instanceof Hose
                    ? hoses(links, policy)
                    : new Item(
                        links.get(0),
                        links.stream().mapToInt(Link::count).sum(),
                        links.get(0).equals(commonest) ? policy.sparePumps(pumps) : 0,
                        0))
        .toList();
  }

  private static boolean isBrought(Link link) {
    return switch (link.part().role()) {
      case HOSE, INDUCTOR, LIMITER, PUMP, RELAY, BREAK_TANK -> true;
      case RESTRICTION -> link.kind() != Kind.FITTING;
      case NOZZLE -> ((Nozzle) link.part()).pattern() != Nozzle.Pattern.OPEN;
      case FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE, DEMAND -> false;
    };
  }

  private static Item hoses(List<Link> links, Policy policy) {
    List<Hose> hoses = links.stream().map(link -> (Hose) link.part()).toList();
    int sections = hoses.stream().mapToInt(Hose::sections).sum();
    double length = hoses.stream().mapToDouble(hose -> hose.lines() * hose.length()).sum();
    return new Item(
        links.get(0),
        sections,
        sections == 0 || hoses.get(0).type().rigid() ? 0 : policy.spareSections(length),
        length);
  }

  /** The sections of hose in use. */
  public static int sections(List<Item> items) {
    return items.stream()
        .filter(item -> item.sample().kind() == Kind.HOSE)
        .mapToInt(Item::count)
        .sum();
  }

  /**
   * The mass or the price of the sections in use. Empty where any lay-flat hose has none, since a
   * part would pass for the whole.
   */
  public static OptionalDouble total(
      Findings findings, Function<HoseType.Merits, OptionalDouble> perSection) {
    OptionalDouble sum = OptionalDouble.empty();
    for (Link link : findings.layout().links()) {
      if (link.kind() == Kind.HOSE && link.part() instanceof Hose hose) {
        OptionalDouble each = perSection.apply(hose.type().merits());
        if (each.isPresent()) {
          sum = OptionalDouble.of(sum.orElse(0) + hose.sections() * each.getAsDouble());
        } else if (!hose.type().rigid()) {
          return each;
        }
      }
    }
    return sum;
  }
}
