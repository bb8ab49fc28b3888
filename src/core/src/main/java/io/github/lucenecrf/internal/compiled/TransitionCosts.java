package io.github.lucenecrf.internal.compiled;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The transition matrix as costs, read in both directions. */
final class TransitionCosts {
  final int labels;
  final int rowSize;
  final Steps forward;

  /**
   * Null unless it prunes far more. It does so for entities: going forward, every B- label must be
   * kept in case an I- follows, but going backward it is known whether one does.
   */
  final @Nullable Steps backward;

  /** Takes scores as [labels + 1][labels], the start symbol's last. */
  TransitionCosts(double[] scores, int labels, int rowSize, CostScale scale) {
    this.labels = labels;
    this.rowSize = rowSize;
    double best = Arrays.stream(scores).max().orElseThrow();
    int[][] costs = new int[labels + 1][labels + 1];
    int[][] reversed = new int[labels + 1][labels + 1];
    for (int i = 0; i <= labels; i++) {
      for (int j = 0; j < labels; j++) {
        costs[i][j] = scale.cost(scores[i * labels + j] - best);
        reversed[j][i] = costs[i][j];
      }
    }
    forward = new Steps(costs, 1, rowSize, scale.padding());
    Steps back = new Steps(reversed, -1, rowSize, scale.padding());
    // The label that follows itself most readily is taken for the commonest.
    int usual =
        IntStream.range(0, labels).boxed().min(Comparator.comparing(i -> costs[i][i])).orElse(0);
    backward = 2 * back.slackBeside(usual) < forward.slackBeside(usual) ? back : null;
  }

  int cost(int previous, int label) {
    return Lanes.get(forward.rows, previous * rowSize, label);
  }
}
