package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.lattice.LabelMask;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Viterbi on integer costs, keeping only the labels that can still be on the best path (see {@link
 * Steps#slack}). That is usually one, and a step is then a single row addition. Going forward, the
 * path is exactly that of unpruned Viterbi, ties included. Written to be {@linkplain Specializer
 * specialised}.
 */
final class PrunedViterbi implements PathFinder {
  private static final @Nullable RowShape CONSTANT = Specializer.shapeOf(MethodHandles.lookup());
  private static final int LABEL_BITS = 0xFFFF;

  private final RowShape own;
  private final Steps steps;
  private final long[] zeros; // [rowSize]
  private final long[] delta; // [rowSize]

  // The live labels of step s are live[firstLive[s], firstLive[s + 1]), the cheapest first,
  // each as (its cost above the cheapest) << 16 | label.
  private int[] live;
  private int[] firstLive = new int[0];
  private boolean tied;

  PrunedViterbi(RowShape shape, Steps steps) {
    own = shape;
    this.steps = steps;
    live = new int[16 * shape.row() * Lanes.PER_WORD];
    zeros = new long[shape.row()];
    delta = new long[shape.row()];
  }

  private RowShape shape() {
    return CONSTANT != null ? CONSTANT : own;
  }

  @Override
  public boolean decode(
      long[] states, int at, int length, @Nullable LabelMask @Nullable [] masks, int[] path) {
    if (firstLive.length <= length) {
      firstLive = new int[2 * length + 1];
    }
    int first = steps.direction > 0 ? 0 : length - 1;
    advance(states, at, first, length, masks);
    // Back pointers are not stored: finding one again takes a look at the few live labels.
    tied = false;
    for (int s = length - 1, label = steps.labels; s >= 0; s--) {
      label = firstLive[s + 1] - firstLive[s] == 1 ? live[firstLive[s]] : bestBefore(s, label);
      path[first + s * steps.direction] = label;
    }
    return !tied;
  }

  // delta[s][j] = state[s][j] + min over live i of (delta[s - 1][i] + step[i][j])
  private void advance(
      long[] states, int origin, int t, int length, @Nullable LabelMask @Nullable [] masks) {
    int size = shape().row();
    long[] rows = steps.rows;
    long[] delta = this.delta;
    int[] live = this.live;
    int cheapest = steps.labels; // outside the sentence
    int others = 0; // the other live labels are live[others, end)
    int end = 0;
    for (int s = 0; s < length; s++, t += steps.direction) {
      if (live.length < end + size * Lanes.PER_WORD) {
        this.live = live = Arrays.copyOf(live, 2 * live.length);
      }
      LabelMask mask = masks == null ? null : masks[t];
      if (mask != null && mask.only != LabelMask.SEVERAL) { // all paths meet here
        cheapest = mask.only;
        live[end] = cheapest;
        others = ++end;
        firstLive[s + 1] = end;
        continue;
      }
      long[] entering = rows;
      int enteringAt = cheapest * size;
      for (int k = others; k < end; k++) {
        Rows.relax(
            rows, (live[k] & LABEL_BITS) * size, live[k] >> 16, entering, enteringAt, delta, size);
        entering = delta;
        enteringAt = 0;
      }
      int found =
          Rows.addAndFindCheapest(states, origin + t * size, entering, enteringAt, delta, size);
      if (mask != null) { // pruning holds for whichever label comes next, so it holds under masks
        mask.apply(delta);
        found = Rows.addAndFindCheapest(zeros, 0, delta, 0, delta, size);
      }
      cheapest = found & LABEL_BITS;
      live[end] = cheapest;
      others = end + 1;
      end =
          Rows.collectWithin(delta, found >> 16, steps.slack, cheapest * size, size, live, others);
      firstLive[s + 1] = end;
    }
  }

  /** The lowest of the labels of step s that lead most cheaply to the next, or outside. */
  private int bestBefore(int s, int next) {
    int best = Integer.MAX_VALUE;
    int second = Integer.MAX_VALUE;
    for (int k = firstLive[s]; k < firstLive[s + 1]; k++) {
      int label = live[k] & LABEL_BITS;
      int step =
          next == steps.labels
              ? steps.exits[label]
              : Lanes.get(steps.rows, label * shape().row(), next);
      int candidate = live[k] + (step << 16);
      second = Math.min(second, Math.max(best, candidate));
      best = Math.min(best, candidate);
    }
    tied |= best >> 16 == second >> 16;
    return best & LABEL_BITS;
  }
}
