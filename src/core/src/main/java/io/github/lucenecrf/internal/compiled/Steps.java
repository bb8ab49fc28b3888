package io.github.lucenecrf.internal.compiled;

import java.util.stream.IntStream;

/**
 * The transitions as Viterbi meets them in one direction, and the bounds that let it prune exactly.
 */
final class Steps {
  /** 1 from the first word to the last, -1 from the last to the first. */
  final int direction;

  final int labels;

  /** [labels + 1][rowSize]: the cost of a step from a label, or from outside, to each label. */
  final long[] rows;

  /** [labels]: the cost of the step that leaves the sentence. */
  final int[] exits;

  /**
   * [labels][rowSize]: while b is the cheapest label, label i can still be on the best path only if
   * its cost is less than {@code slack[b][i]} above b's. Zero for b itself and for padding.
   */
  final long[] slack;

  /** Takes costs as [labels + 1][labels + 1], from a label to the next. The last is outside. */
  Steps(int[][] costs, int direction, int rowSize, int padding) {
    this.direction = direction;
    labels = costs.length - 1;
    rows = new long[(labels + 1) * rowSize];
    for (int i = 0; i <= labels; i++) {
      for (int j = 0; j < rowSize * Lanes.PER_WORD; j++) {
        Lanes.add(rows, i * rowSize, j, j < labels ? costs[i][j] : padding);
      }
    }
    exits = IntStream.range(0, labels).map(i -> costs[i][labels]).toArray();
    // slack[b][i] = 1 + max_j (cost[b][j] - cost[i][j]): the most that i can regain in one step.
    // The 1 keeps ties alive, so that they are broken as without pruning.
    slack = new long[labels * rowSize];
    for (int b = 0; b < labels; b++) {
      for (int i = 0; i < labels; i++) {
        int regain = 0;
        for (int j = 0; j <= labels; j++) {
          regain = Math.max(regain, costs[b][j] - costs[i][j]);
        }
        Lanes.add(slack, b * rowSize, i, i == b ? 0 : regain + 1);
      }
    }
  }

  /** The sum of the slack of all labels, while one is the cheapest. */
  long slackBeside(int label) {
    int row = label * (slack.length / labels);
    return IntStream.range(0, labels).mapToLong(other -> Lanes.get(slack, row, other)).sum();
  }
}
