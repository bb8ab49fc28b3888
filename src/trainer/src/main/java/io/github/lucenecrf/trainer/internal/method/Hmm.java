package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.objective.SentenceGradient;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.Arrays;

/**
 * A hidden Markov model from smoothed counts, written as a CRF whose weights are its log
 * probabilities; Z(x) is then the HMM's P(x), and the marginals are its posteriors.
 *
 * <p>Where labels are missing, Baum-Welch re-estimates: expected counts under the current model
 * take their place. The loss is minus the log of the data's likelihood times the smoothing's prior,
 * and it never rises.
 */
public record Hmm(Problem problem) implements Learner {
  /** {@code U} holds log P(an unseen word | label), and {@code U0} what a seen word adds. */
  public static final String TEMPLATE = "U\nU0:%x[0,0]\nB\n";

  private static final double TRANSITION_PSEUDO_COUNT = 0.1;

  @Override
  public double[] learn(Monitor monitor) {
    Dataset data = problem.data();
    double[] counts = data.observedCounts();
    double[] pseudoCounts = emissionPseudoCounts(data.features, counts);
    double[] weights = new double[counts.length];
    SentenceGradient workspace = new SentenceGradient(data, 0);
    for (int iteration = 0; ; iteration++) {
      double logPrior =
          estimateEmissions(data.features, counts, pseudoCounts, weights)
              + estimateTransitions(data.features, counts, weights);
      Arrays.fill(counts, 0);
      double logLikelihood = 0;
      for (Example example : data.examples) {
        logLikelihood +=
            workspace.expectCounts(example, weights, true, (k, count) -> counts[k] += count);
      }
      if (!monitor.proceed(iteration, -logLikelihood - logPrior, weights)
          || data.isFullyLabelled()) {
        return weights;
      }
    }
  }

  /**
   * Every word, and one symbol for all unseen words, gets a label's pseudo-count. Together they
   * weigh as much as the words seen just once with that label: open classes expect new words.
   */
  private static double[] emissionPseudoCounts(Features features, double[] counts) {
    FeatureTable states = features.states();
    double[] pseudoCounts = new double[features.labels()];
    Arrays.fill(pseudoCounts, 0.1);
    for (int k = states.end(0); k < states.size(); k++) {
      pseudoCounts[states.slot(k)] += counts[k] > 0 && counts[k] <= 1 ? 1 : 0;
    }
    return Arrays.stream(pseudoCounts).map(mass -> mass / states.observations().size()).toArray();
  }

  // P(word | y) = (count(word, y) + a[y]) / (count(y) + a[y] * symbols). Observation 0 is U.
  private static double estimateEmissions(
      Features features, double[] counts, double[] pseudoCounts, double[] weights) {
    FeatureTable states = features.states();
    int symbols = states.observations().size();
    double logPrior = 0;
    for (int k = 0; k < states.size(); k++) {
      double a = pseudoCounts[states.slot(k)];
      boolean unseen = k < states.end(0);
      weights[k] =
          unseen ? StrictMath.log(a / (counts[k] + a * symbols)) : StrictMath.log1p(counts[k] / a);
      logPrior += a * weights[k] * (unseen ? symbols : 1);
    }
    return logPrior;
  }

  private static double estimateTransitions(Features features, double[] counts, double[] weights) {
    int labels = features.labels();
    double logPrior = 0;
    for (int row = features.states().size(); row < features.size(); row += labels) {
      double total =
          Arrays.stream(counts, row, row + labels).sum() + TRANSITION_PSEUDO_COUNT * labels;
      for (int k = row; k < row + labels; k++) {
        weights[k] = StrictMath.log((counts[k] + TRANSITION_PSEUDO_COUNT) / total);
        logPrior += TRANSITION_PSEUDO_COUNT * weights[k];
      }
    }
    return logPrior;
  }
}
