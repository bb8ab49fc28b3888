package io.github.lucenecrf.internal.neural;

/**
 * The network's one matrix operation, in loops that the JIT vectorises; the Vector API is no
 * faster. Each row is an array of its own, because the JIT takes only loops that index all arrays
 * alike.
 */
public final class Kernel {
  private Kernel() {}

  /** out += the sum over i below count of factors[i] * rows[i], taken four rows at a time. */
  public static void addRows(float[] factors, float[][] rows, int count, float[] out) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      addFour(
          factors[i],
          rows[i],
          factors[i + 1],
          rows[i + 1],
          factors[i + 2],
          rows[i + 2],
          factors[i + 3],
          rows[i + 3],
          out);
    }
    for (; i < count; i++) {
      addOne(factors[i], rows[i], out);
    }
  }

  private static void addFour(
      float a,
      float[] as,
      float b,
      float[] bs,
      float c,
      float[] cs,
      float d,
      float[] ds,
      float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] += (a * as[j] + b * bs[j]) + (c * cs[j] + d * ds[j]);
    }
  }

  private static void addOne(float factor, float[] row, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] += factor * row[j];
    }
  }
}
