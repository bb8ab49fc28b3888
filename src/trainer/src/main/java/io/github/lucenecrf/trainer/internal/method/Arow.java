package io.github.lucenecrf.trainer.internal.method;

import java.util.Arrays;

/**
 * Adaptive regularisation of weights (Crammer, Kulesza and Dredze 2009), with a diagonal
 * covariance: each weight has a variance that shrinks as it is updated, so rare features move most.
 */
public final class Arow extends MistakeDriven {
  /** The paper's r: the larger, the less one sentence can move the weights. */
  private static final double CAUTION = 100;

  private final double[] variances; // [weights]

  public Arow(Problem problem) {
    super(problem);
    variances = new double[problem.data().features.size()];
    Arrays.fill(variances, 1);
  }

  @Override
  void update(SparseSum difference, double shortfall, int errors, double importance) {
    double caution = CAUTION / importance;
    double uncertainty = caution;
    for (int i = 0; i < difference.size(); i++) {
      uncertainty += variances[difference.index(i)] * difference.value(i) * difference.value(i);
    }
    double step = (shortfall + errors) / uncertainty;
    for (int i = 0; i < difference.size(); i++) {
      int k = difference.index(i);
      double x = difference.value(i);
      move(k, step * variances[k] * x);
      variances[k] = 1 / (1 / variances[k] + x * x / caution);
    }
  }
}
