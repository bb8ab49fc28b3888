package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSink;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The negative log-likelihood of a dataset, sentence by sentence. It serves any data and weights,
 * and is the reference for {@link BundledLikelihood}.
 */
public final class Likelihood implements Objective {
  private final Dataset data;
  private final Workers workers;
  private final SentenceGradient[] workspaces; // [workers]
  private @Nullable GradientShares shares;

  public Likelihood(Dataset data, Workers workers) {
    this.data = data;
    this.workers = workers;
    workspaces = new SentenceGradient[workers.count()];
    Arrays.setAll(workspaces, worker -> new SentenceGradient(data, 0));
  }

  @Override
  public int dimension() {
    return data.features.size();
  }

  @Override
  public double[] frequencies() {
    return data.observedCounts();
  }

  @Override
  public double evaluate(double[] weights, double[] gradient) {
    // With partial labels a feature is counted twice, once with each sign.
    GradientShares sums =
        shares != null ? shares : new GradientShares(dimension(), 2 * data.maxCount, workers);
    shares = sums;
    double loss = sum(weights, worker -> (k, term) -> sums.of(worker)[k] += sums.round(term));
    sums.drainTo(gradient);
    return loss;
  }

  /** The value alone. */
  public double value(double[] weights) {
    return sum(weights, null);
  }

  private double sum(double[] weights, @Nullable IntFunction<FeatureSink> sinks) {
    double[] losses = new double[data.examples.size()];
    workers.forEach(
        losses.length,
        8,
        (worker, i) ->
            losses[i] =
                workspaces[worker].loss(
                    data.examples.get(i), weights, sinks == null ? null : sinks.apply(worker)));
    return Arrays.stream(losses).sum();
  }
}
