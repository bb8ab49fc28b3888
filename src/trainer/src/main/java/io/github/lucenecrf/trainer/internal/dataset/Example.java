package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A training sequence: its observations, what is known of its labels, and how much it counts. */
public final class Example {
  /** In {@link #labels}: the label is not known exactly. */
  static final int OPEN = -1;

  public final Observations observations;
  public final double weight;

  /** [tokens]: a label id, or {@link #OPEN}. */
  public final int[] labels;

  /** [tokens][]: the possible labels; an empty list allows all. Null if every label is known. */
  private final int @Nullable [][] candidates;

  Example(Observations observations, int[][] candidates, double weight) {
    this.observations = observations;
    this.weight = weight;
    labels = Arrays.stream(candidates).mapToInt(ids -> ids.length == 1 ? ids[0] : OPEN).toArray();
    this.candidates = Arrays.stream(labels).anyMatch(label -> label == OPEN) ? candidates : null;
  }

  private Example(Example original, Observations observations) {
    this.observations = observations;
    weight = original.weight;
    labels = original.labels;
    candidates = original.candidates;
  }

  /**
   * A copy in which some tokens keep only their frequent observations, as an unknown word would.
   * The weights of shapes, affixes and lists then learn to do without the word itself.
   */
  public Example hidingRare(BitSet frequent, double share, Random random) {
    boolean[] hidden = new boolean[labels.length];
    for (int t = 0; t < hidden.length; t++) {
      hidden[t] = random.nextDouble() < share;
    }
    return new Example(
        this,
        new Observations(
            observations.states().keepingOnly(frequent, hidden), observations.transitions()));
  }

  /**
   * A copy in which each state observation fires with the probability {@code keep}, and that much
   * more strongly.
   */
  public Example thinned(double keep, RandomGenerator random) {
    return new Example(
        this,
        new Observations(
            observations.states().scaledBy(() -> random.nextDouble() < keep ? 1 / keep : 0),
            observations.transitions()));
  }

  public boolean isFullyLabelled() {
    return candidates == null;
  }

  /** The labels that a token may have; empty if it may have any. */
  public int[] candidates(int t) {
    return candidates == null ? new int[] {labels[t]} : candidates[t];
  }

  /** Forbids the labels that are known to be wrong. */
  public void constrain(Lattice lattice) {
    for (int t = 0; t < labels.length; t++) {
      if (candidates(t).length > 0) {
        lattice.allowOnly(t, candidates(t));
      }
    }
  }

  /** Gives each feature that fires along a path, with its value, once per firing. */
  public void forEachFeature(Features features, int[] path, int t, FeatureSink sink) {
    if (path[t] != OPEN) {
      visit(features.states(), observations.states(), t, path[t], sink);
      int previous = t == 0 ? features.labels() : path[t - 1];
      if (previous != OPEN) {
        int at = observations.sharesTransitions() ? 0 : t;
        visit(
            features.transitions(),
            observations.transitions(),
            at,
            previous * features.labels() + path[t],
            sink);
      }
    }
  }

  private static void visit(
      FeatureTable table, Firings firings, int t, int slot, FeatureSink sink) {
    for (int f = firings.start(t); f < firings.end(t); f++) {
      int k = table.find(firings.id(f), slot);
      if (k >= 0) {
        sink.add(k, firings.value(f));
      }
    }
  }
}
