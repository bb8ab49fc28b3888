package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.stream.IntStream;

/**
 * The methods that decode a sentence, and on a mistake move the weights towards the gold labels and
 * away from the predicted ones. They give the average of the weights over all steps. They need no
 * forward-backward, and their scores are not calibrated probabilities. Their loss is the number of
 * tokens that they got wrong during an epoch.
 */
abstract class MistakeDriven implements Learner {
  private final Problem problem;
  private final Features features;
  private final double[] weights;
  private final double[] timedChanges; // the sum of step * change; the average follows from it
  private final SparseSum difference;
  private final Lattice lattice;
  private final Viterbi viterbi = new Viterbi();
  private long steps;

  MistakeDriven(Problem problem) {
    this.problem = problem;
    features = problem.data().features;
    weights = problem.data().base.clone();
    timedChanges = new double[weights.length];
    difference = new SparseSum(weights.length);
    lattice = new Lattice(features.labels());
  }

  /**
   * Calls {@link #move} for each weight that a mistake changes.
   *
   * @param difference the gold path's feature counts minus the predicted one's
   * @param shortfall by how much the predicted path outscores the gold one
   * @param errors the number of wrong tokens
   */
  abstract void update(SparseSum difference, double shortfall, int errors, double importance);

  @Override
  public final double[] learn(Monitor monitor) {
    double errors = problem.data().tokens();
    for (int epoch = 0; monitor.proceed(epoch, errors, average()); epoch++) {
      errors = problem.shuffled(epoch).stream().mapToInt(this::step).sum();
    }
    return average();
  }

  private int step(Example example) {
    features.score(example.observations, weights, lattice);
    int[] predicted = new int[example.labels.length];
    double best = viterbi.decode(lattice, predicted);
    int[] gold = example.isFullyLabelled() ? example.labels : bestThatFits(example);
    int errors = 0;
    difference.clear();
    for (int t = 0; t < gold.length; t++) {
      errors += gold[t] == predicted[t] ? 0 : 1;
      if (gold[t] != predicted[t] || (t > 0 && gold[t - 1] != predicted[t - 1])) {
        example.forEachFeature(features, gold, t, difference);
        example.forEachFeature(features, predicted, t, (k, value) -> difference.add(k, -value));
      }
    }
    if (errors > 0) {
      update(difference, best - lattice.score(gold), errors, example.weight);
    }
    steps++;
    return errors;
  }

  private int[] bestThatFits(Example example) {
    int[] path = new int[example.labels.length];
    example.constrain(lattice);
    viterbi.decode(lattice, path);
    return path;
  }

  final void move(int k, double change) {
    weights[k] += change;
    timedChanges[k] += steps * change;
  }

  private double[] average() {
    return steps == 0
        ? weights
        : IntStream.range(0, weights.length)
            .mapToDouble(k -> weights[k] - timedChanges[k] / steps)
            .toArray();
  }
}
