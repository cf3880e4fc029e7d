package org.hoseplan.model.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The pumps that a relay may use.
 *
 * @param order the type of each of its pumps, as a list has it; empty where the order is free
 */
public record Fleet(Mode mode, List<Type> types, List<Integer> order) {
  /** How its pumps are given. */
  public enum Mode {
    /** As many of one type as it takes. */
    ENDLESS,
    /** The first of a list, none skipped. */
    LIST,
    /** Any of those owned, in any order. */
    STOCK
  }

  /**
   * One type of pump.
   *
   * @param first such a pump as the relay's first, with whatever feeds that
   * @param booster such a pump anywhere after it
   * @param units the names of the units that bring one each
   * @param count how many there are
   */
  public record Type(Pump first, Pump booster, Label label, List<String> units, int count) {
    Type withInlets(DoubleUnaryOperator change) {
      UnaryOperator<Pump> changed =
          pump -> pump.needing(pump.minInlet().stream().map(change).findAny());
      return new Type(changed.apply(first), changed.apply(booster), label, units, count);
    }

    public Type withCount(int other) {
      return new Type(first, booster, label, units, other);
    }
  }

  public Fleet map(UnaryOperator<Type> change) {
    return new Fleet(mode, types.stream().map(change).toList(), order);
  }

  /** How many pumps it has in all. */
  public int size() {
    return mode == Mode.LIST ? order.size() : types.stream().mapToInt(Type::count).sum();
  }

  /** With so many more of one type, at the end of a list. */
  public Fleet plus(int type, int more) {
    List<Type> all = new ArrayList<>(types);
    all.set(type, types.get(type).withCount(types.get(type).count() + more));
    return new Fleet(
        mode,
        all,
        order.isEmpty()
            ? order
            : Stream.concat(order.stream(), Collections.nCopies(more, type).stream()).toList());
  }
}
