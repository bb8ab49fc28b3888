package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;

/**
 * A gradient that several threads add to, each in its own vector. Terms are first rounded to a grid
 * coarse enough that no sum of them is ever rounded again, so the total does not depend on which
 * thread took which sentence.
 */
final class GradientShares {
  private final double[][] shares; // [workers][weights]
  private final Workers workers;
  private final double rounder;

  /** Takes a bound on the total magnitude of the terms of any one sum. */
  GradientShares(int size, double bound, Workers workers) {
    this.shares = new double[workers.count()][size];
    this.workers = workers;
    rounder = Math.scalb(1.5, Math.getExponent(Math.max(bound, 1)) + 2);
  }

  double[] of(int worker) {
    return shares[worker];
  }

  /** The nearest point of the grid. */
  double round(double term) {
    return (term + rounder) - rounder;
  }

  /** Sets {@code gradient} to the sum of the shares, and clears them. */
  void drainTo(double[] gradient) {
    workers.sum(
        gradient.length,
        (from, to) -> {
          Arrays.fill(gradient, from, to, 0);
          for (double[] share : shares) {
            for (int k = from; k < to; k++) {
              gradient[k] += share[k];
              share[k] = 0;
            }
          }
          return 0;
        });
  }
}
