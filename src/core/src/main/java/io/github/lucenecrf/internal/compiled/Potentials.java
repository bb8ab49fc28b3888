package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.lattice.Exp;
import io.github.lucenecrf.internal.lattice.ScaledForwardBackward;
import java.util.Arrays;

/** Integer costs as the factors that forward-backward multiplies, from tables and not from exp. */
final class Potentials {
  private static final int LOW_BITS = 7;

  // exp(-cost / perNat) = high[cost >> LOW_BITS] * low[the other bits]
  private final double[] high = new double[(Lanes.MAX >> LOW_BITS) + 1];
  private final double[] low = new double[1 << LOW_BITS];

  private final int labels;
  private final double[] edges; // [labels + 1][labels]
  private final boolean moderate; // whether the transitions suit the scaled recurrences

  Potentials(TransitionCosts transitions, CostScale scale) {
    Arrays.setAll(high, i -> Exp.of(-(i << LOW_BITS) / scale.perNat()));
    Arrays.setAll(low, i -> Exp.of(-i / scale.perNat()));
    labels = transitions.labels;
    edges = new double[(labels + 1) * labels];
    Arrays.setAll(edges, i -> of(transitions.cost(i / labels, i % labels)));
    moderate =
        Arrays.stream(edges).allMatch(edge -> edge > Exp.of(-ScaledForwardBackward.MAX_SPREAD / 2));
  }

  private double of(int cost) {
    return high[cost >> LOW_BITS] * low[cost & (low.length - 1)];
  }

  /** Runs forward-backward on a window. Returns false, with no result, if its costs are extreme. */
  boolean solve(WindowCosts window, ScaledForwardBackward into) {
    if (!moderate) {
      return false;
    }
    into.reset(window.length, labels, true);
    System.arraycopy(edges, 0, into.edges(), 0, labels * labels);
    double[] nodes = into.nodes();
    for (int t = 0; t < window.length; t++) {
      int row = window.rowOf(t);
      int least = Lanes.MAX;
      for (int label = 0; label < labels; label++) {
        least = Math.min(least, Lanes.get(window.rows, row, label));
      }
      for (int label = 0; label < labels; label++) {
        nodes[t * labels + label] = of(Lanes.get(window.rows, row, label) - least);
      }
    }
    for (int label = 0; label < labels && window.length > 0; label++) {
      nodes[label] *= edges[labels * labels + label];
    }
    return into.solve();
  }
}
