package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One sentence's negative log-likelihood and its gradient. One thread's workspace.
 *
 * <p>The loss is log Z minus the score of the gold labels, and a feature's gradient is its expected
 * count minus its observed count. Where labels are partly known, the gold side is itself a sum over
 * the paths that fit them.
 */
public final class SentenceGradient {
  private final Features features;
  private final int labels;
  private final int[] usedPairs;
  private final double negligible;
  private final Lattice lattice;
  private final ForwardBackward forwardBackward = new ForwardBackward();
  private final double[] singles; // [labels]
  private final double[] pairs; // [labels + 1][labels]

  private double @Nullable [] byState;

  /** Terms of at most {@code negligible} are left out; with 0 the gradient is exact. */
  public SentenceGradient(Dataset data, double negligible) {
    this.negligible = negligible;
    features = data.features;
    labels = features.labels();
    usedPairs =
        Arrays.stream(data.usedTransitionSlots())
            .filter(slot -> slot < features.startSlot())
            .toArray();
    lattice = new Lattice(labels);
    singles = new double[labels];
    pairs = new double[(labels + 1) * labels];
  }

  /** Returns the loss, and gives the gradient to the sink if there is one. */
  public double loss(Example example, double[] weights, @Nullable FeatureSink sink) {
    return loss(example, weights, sink, null);
  }

  /**
   * The same, with scores from elsewhere added to the states.
   *
   * @param outside [tokens][labels]: those scores; on return, the loss's gradient by them
   */
  public double loss(
      Example example, double[] weights, @Nullable FeatureSink sink, double @Nullable [] outside) {
    features.score(example.observations, weights, lattice);
    byState = outside;
    for (int i = 0; outside != null && i < lattice.length() * labels; i++) {
      lattice.states()[i] += outside[i];
      outside[i] = 0;
    }
    if (example.isFullyLabelled()) {
      return example.weight
          * (expect(example, example.labels, example.weight, sink) - lattice.score(example.labels));
    }
    double free = expect(example, null, example.weight, sink);
    example.constrain(lattice);
    return example.weight * (free - expect(example, null, -example.weight, sink));
  }

  /**
   * Gives the expected counts alone, and returns log Z, both times the example's weight.
   *
   * @param constrained whether to keep to the paths that fit the known labels
   */
  public double expectCounts(
      Example example, double[] weights, boolean constrained, FeatureSink sink) {
    features.score(example.observations, weights, lattice);
    byState = null;
    if (constrained) {
      example.constrain(lattice);
    }
    return example.weight * expect(example, null, example.weight, sink);
  }

  /** Gives factor * (the lattice's expected counts - those along gold); returns log Z. */
  private double expect(
      Example example, int @Nullable [] gold, double factor, @Nullable FeatureSink sink) {
    Marginals marginals = forwardBackward.run(lattice);
    if (sink == null) {
      return marginals.logZ();
    }
    Observations seen = example.observations;
    Arrays.fill(pairs, 0);
    boolean any = false;
    for (int t = 0; t < seen.length(); t++) {
      double largest = 0;
      for (int label = 0; label < labels; label++) {
        singles[label] = marginals.single(t, label) - (gold != null && gold[t] == label ? 1 : 0);
        largest = Math.abs(singles[label]) > largest ? Math.abs(singles[label]) : largest;
      }
      for (int label = 0; byState != null && label < labels; label++) {
        byState[t * labels + label] += factor * singles[label];
      }
      if (t == 0) {
        System.arraycopy(singles, 0, pairs, features.startSlot(), labels);
      }
      if (largest > negligible) {
        any = true;
        give(features.states(), seen.states(), t, singles, factor, sink);
      }
    }
    if (any) {
      giveTransitions(seen, marginals, gold, factor, sink);
    }
    return marginals.logZ();
  }

  private void giveTransitions(
      Observations seen,
      Marginals marginals,
      int @Nullable [] gold,
      double factor,
      FeatureSink sink) {
    if (seen.sharesTransitions()) {
      marginals.sumPairs(pairs);
      for (int t = 1; gold != null && t < gold.length; t++) {
        pairs[gold[t - 1] * labels + gold[t]]--;
      }
    }
    give(features.transitions(), seen.transitions(), 0, pairs, factor, sink);
    for (int t = 1; t < seen.transitions().length(); t++) {
      Arrays.fill(pairs, 0);
      for (int slot : usedPairs) {
        pairs[slot] = marginals.pair(t, slot / labels, slot % labels);
      }
      if (gold != null) {
        pairs[gold[t - 1] * labels + gold[t]]--;
      }
      give(features.transitions(), seen.transitions(), t, pairs, factor, sink);
    }
  }

  private void give(
      FeatureTable table,
      Firings firings,
      int t,
      double[] bySlot,
      double factor,
      FeatureSink sink) {
    for (int f = firings.start(t); f < firings.end(t); f++) {
      int observation = firings.id(f);
      double scale = factor * firings.value(f);
      if (scale == 0) {
        continue;
      }
      for (int k = table.first(observation), end = table.end(observation); k < end; k++) {
        double term = bySlot[table.slot(k)];
        if (Math.abs(term) > negligible) {
          sink.add(k, scale * term);
        }
      }
    }
  }
}
