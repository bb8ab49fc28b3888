package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.lattice.Exp;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the two forms of improved iterative scaling share (Lafferty, McCallum and Pereira 2001).
 * Each iteration maximises a lower bound on the gain in likelihood that separates into one equation
 * per weight, so the likelihood never falls. Steps are of the order of one over a sentence's total
 * feature count, which is why it needs thousands of iterations.
 */
final class IterativeScaling {
  /** Keeps exp(step * total) in range. A shorter step than the root still raises the bound. */
  private static final double MAX_EXPONENT = 20;

  private IterativeScaling() {}

  /** T(x) for each example: the most that its features can total, over all labels. */
  static double[] totals(Dataset data) {
    if (!data.isFullyLabelled()) {
      throw new IllegalArgumentException(
          "iterative scaling needs every label; use --algorithm lbfgs or sgd");
    }
    double[] ones = new double[data.features.size()];
    Arrays.fill(ones, 1);
    Lattice lattice = new Lattice(data.labels.size());
    Viterbi viterbi = new Viterbi();
    double[] totals = new double[data.examples.size()];
    for (int i = 0; i < totals.length; i++) {
      Observations seen = data.examples.get(i).observations;
      for (Firings firings : List.of(seen.states(), seen.transitions())) {
        if (IntStream.range(0, firings.end(firings.length() - 1))
            .anyMatch(f -> firings.value(f) < 0)) {
          throw new IllegalArgumentException(
              "iterative scaling cannot use negative feature values; use --algorithm lbfgs or sgd");
        }
      }
      data.features.score(seen, ones, lattice);
      totals[i] = Math.max(1, Math.ceil(viterbi.decode(lattice, new int[seen.length()])));
    }
    return totals;
  }

  /**
   * Solves for one weight's step d, by Newton's method on a convex, rising function:
   *
   * <pre>
   * sum over i in [from, to) of expected[i] * exp(d * totals[i]) + 2 l2 (weight + d) = observed
   * </pre>
   */
  static double step(
      double[] expected,
      double[] totals,
      int from,
      int to,
      double observed,
      double weight,
      double l2) {
    double largest = 1;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, totals[i]);
    }
    double limit = MAX_EXPONENT / largest;
    double step = 0;
    for (int round = 0; round < 100; round++) {
      double value = 2 * l2 * (weight + step) - observed;
      double slope = 2 * l2;
      for (int i = from; i < to; i++) {
        double term = expected[i] * Exp.of(step * totals[i]);
        value += term;
        slope += term * totals[i];
      }
      double next = value == 0 ? step : Math.max(-limit, Math.min(limit, step - value / slope));
      if (Math.abs(next - step) <= 1e-6 * Math.abs(next)) {
        return next;
      }
      step = next;
    }
    return step;
  }
}
