package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSink;
import io.github.lucenecrf.trainer.internal.objective.SentenceGradient;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Stochastic gradient descent with a step size per weight: see {@link FtrlWeights}.
 *
 * <p>The sentences of a small batch see the same weights, on whichever threads, and are applied in
 * order: the result does not depend on the number of threads.
 */
public final class AdaGrad implements Learner {
  private static final int BATCH_TOKENS = 512;
  private static final int MAX_WAITING = 1 << 16;

  /** Most tokens are soon almost certain; skipping their tiny gradients saves most updates. */
  public static final double NEGLIGIBLE = 5e-3;

  private final Problem problem;
  private final FtrlWeights state;
  private final double[] weights;
  private final SentenceGradient[] workspaces; // [workers]
  private final List<Terms> batch = new ArrayList<>();
  private final int batchSize;

  public AdaGrad(Problem problem) {
    this.problem = problem;
    state = new FtrlWeights(problem, problem.rate());
    weights = state.weights;
    workspaces = new SentenceGradient[problem.workers().count()];
    Arrays.setAll(workspaces, worker -> new SentenceGradient(problem.data(), NEGLIGIBLE));
    long tokens = problem.data().tokens();
    batchSize =
        (int)
            Math.max(
                1, Math.min(BATCH_TOKENS, tokens / 200) * problem.data().examples.size() / tokens);
  }

  @Override
  public double[] learn(Monitor monitor) {
    double loss = problem.loss(weights);
    for (int epoch = 0; monitor.proceed(epoch, loss, weights); epoch++) {
      loss = epoch(epoch) + problem.penaltyOf(weights);
    }
    return weights;
  }

  private double epoch(int epoch) {
    state.startEpoch(epoch);
    List<Example> order = problem.shuffled(epoch);
    double loss = 0;
    for (int from = 0, to; from < order.size(); from = to) {
      to = Math.min(order.size(), from + batchSize);
      loss += step(order.subList(from, to));
    }
    state.endEpoch();
    return loss;
  }

  /**
   * A long sentence's terms could fill the heap. If it is alone they need not wait, since it has
   * read the weights before it gives the first.
   */
  private FeatureSink draining(Terms terms) {
    return (weight, term) -> {
      terms.add(weight, term);
      if (terms.size == MAX_WAITING) {
        state.apply(terms);
        terms.size = 0;
      }
    };
  }

  private double step(List<Example> examples) {
    while (batch.size() < examples.size()) {
      batch.add(new Terms());
    }
    problem
        .workers()
        .forEach(
            examples.size(),
            (worker, i) -> {
              Terms terms = batch.get(i);
              terms.size = 0;
              FeatureSink sink =
                  examples.size() == 1 && examples.get(i).labels.length > BATCH_TOKENS
                      ? draining(terms)
                      : terms;
              terms.loss = workspaces[worker].loss(examples.get(i), weights, sink);
            });
    double loss = 0;
    for (Terms terms : batch.subList(0, examples.size())) {
      loss += terms.loss;
      state.apply(terms);
    }
    return loss;
  }
}
