package io.github.lucenecrf.trainer.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.Paths;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Datasets;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.optimize.DenseBfgs;
import io.github.lucenecrf.trainer.internal.optimize.GradientStep;
import io.github.lucenecrf.trainer.internal.optimize.Lbfgs;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestLearners {
  private static final String TEMPLATE = "U:%x[0,0]\nB";
  private static final Method LBFGS = TestLearners::lbfgs;
  private static final Method SGD = AdaGrad::new;
  private static final Method IIS_S = AlgorithmS::new;
  private static final Method IIS_T = AlgorithmT::new;

  private interface Method extends Function<Problem, Learner> {}

  private static Learner lbfgs(Problem problem) {
    return new BatchLearner(problem, Lbfgs::new);
  }

  static Stream<Named<Method>> likelihoodMethods() {
    return Stream.of(
        Named.of("lbfgs", LBFGS),
        Named.of("bfgs", problem -> new BatchLearner(problem, DenseBfgs::new)),
        Named.of(
            "gd", problem -> new BatchLearner(problem, (objective, workers) -> new GradientStep())),
        Named.of("sgd", SGD),
        Named.of("iis-s", IIS_S),
        Named.of("iis-t", IIS_T));
  }

  private static double optimum(Method method, Dataset data, Penalty penalty) {
    try (Workers workers = new Workers(1)) {
      return new Problem(data, penalty, 0, 1, workers)
          .loss(Datasets.learn(method, data, penalty, 6000, new ArrayList<>()));
    }
  }

  @ParameterizedTest
  @MethodSource("likelihoodMethods")
  void reachesTheSameOptimum(Method method) {
    Dataset data =
        Datasets.of(
            TEMPLATE + "\nB1:%x[0,0]", Boundary.PAD, Pairs.SEEN, Datasets.random(40, 1, false));
    boolean takesL1 = !(method == IIS_S || method == IIS_T);
    for (Penalty penalty : List.of(new Penalty(0, 0.5), new Penalty(takesL1 ? 0.4 : 0, 0.2))) {
      double best = optimum(LBFGS, data, penalty);
      assertEquals(best, optimum(method, data, penalty), best * (method == SGD ? 1e-3 : 1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("likelihoodMethods")
  void recoversAKnownModelFromItsSamples(Method method) {
    List<Labelled> inputs = Datasets.random(3000, 4, false);
    Dataset truth = Datasets.of(TEMPLATE, Boundary.PAD, Pairs.ALL, inputs);
    double[] known = Datasets.weights(truth, 0.8);
    Random random = new Random(5);
    List<Labelled> samples = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      int[] path = new int[inputs.get(i).sentence().length()];
      new ForwardBackward()
          .run(Datasets.lattice(truth, truth.examples.get(i), known))
          .sample(random::nextDouble, path);
      samples.add(
          new Labelled(
              inputs
                  .get(i)
                  .sentence()
                  .withColumn(2, Arrays.stream(path).mapToObj(String::valueOf).toList()),
              1,
              false));
    }
    Dataset data = Datasets.of(TEMPLATE, Boundary.PAD, Pairs.ALL, samples);
    double[] learnt =
        Datasets.learn(
            method, data, new Penalty(0, 0.01), method == SGD ? 20 : 120, new ArrayList<>());
    for (Example example : data.examples.subList(0, 30)) {
      Lattice expected = Datasets.lattice(data, example, known);
      Lattice actual = Datasets.lattice(data, example, learnt);
      double expectedLogZ = Paths.logZ(expected);
      double actualLogZ = Paths.logZ(actual);
      double distance =
          Paths.all(expected.length(), 3).stream()
                  .mapToDouble(
                      path ->
                          Math.abs(
                              Math.exp(expected.score(path) - expectedLogZ)
                                  - Math.exp(actual.score(path) - actualLogZ)))
                  .sum()
              / 2;
      assertTrue(distance < 0.07, "total variation " + distance);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void iterativeScalingNeverLowersTheLikelihood(double l2) {
    Dataset data =
        Datasets.of(
            TEMPLATE + "\nU1:%x[-1,0]/%x[0,0]",
            Boundary.PAD,
            Pairs.ALL,
            Datasets.random(30, 2, false));
    for (Method method : List.of(IIS_S, IIS_T)) {
      assertAlwaysFalls(method, data, new Penalty(0, l2));
    }
  }

  @Test
  void baumWelchNeverLowersTheLikelihood() {
    assertAlwaysFalls(
        Hmm::new,
        Datasets.of(Hmm.TEMPLATE, Boundary.PAD, Pairs.ALL, Datasets.random(60, 3, true)),
        new Penalty(0, 0));
  }

  private static void assertAlwaysFalls(Method method, Dataset data, Penalty penalty) {
    List<Double> losses = new ArrayList<>();
    Datasets.learn(method, data, penalty, 100, losses);
    for (int i = 1; i <= 100; i++) {
      assertTrue(losses.get(i) <= losses.get(i - 1) + 1e-9, "iteration " + i + " of " + losses);
    }
    assertTrue(losses.get(100) < losses.get(0) - 1, losses.toString());
  }

  @Test
  void anHmmsCrfFormGivesItsOwnPosteriors() {
    List<Labelled> corpus =
        Stream.of("aab 001", "bc 12", "ab 01", "ca 21")
            .map(s -> Stream.of(s.split(" ")).map(part -> List.of(part.split(""))).toList())
            .map(columns -> new Labelled(Sentence.of("test", 1, columns), 1, false))
            .toList();
    Dataset data = Datasets.of(Hmm.TEMPLATE, Boundary.PAD, Pairs.ALL, corpus);
    double[] weights = Datasets.learn(Hmm::new, data, new Penalty(0, 0), 5, new ArrayList<>());
    // Counted by hand. Rows are labels, then the start; emission columns are a, b, c and unseen.
    double[][] moves =
        smooth(new double[][] {{1, 2, 0}, {0, 0, 1}, {0, 1, 0}, {2, 1, 1}}, 0.1, 0.1, 0.1, 0.1);
    double[][] emits =
        smooth(
            new double[][] {{3, 0, 0, 0}, {1, 3, 0, 0}, {0, 0, 2, 0}}, 0.1 / 4, 1.1 / 4, 0.1 / 4);
    int[] symbols = {0, 3, 1, 2};
    double total = 0;
    double[][] joint = new double[4][3];
    for (int[] path : Paths.all(4, 3)) {
      double p =
          IntStream.range(0, 4)
              .mapToDouble(
                  t -> moves[t == 0 ? 3 : path[t - 1]][path[t]] * emits[path[t]][symbols[t]])
              .reduce(1, (a, b) -> a * b);
      total += p;
      IntStream.range(0, 4).forEach(t -> joint[t][path[t]] += p);
    }
    Lattice lattice = new Lattice(3);
    data.features.score(
        data.features
            .newObserver(data.template)
            .observe(new TokenColumn[] {TokenColumn.of(List.of("a", "new", "b", "c"))}),
        weights,
        lattice);
    Marginals marginals = new ForwardBackward().run(lattice);
    assertEquals(Math.log(total), marginals.logZ(), 1e-12);
    for (int cell = 0; cell < 12; cell++) {
      assertEquals(joint[cell / 3][cell % 3] / total, marginals.single(cell / 3, cell % 3), 1e-12);
    }
  }

  private static double[][] smooth(double[][] counts, double... pseudoCounts) {
    return IntStream.range(0, counts.length)
        .mapToObj(
            i ->
                Arrays.stream(counts[i])
                    .map(
                        c ->
                            (c + pseudoCounts[i])
                                / (Arrays.stream(counts[i]).sum()
                                    + pseudoCounts[i] * counts[i].length))
                    .toArray())
        .toArray(double[][]::new);
  }
}
