package org.hoseplan.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One copy of values that are equal, for the many variants of a sweep. Threads may share it. */
public final class Shared<T> {
  /** Past so many, values are not repeating, and keeping them would cost more than it saves. */
  private static final int MOST = 50_000;

  private final Map<T, T> known = new ConcurrentHashMap<>();

  public T of(T value) {
    T first = known.get(value);
    if (first == null && known.size() < MOST) {
      first = known.putIfAbsent(value, value);
    }
    return first == null ? value : first;
  }
}
