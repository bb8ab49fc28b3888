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
  private static final int LABEL_BITS = 0xFFFF;

  private final TransitionCosts transitions;
  private final RowArithmetic arithmetic;
  private final long[] zeros; // [rowSize]
  private final long[] delta; // [rowSize]

  // The live labels of position t are live[firstLive[t], firstLive[t + 1]), the cheapest first,
  // each as (its cost above the cheapest) << 16 | label.
  private int[] live;
  private int[] firstLive = new int[0];

  PrunedViterbi(TransitionCosts transitions, RowArithmetic arithmetic) {
    this.transitions = transitions;
    this.arithmetic = arithmetic;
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
    forward(states, at, length, masks);
    // Back pointers are not stored: finding one again takes a look at the few live labels.
    for (int t = length - 1; t >= 0; t--) {
      boolean settled = t == length - 1 || firstLive[t + 1] - firstLive[t] == 1;
      path[t] = settled ? live[firstLive[t]] : bestBefore(t, path[t + 1]);
    }
  }

  // delta[t][j] = state[t][j] + min over live i of (delta[t - 1][i] + transition[i][j])
  private void forward(long[] states, int at, int length, @Nullable LabelMask @Nullable [] masks) {
    int size = transitions.rowSize;
    long[] rows = transitions.rows;
    long[] delta = this.delta;
    int[] live = this.live;
    int cheapest = transitions.labels; // the start symbol
    int others = 0; // the other live labels are live[others, end)
    int end = 0;
    for (int t = 0; t < length; t++, at += size) {
      long[] steps = rows;
      int stepsAt = cheapest * size;
      for (int k = others; k < end; k++) {
        arithmetic.relax(
            rows, (live[k] & LABEL_BITS) * size, live[k] >> 16, steps, stepsAt, delta, size);
        steps = delta;
        stepsAt = 0;
      }
      int found = arithmetic.addAndFindCheapest(states, at, steps, stepsAt, delta, size);
      LabelMask mask = masks == null ? null : masks[t];
      if (mask != null) { // pruning holds for whichever label comes next, so it holds under masks
        mask.apply(delta);
        found = arithmetic.addAndFindCheapest(zeros, 0, delta, 0, delta, size);
      }
      if (live.length < end + size * Lanes.PER_WORD) {
        this.live = live = Arrays.copyOf(live, 2 * live.length);
      }
      cheapest = found & LABEL_BITS;
      live[end] = cheapest;
      others = end + 1;
      end =
          arithmetic.collectWithin(
              delta, found >> 16, transitions.slack, cheapest * size, size, live, others);
      firstLive[t + 1] = end;
    }
  }

  private int bestBefore(int t, int next) {
    int best = Integer.MAX_VALUE;
    for (int k = firstLive[t]; k < firstLive[t + 1]; k++) {
      best = Math.min(best, live[k] + (transitions.cost(live[k] & LABEL_BITS, next) << 16));
    }
    return best & LABEL_BITS;
  }
}
