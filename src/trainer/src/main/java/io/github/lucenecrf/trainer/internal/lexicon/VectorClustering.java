package io.github.lucenecrf.trainer.internal.lexicon;

import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Word classes by k-means on the directions of word vectors. */
public final class VectorClustering {
  private static final int ROUNDS = 12;

  private final int size;
  private final float[] points; // [words][size], centred and of length 1
  private final float[][] centres; // [size][clusters], so that the inner loop is long
  private final int[] clusterOf; // [words]

  private VectorClustering(WordVectors vectors, int clusters) {
    size = vectors.size();
    points = vectors.values().clone();
    centres = new float[size][clusters];
    clusterOf = new int[vectors.words().size()];
    double[] mean = new double[size];
    for (int i = 0; i < points.length; i++) {
      mean[i % size] += (double) points[i] / clusterOf.length;
    }
    for (int at = 0; at < points.length; at += size) {
      double square = 1e-30;
      for (int d = 0; d < size; d++) {
        points[at + d] -= (float) mean[d];
        square += points[at + d] * points[at + d];
      }
      for (int d = 0; d < size; d++) {
        points[at + d] /= (float) Math.sqrt(square);
      }
    }
    for (int c = 0; c < clusters; c++) {
      for (int d = 0; d < size; d++) {
        centres[d][c] = points[(int) ((long) c * clusterOf.length / clusters) * size + d];
      }
    }
  }

  /** Returns each word's cluster. Of words that differ only in case, the first counts. */
  public static Map<String, String> run(WordVectors vectors, int clusters) {
    VectorClustering means = new VectorClustering(vectors, clusters);
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      for (int round = 0; round < ROUNDS; round++) {
        workers.forEach(means.clusterOf.length, 256, (worker, word) -> means.assign(word));
        means.moveCentres();
      }
    }
    Map<String, String> entries = new HashMap<>();
    for (int word = 0; word < means.clusterOf.length; word++) {
      entries.putIfAbsent(
          View.KEY.of(vectors.words().get(word)), String.valueOf(means.clusterOf[word]));
    }
    return entries;
  }

  private void assign(int word) {
    float[] cosines = new float[centres[0].length];
    for (int d = 0; d < size; d++) {
      float value = points[word * size + d];
      float[] row = centres[d];
      for (int c = 0; c < cosines.length; c++) {
        cosines[c] += value * row[c];
      }
    }
    int best = 0;
    for (int c = 1; c < cosines.length; c++) {
      best = cosines[c] > cosines[best] ? c : best;
    }
    clusterOf[word] = best;
  }

  private void moveCentres() {
    double[][] sums = new double[centres[0].length][size];
    for (int i = 0; i < points.length; i++) {
      sums[clusterOf[i / size]][i % size] += points[i];
    }
    for (int c = 0; c < sums.length; c++) {
      double length =
          Math.sqrt(1e-30 + Arrays.stream(sums[c]).map(x -> x * x).reduce(0, Double::sum));
      for (int d = 0; d < size; d++) {
        centres[d][c] = (float) (sums[c][d] / length);
      }
    }
  }
}
