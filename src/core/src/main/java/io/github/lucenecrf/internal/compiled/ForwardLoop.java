package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.lattice.LabelMask;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The loop of a {@link ForwardPass}, written to be {@linkplain Specializer specialised}. */
final class ForwardLoop implements ForwardPass {
  private static final @Nullable RowShape CONSTANT = Specializer.shapeOf(MethodHandles.lookup());

  private final RowShape own;

  ForwardLoop(RowShape shape) {
    own = shape;
  }

  // delta[t][j] = state[t][j] + min over live i of (delta[t - 1][i] + transition[i][j])
  @Override
  public void run(
      long[] states,
      int at,
      int length,
      @Nullable LabelMask @Nullable [] masks,
      PrunedViterbi into) {
    RowShape shape = CONSTANT != null ? CONSTANT : own;
    RowArithmetic arithmetic = shape.arithmetic();
    int size = shape.row();
    long[] rows = into.transitions.rows;
    long[] delta = into.delta;
    int[] live = into.live;
    int cheapest = into.transitions.labels; // the start symbol
    int others = 0; // the other live labels are live[others, end)
    int end = 0;
    for (int t = 0; t < length; t++, at += size) {
      long[] steps = rows;
      int stepsAt = cheapest * size;
      for (int k = others; k < end; k++) {
        arithmetic.relax(
            rows,
            (live[k] & PrunedViterbi.LABEL_BITS) * size,
            live[k] >> 16,
            steps,
            stepsAt,
            delta,
            size);
        steps = delta;
        stepsAt = 0;
      }
      int found = arithmetic.addAndFindCheapest(states, at, steps, stepsAt, delta, size);
      LabelMask mask = masks == null ? null : masks[t];
      if (mask != null) { // pruning holds for whichever label comes next, so it holds under masks
        mask.apply(delta);
        found = arithmetic.addAndFindCheapest(into.zeros, 0, delta, 0, delta, size);
      }
      if (live.length < end + size * Lanes.PER_WORD) {
        live = into.growLive();
      }
      cheapest = found & PrunedViterbi.LABEL_BITS;
      live[end] = cheapest;
      others = end + 1;
      end =
          arithmetic.collectWithin(
              delta, found >> 16, into.transitions.slack, cheapest * size, size, live, others);
      into.firstLive[t + 1] = end;
    }
  }
}
