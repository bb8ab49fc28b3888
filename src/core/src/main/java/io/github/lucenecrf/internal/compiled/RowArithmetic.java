package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.vector.VectorForms;
import java.util.Optional;

/** Operations on rows of {@link Lanes}. All forms give the same results. Sizes are in longs. */
public interface RowArithmetic {
  /** The form that needs nothing from the JVM. */
  static RowArithmetic scalar() {
    return new ScalarRows();
  }

  /** The Vector API form, if the JVM has the module and can run it at speed. */
  static Optional<RowArithmetic> vector() {
    return VectorForms.load(RowArithmetic.class, "VectorRows");
  }

  /** The fastest form that this JVM can run. */
  static RowArithmetic fastest() {
    return vector().orElseGet(RowArithmetic::scalar);
  }

  /** The size of a row for this many labels. */
  int rowSize(int labels);

  /** to += from, over one or more whole rows. */
  void add(long[] from, int fromAt, long[] to, int toAt, int size);

  /** out = min(a + cost, b), lane by lane; {@code b} may be {@code out} itself. */
  void relax(long[] a, int aAt, int cost, long[] b, int bAt, long[] out, int size);

  /**
   * sum = a + b; {@code b} may be {@code sum} itself.
   *
   * @return {@code cost << 16 | label} for the cheapest lane, the lowest of equals
   */
  int addAndFindCheapest(long[] a, int aAt, long[] b, int bAt, long[] sum, int size);

  /**
   * Appends {@code (row[label] - floor) << 16 | label} to {@code out} for each label with {@code
   * row[label] < floor + slack[label]}, and returns the new end of {@code out}.
   */
  int collectWithin(
      long[] row, int floor, long[] slack, int slackAt, int size, int[] out, int outAt);
}
