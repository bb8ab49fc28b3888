package io.github.lucenecrf.trainer.internal.objective;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.Paths;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Datasets;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestLikelihood {
  private static final String STATES =
      "U\nU0:%x[0,0]\nU1:%x[0,0,shape]\nU:%x[-1,0]\nU:%x[1,0]\nU2:%x[-1,0]/%x[0,0]\n";

  @ParameterizedTest
  @CsvSource({
    "B, SEEN, PAD, false", "B, ALL, SKIP, false", "'B\nB', SEEN, SKIP, false",
        "'B\nB1:%x[0,0]', SEEN, PAD, false",
    "'B1:%x[-1,0]', ALL, SKIP, false", "'', SEEN, PAD, false", "B, SEEN, PAD, true",
        "'B1:%x[0,0]', SEEN, PAD, true",
    "'U3:%x[0,0]%value[0,1]\nB3:%value[-1,1]', SEEN, PAD, false"
  })
  void gradientEqualsFiniteDifferencesAndLossEqualsEnumeration(
      String more, Pairs pairs, Boundary boundary, boolean partial) {
    Dataset data =
        Datasets.of(STATES + more, boundary, pairs, Datasets.random(12, more.length(), partial));
    double[] weights = Datasets.weights(data, 1);
    double expected = 0;
    for (Example example : data.examples) {
      Predicate<int[]> fits =
          path ->
              IntStream.range(0, path.length)
                  .allMatch(
                      t ->
                          example.candidates(t).length == 0
                              || Arrays.stream(example.candidates(t)).anyMatch(y -> y == path[t]));
      expected -=
          example.weight
              * Math.log(Paths.probability(Datasets.lattice(data, example, weights), fits));
    }
    try (Workers workers = new Workers(1)) {
      for (Objective objective :
          List.of(new Likelihood(data, workers), BundledLikelihood.of(data, workers))) {
        assertEquals(expected, objective.evaluate(weights, new double[weights.length]), 1e-9);
        assertGradient(objective, weights);
      }
    }
  }

  private static void assertGradient(Objective objective, double[] weights) {
    double[] gradient = new double[weights.length];
    double[] unused = new double[weights.length];
    objective.evaluate(weights, gradient);
    for (int k = 0; k < weights.length; k++) {
      double[] moved = weights.clone();
      moved[k] += 1e-5;
      double above = objective.evaluate(moved, unused);
      moved[k] -= 2e-5;
      assertEquals((above - objective.evaluate(moved, unused)) / 2e-5, gradient[k], 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "B, 1",
    "B, 25",
    "B, 400",
    "'B\nB1:%x[0,0]', 1",
    "'B\nB1:%x[0,0]', 25",
    "'B\nB1:%x[0,0]', 400"
  })
  void bundlesAndThreadsChangeNothing(String transitions, double spread) {
    Dataset data =
        Datasets.of(STATES + transitions, Boundary.PAD, Pairs.SEEN, Datasets.random(600, 2, false));
    assertTrue(
        Bundler.bundle(data, data.sharesTransitions()).rounds.size() > 1,
        "bundles of bundles are exercised");
    double[] weights = Datasets.weights(data, spread);
    double[][] gradients = new double[3][weights.length];
    try (Workers one = new Workers(1);
        Workers three = new Workers(3)) {
      double plain = new Likelihood(data, three).evaluate(weights, gradients[0]);
      double bundled = BundledLikelihood.of(data, one).evaluate(weights, gradients[1]);
      assertEquals(plain, bundled, 1e-9 * plain);
      assertArrayEquals(gradients[0], gradients[1], 1e-7);
      assertEquals(bundled, BundledLikelihood.of(data, three).evaluate(weights, gradients[2]));
      assertArrayEquals(gradients[1], gradients[2]);
    }
  }
}
