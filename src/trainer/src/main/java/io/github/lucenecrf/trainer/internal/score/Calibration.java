package io.github.lucenecrf.trainer.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often predictions are right, by how sure the model was: ten equal bins of confidence. */
public final class Calibration {
  private static final int BINS = 10;

  /** A bin's predictions: their number, their mean confidence, and the share that are right. */
  public record Bin(long count, double confidence, double accuracy) {}

  private final long[] counts = new long[BINS];
  private final double[] confidences = new double[BINS];
  private final double[] right = new double[BINS];

  public void add(double confidence, boolean correct) {
    int bin = Math.min(BINS - 1, (int) (confidence * BINS));
    counts[bin]++;
    confidences[bin] += confidence;
    right[bin] += correct ? 1 : 0;
  }

  /** The bins that are not empty. */
  public List<Bin> bins() {
    return IntStream.range(0, BINS)
        .filter(b -> counts[b] > 0)
        .mapToObj(b -> new Bin(counts[b], confidences[b] / counts[b], right[b] / counts[b]))
        .toList();
  }

  /**
   * The expected calibration error, in percent: the mean difference between confidence and
   * accuracy.
   */
  public double error() {
    return 100
        * IntStream.range(0, BINS).mapToDouble(b -> Math.abs(confidences[b] - right[b])).sum()
        / Math.max(1, Arrays.stream(counts).sum());
  }
}
