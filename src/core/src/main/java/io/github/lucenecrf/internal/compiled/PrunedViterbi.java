package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.lattice.LabelMask;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Viterbi on integer costs, keeping only the labels that can still be on the best path (see {@link
 * TransitionCosts#slack}). That is usually one, and a step is then a single row addition. The path
 * is exactly that of unpruned Viterbi, ties included.
 */
final class PrunedViterbi {
  static final int LABEL_BITS = 0xFFFF;

  private final ForwardPass forward;
  final TransitionCosts transitions;
  final long[] zeros; // [rowSize]
  final long[] delta; // [rowSize]

  // The live labels of position t are live[firstLive[t], firstLive[t + 1]), the cheapest first,
  // each as (its cost above the cheapest) << 16 | label.
  int[] live;
  int[] firstLive = new int[0];

  PrunedViterbi(TransitionCosts transitions, ForwardPass forward) {
    this.transitions = transitions;
    this.forward = forward;
    this.live = new int[16 * transitions.rowSize * Lanes.PER_WORD];
    this.zeros = new long[transitions.rowSize];
    this.delta = new long[transitions.rowSize];
  }

  /** Decodes {@code length} rows of state costs, the first at {@code states[at]}. */
  void decode(
      long[] states, int at, int length, @Nullable LabelMask @Nullable [] masks, int[] path) {
    if (firstLive.length <= length) {
      firstLive = new int[2 * length + 1];
    }
    forward.run(states, at, length, masks, this);
    // Back pointers are not stored: finding one again takes a look at the few live labels.
    for (int t = length - 1; t >= 0; t--) {
      boolean settled = t == length - 1 || firstLive[t + 1] - firstLive[t] == 1;
      path[t] = settled ? live[firstLive[t]] : bestBefore(t, path[t + 1]);
    }
  }

  int[] growLive() {
    live = Arrays.copyOf(live, 2 * live.length);
    return live;
  }

  private int bestBefore(int t, int next) {
    int best = Integer.MAX_VALUE;
    for (int k = firstLive[t]; k < firstLive[t + 1]; k++) {
      best = Math.min(best, live[k] + (transitions.cost(live[k] & LABEL_BITS, next) << 16));
    }
    return best & LABEL_BITS;
  }
}
