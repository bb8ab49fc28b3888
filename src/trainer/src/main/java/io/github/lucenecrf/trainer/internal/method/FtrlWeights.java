package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.objective.Penalty;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Weights with a step size each, in the form that keeps the sum of all past gradients
 * (FTRL-Proximal; McMahan et al. 2013). A weight is then a function of its own two sums, so L1
 * gives exact zeros and the weights that a sentence does not touch need no work.
 */
public final class FtrlWeights {
  private static final double SMOOTHING = 0.3;

  public final double[] weights;
  private final Penalty penalty;
  private final double inverseRate;
  private final double[] base;
  private final boolean continued;
  private final BitSet frozen;
  private final float[] sums; // [weights][2]: the pull z, and the root of the sum of squares
  private double l1;
  private double l2;

  @SuppressWarnings("UnusedVariable") // kept, or the JIT would drop the reads
  private double prefetched;

  public FtrlWeights(Problem problem, double rate) {
    penalty = problem.penalty();
    inverseRate = 1 / rate;
    base = problem.data().base;
    continued = Arrays.stream(base).anyMatch(weight -> weight != 0);
    frozen = problem.data().frozen;
    weights = base.clone();
    sums = new float[2 * weights.length];
  }

  /** The gradients of all epochs so far are summed, so the penalty counts that many times. */
  public void startEpoch(int epoch) {
    l1 = (epoch + 1) * penalty.l1();
    l2 = (epoch + 1) * penalty.l2();
  }

  public void endEpoch() {
    for (int k = 0; k < weights.length; k++) {
      settle(k);
    }
  }

  public void apply(Terms gradient) {
    double touched = 0;
    for (int i = 0; i < gradient.size; i++) {
      touched += sums[2 * gradient.indexes[i]] + weights[gradient.indexes[i]];
    }
    prefetched += touched;
    for (int i = 0; i < gradient.size; i++) {
      int k = gradient.indexes[i];
      if (continued && frozen.get(k)) {
        continue;
      }
      double g = gradient.terms[i];
      double root = sums[2 * k + 1];
      float grown = (float) Math.sqrt(root * root + g * g);
      double distance = continued ? weights[k] - base[k] : weights[k];
      sums[2 * k] += (float) (g - (grown - root) * inverseRate * distance);
      sums[2 * k + 1] = grown;
      settle(k);
    }
  }

  // w = argmin z w + l1 |w| + ((SMOOTHING + root) / rate / 2 + l2) w^2
  private void settle(int k) {
    double z = sums[2 * k];
    double excess = Math.abs(z) - l1;
    double distance =
        excess > 0
            ? Math.copySign(excess, -z) / ((SMOOTHING + sums[2 * k + 1]) * inverseRate + 2 * l2)
            : 0;
    weights[k] = continued ? base[k] + distance : distance;
  }
}
