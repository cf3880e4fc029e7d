package org.hoseplan.assessment.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Source;

/** The hose between open water and the pump that draws from it. */
public final class Suctions {
  private Suctions() {}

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
