package org.hoseplan.assessment.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;

/** The hose between open water and the pump that draws from it. */
public final class Suctions {
  /** What a strainer is taken to lose where the lay has none: a sharp entrance's velocity heads. */
  public static final double STRAINER_ZETA = 0.5;

  /** Pa. The reserve that a pump keeps above boiling covers a loss of this size. */
  public static final double SMALL_LOSS = 1e4;

  private Suctions() {}

  /** The first suction hose of a pump that draws open water, if no step stands for its strainer. */
  public static Optional<Integer> withoutStrainer(Layout layout, int pump) {
    if (((Pump) layout.link(pump).part()).draft() == null) {
      return Optional.empty();
    }
    List<Integer> hoses = hoses(layout, pump);
    boolean fitted =
        Stream.concat(hoses.stream(), Stream.of(pump))
            .flatMapToInt(i -> Arrays.stream(layout.into(layout.link(i).from())))
            .anyMatch(i -> layout.link(i).part() instanceof Restriction);
    return fitted ? Optional.empty() : hoses.stream().findFirst();
  }

  /** The hoses and pipes on the shortest way from open water to a pump. */
  public static List<Integer> hoses(Layout layout, int pump) {
    Queue<List<Integer>> open =
        new PriorityQueue<>(Comparator.comparingDouble(way -> length(layout, way)));
    open.add(List.of(pump));
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      List<Integer> way = open.remove();
      int first = way.get(0);
      Link link = layout.link(first);
      if (link.part() instanceof Source.OpenWater) {
        return way.stream().filter(i -> layout.link(i).length() > 0).toList();
      }
      if (!seen.get(first) && (first == pump || link.part().passive())) {
        seen.set(first);
        for (int before : layout.into(link.from())) {
          open.add(Stream.concat(Stream.of(before), way.stream()).toList());
        }
      }
    }
    return List.of();
  }

  public static double length(Layout layout, List<Integer> links) {
    return links.stream().mapToDouble(i -> layout.link(i).length()).sum();
  }
}
