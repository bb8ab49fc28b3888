package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.objective.Likelihood;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * What every learning method is given.
 *
 * @param dropout for the online methods, the share of tokens whose rare observations are hidden
 * @param rate for sgd, the size of the first steps
 */
public record Problem(
    Dataset data, Penalty penalty, double dropout, long seed, Workers workers, double rate) {
  public static final double USUAL_RATE = 0.15;

  public Problem(Dataset data, Penalty penalty, double dropout, long seed, Workers workers) {
    this(data, penalty, dropout, seed, workers, USUAL_RATE);
  }

  /** The negative log-likelihood plus the penalty. */
  public double loss(double[] weights) {
    boolean zero = Arrays.stream(weights).allMatch(weight -> weight == 0);
    double likelihood =
        zero && data.isFullyLabelled()
            ? data.examples.stream()
                    .mapToDouble(example -> example.weight * example.labels.length)
                    .sum()
                * StrictMath.log(data.labels.size())
            : new Likelihood(data, workers).value(weights);
    return likelihood + penaltyOf(weights);
  }

  /** The penalty on the distance from the base weights. */
  double penaltyOf(double[] weights) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += penalty.of(weights[k] - data.base[k]);
    }
    return sum;
  }

  /** The examples in a seeded order and with seeded dropout, both new for each epoch. */
  List<Example> shuffled(int epoch) {
    List<Example> order = new ArrayList<>(data.examples);
    Collections.shuffle(order, new Random(seed * 1_000_003 + epoch));
    return dropout == 0
        ? order
        : new AbstractList<>() {
          @Override
          public Example get(int i) {
            return order
                .get(i)
                .hidingRare(
                    data.frequent,
                    dropout,
                    new Random(Fingerprint.mix((seed * 1_000_003 + epoch) << 32 | i)));
          }

          @Override
          public int size() {
            return order.size();
          }
        };
  }
}
