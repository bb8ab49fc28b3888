package io.github.lucenecrf.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TestKernel {
  @Test
  void givesTheSumForAnyNumberOfRows() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      float[] factors = new float[random.nextInt(12)];
      float[] sum = new float[random.nextInt(70)];
      float[][] rows = new float[factors.length][sum.length];
      double[] exact = new double[sum.length];
      for (int i = 0; i < factors.length; i++) {
        factors[i] = (float) random.nextGaussian();
        for (int j = 0; j < sum.length; j++) {
          rows[i][j] = (float) random.nextGaussian();
          exact[j] += (double) factors[i] * rows[i][j];
        }
      }
      Kernel.addRows(factors, rows, factors.length, sum);
      IntStream.range(0, exact.length).forEach(j -> assertEquals(exact[j], sum[j], 1e-5));
    }
  }
}
