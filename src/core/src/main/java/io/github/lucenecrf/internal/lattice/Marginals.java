package io.github.lucenecrf.internal.lattice;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The distribution over the paths of a lattice. Valid until its workspace runs again. */
public interface Marginals extends Singles {
  int length();

  int labels();

  /** The log of the sum over all paths of exp(score). */
  double logZ();

  /** P(y[t - 1] = previous, y[t] = label), for t from 1. */
  double pair(int t, int previous, int label);

  /** Sets {@code sums[i * labels + j]} to the expected number of steps from label i to label j. */
  default void sumPairs(double[] sums) {
    int labels = labels();
    Arrays.fill(sums, 0, labels * labels, 0);
    for (int t = 1; t < length(); t++) {
      for (int i = 0; i < labels; i++) {
        for (int j = 0; j < labels; j++) {
          sums[i * labels + j] += pair(t, i, j);
        }
      }
    }
  }

  /** P(y[t] = path[t] for every t in [from, to)), by the chain rule. */
  default double segment(int[] path, int from, int to) {
    double probability = single(from, path[from]);
    for (int t = from + 1; t < to && probability > 0; t++) {
      double given = single(t - 1, path[t - 1]);
      probability *= given > 0 ? pair(t, path[t - 1], path[t]) / given : 0;
    }
    return probability;
  }

  /** Draws a path with its probability: each label given the one before. */
  default void sample(DoubleSupplier uniform, int[] path) {
    for (int t = 0; t < length(); t++) {
      double left = uniform.getAsDouble() * (t == 0 ? 1 : single(t - 1, path[t - 1]));
      for (int label = 0; label < labels() && left >= 0; label++) {
        double mass = t == 0 ? single(0, label) : pair(t, path[t - 1], label);
        path[t] = mass > 0 ? label : path[t]; // if rounding leaves a rest, the last possible label
        left -= mass;
      }
    }
  }

  /** Posterior decoding: writes each position's most probable label to {@code path}. */
  default void mostProbableLabels(int[] path) {
    for (int t = 0; t < length(); t++) {
      int best = 0;
      for (int label = 1; label < labels(); label++) {
        if (single(t, label) > single(t, best)) {
          best = label;
        }
      }
      path[t] = best;
    }
  }
}
