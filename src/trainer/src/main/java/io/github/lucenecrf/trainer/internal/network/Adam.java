package io.github.lucenecrf.trainer.internal.network;

import java.util.List;

/**
 * Adam (Kingma and Ba 2015) on rows of weights. Each row counts its own steps, so one that a batch
 * does not touch needs no work.
 */
final class Adam {
  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.999f;
  private static final float EPSILON = 1e-6f;

  /** It keeps the averages from sinking to denormal numbers, which are slow. */
  private static final float TINY = 1e-20f;

  private final List<float[]> rows;
  private final float[][] means;
  private final float[][] squares;
  private final double[][] decayed; // [rows][2]: each decay to the power of the steps taken

  Adam(List<float[]> rows) {
    this.rows = rows;
    means = rows.stream().map(row -> new float[row.length]).toArray(float[][]::new);
    squares = rows.stream().map(row -> new float[row.length]).toArray(float[][]::new);
    decayed = rows.stream().map(row -> new double[] {1, 1}).toArray(double[][]::new);
  }

  /** Moves a row against {@code scale * gradient}. Threads may work on different rows. */
  void step(int row, float[] gradient, float scale, double rate) {
    decayed[row][0] = Math.max(TINY, decayed[row][0] * MEAN_DECAY);
    decayed[row][1] = Math.max(TINY, decayed[row][1] * SQUARE_DECAY);
    float stride = (float) (rate * Math.sqrt(1 - decayed[row][1]) / (1 - decayed[row][0]));
    float[] weights = rows.get(row);
    float[] mean = means[row];
    float[] square = squares[row];
    for (int j = 0; j < weights.length; j++) {
      mean[j] = MEAN_DECAY * mean[j] + (1 - MEAN_DECAY) * scale * gradient[j] + TINY;
    }
    for (int j = 0; j < weights.length; j++) {
      square[j] =
          SQUARE_DECAY * square[j]
              + (1 - SQUARE_DECAY) * scale * scale * gradient[j] * gradient[j]
              + TINY;
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] -= stride * mean[j] / ((float) Math.sqrt(square[j]) + EPSILON);
    }
  }
}
