package io.github.lucenecrf.trainer.internal.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestDescent {
  /** The sum of a[k] * (w[k] - c[k])^2, whose penalised minimum has a closed form. */
  private static final class Bowl implements Objective {
    final double[] a = new Random(1).doubles(40, 0.01, 30).toArray();
    final double[] c = new Random(2).doubles(40, -1, 1).toArray();

    @Override
    public int dimension() {
      return a.length;
    }

    @Override
    public double evaluate(double[] w, double[] gradient) {
      Arrays.setAll(gradient, k -> 2 * a[k] * (w[k] - c[k]));
      return IntStream.range(0, a.length)
          .mapToDouble(k -> a[k] * (w[k] - c[k]) * (w[k] - c[k]))
          .sum();
    }

    @Override
    public double[] frequencies() {
      return a;
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "8, 0", "8, 0.5", "1000, 0"})
  void findsThePenalisedMinimumWithExactZeros(double l1, double l2) {
    Bowl bowl = new Bowl();
    double[] w = new double[bowl.dimension()];
    try (Workers workers = new Workers(2)) {
      new Descent(bowl, new Penalty(l1, l2), new Lbfgs(bowl, workers), workers)
          .minimize(w, (iteration, loss, at) -> iteration < 500);
    }
    for (int k = 0; k < w.length; k++) {
      double expected =
          Math.signum(bowl.c[k])
              * Math.max(0, 2 * bowl.a[k] * Math.abs(bowl.c[k]) - l1)
              / (2 * (bowl.a[k] + l2));
      assertEquals(expected, w[k] + 0.0 * expected, expected == 0 ? Double.MIN_VALUE : 1e-6);
    }
  }

  @Test
  void aSlowStartDoesNotStopTraining() {
    Convergence convergence = new Convergence(1e-3);
    for (int iteration = 0; iteration < 10; iteration++) {
      assertFalse(convergence.reached(1000));
    }
    assertTrue(convergence.reached(1000));
  }
}
