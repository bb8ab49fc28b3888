package io.github.lucenecrf.internal.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TestKernel {
  @Test
  void bothFormsGiveTheSameBitsAndTheRightSum() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      float[] factors = new float[random.nextInt(12)];
      float[] scalar = new float[random.nextInt(70)];
      float[][] rows = new float[factors.length][scalar.length];
      double[] exact = new double[scalar.length];
      for (int i = 0; i < factors.length; i++) {
        factors[i] = (float) random.nextGaussian();
        for (int j = 0; j < scalar.length; j++) {
          rows[i][j] = (float) random.nextGaussian();
          exact[j] += (double) factors[i] * rows[i][j];
        }
      }
      float[] vector = scalar.clone();
      Kernel.scalar().addRows(factors, rows, factors.length, scalar);
      Kernel.vector().orElseThrow().addRows(factors, rows, factors.length, vector);
      assertArrayEquals(scalar, vector);
      IntStream.range(0, exact.length).forEach(j -> assertEquals(exact[j], scalar[j], 1e-5));
    }
  }

  @Test
  void bothFormsSquashToTheSameBitsAndTheRightValues() {
    float[] in = new float[6003];
    for (int j = 0; j < in.length; j++) {
      in[j] = j % 1000 == 0 ? (j - 3000) * 1e30f : (j - 3000) / 99f;
    }
    for (float gain : new float[] {Squash.SIGMOID, Squash.TANH}) {
      float[] scalar = new float[in.length];
      float[] vector = new float[in.length];
      Kernel.scalar().squash(gain, in, scalar, 0, in.length);
      Kernel.vector().orElseThrow().squash(gain, in, vector, 0, in.length);
      assertArrayEquals(scalar, vector);
      for (int j = 0; j < in.length; j++) {
        double exact = gain == Squash.TANH ? Math.tanh(in[j]) : 1 / (1 + Math.exp(-in[j]));
        assertEquals(exact, scalar[j], 3e-7);
      }
    }
  }
}
