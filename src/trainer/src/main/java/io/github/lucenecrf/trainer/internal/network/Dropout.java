package io.github.lucenecrf.trainer.internal.network;

import java.util.SplittableRandom;

/**
 * Factors that silence a share of the units, and strengthen the others to keep the sum (Srivastava
 * et al. 2014).
 */
record Dropout(double share, SplittableRandom random) {
  void draw(float[] factors) {
    int threshold = (int) (share * (1 << 16));
    float kept = (float) (1 / (1 - share));
    long bits = 0;
    for (int j = 0; j < factors.length; j++) {
      bits = j % 4 == 0 ? random.nextLong() : bits >>> 16;
      factors[j] = kept * (float) ((threshold - 1 - (char) bits) >>> 31);
    }
  }
}
