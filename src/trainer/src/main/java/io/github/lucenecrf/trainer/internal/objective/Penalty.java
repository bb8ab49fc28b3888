package io.github.lucenecrf.trainer.internal.objective;

/** The penalty {@code l1 * |w|_1 + l2 * |w|^2}, added to the summed loss. */
public record Penalty(double l1, double l2) {
  public Penalty {
    if (!(l1 >= 0 && l1 < Double.POSITIVE_INFINITY && l2 >= 0 && l2 < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "l1 and l2 must be zero or more, not " + l1 + " and " + l2);
    }
  }

  public double of(double weight) {
    return l1 * Math.abs(weight) + l2 * weight * weight;
  }
}
