package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.dataset.FeatureSink;
import java.util.Arrays;

/** One sentence's gradient, waiting for its turn. */
public final class Terms implements FeatureSink {
  public int[] indexes = new int[256];
  public float[] terms = new float[256];
  public int size;
  public double loss;

  @Override
  public void add(int weight, double term) {
    if (size == indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * size);
      terms = Arrays.copyOf(terms, 2 * size);
    }
    indexes[size] = weight;
    terms[size++] = (float) term;
  }
}
