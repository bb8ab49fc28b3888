package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.objective.BundledLikelihood;
import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.Arrays;

/**
 * {@link IterativeScaling} with one constant S for all sentences: a slack feature, whose weight
 * stays zero, tops every path's total up to S. The longest sentence sets the pace for all.
 */
public record AlgorithmS(Problem problem) implements Learner {
  @Override
  public double[] learn(Monitor monitor) {
    Dataset data = problem.data();
    double[] weights = data.base.clone();
    double[] totals = new double[weights.length];
    Arrays.fill(totals, Arrays.stream(IterativeScaling.totals(data)).max().orElseThrow());
    Objective likelihood = BundledLikelihood.of(data, problem.workers());
    double[] observed = data.observedCounts();
    double[] expected = new double[weights.length];
    for (int iteration = 0;
        monitor.proceed(
            iteration,
            likelihood.evaluate(weights, expected) + problem.penaltyOf(weights),
            weights);
        iteration++) {
      problem
          .workers()
          .forEach(
              weights.length,
              1 << 12,
              (worker, k) -> {
                expected[k] = Math.max(0, expected[k] + observed[k]); // it held the gradient
                weights[k] +=
                    IterativeScaling.step(
                        expected,
                        totals,
                        k,
                        k + 1,
                        observed[k],
                        weights[k] - data.base[k],
                        problem.penalty().l2());
              });
    }
    return weights;
  }
}
