package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.objective.SentenceGradient;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@link IterativeScaling} with each sentence's own feature total T(x). Expected counts are kept
 * apart by total, so a feature that occurs in short sentences can take longer steps.
 */
public record AlgorithmT(Problem problem) implements Learner {
  /** The expected counts in the sentences that share a total. */
  private static final class Group {
    final double total;
    final List<Example> examples = new ArrayList<>();
    int[] indexes = new int[0];
    double[] expected = new double[0];
    double logZ;

    Group(double total) {
      this.total = total;
    }

    void expect(double[] weights, SentenceGradient workspace, SparseSum sum) {
      logZ =
          examples.stream()
              .mapToDouble(example -> workspace.expectCounts(example, weights, false, sum))
              .sum();
      indexes = IntStream.range(0, sum.size()).map(sum::index).toArray();
      expected = IntStream.range(0, sum.size()).mapToDouble(sum::value).toArray();
      sum.clear();
    }
  }

  @Override
  public double[] learn(Monitor monitor) {
    Dataset data = problem.data();
    double[] totals = IterativeScaling.totals(data);
    Map<Double, Group> byTotal = new TreeMap<>();
    for (int i = 0; i < totals.length; i++) {
      byTotal.computeIfAbsent(totals[i], Group::new).examples.add(data.examples.get(i));
    }
    List<Group> groups = List.copyOf(byTotal.values());
    double[] weights = data.base.clone();
    double[] observed = data.observedCounts();
    int team = problem.workers().count();
    List<SentenceGradient> workspaces =
        Stream.generate(() -> new SentenceGradient(data, 0)).limit(team).toList();
    List<SparseSum> sums =
        Stream.generate(() -> new SparseSum(weights.length)).limit(team).toList();
    for (int iteration = 0; ; iteration++) {
      problem
          .workers()
          .forEach(
              groups.size(),
              (worker, g) ->
                  groups.get(g).expect(weights, workspaces.get(worker), sums.get(worker)));
      double gold =
          IntStream.range(0, weights.length).mapToDouble(k -> weights[k] * observed[k]).sum();
      double loss =
          groups.stream().mapToDouble(group -> group.logZ).sum()
              - gold
              + problem.penaltyOf(weights);
      if (!monitor.proceed(iteration, loss, weights)) {
        return weights;
      }
      update(groups, observed, weights);
    }
  }

  /** Sorts the groups' counts by weight, and solves each weight's equation. */
  private void update(List<Group> groups, double[] observed, double[] weights) {
    int[] first = new int[weights.length + 1];
    groups.forEach(group -> Arrays.stream(group.indexes).forEach(k -> first[k + 1]++));
    for (int k = 0; k < weights.length; k++) {
      first[k + 1] += first[k];
    }
    double[] expected = new double[first[weights.length]];
    double[] totals = new double[expected.length];
    int[] next = first.clone();
    for (Group group : groups) {
      for (int i = 0; i < group.indexes.length; i++) {
        int at = next[group.indexes[i]]++;
        expected[at] = group.expected[i];
        totals[at] = group.total;
      }
    }
    double[] base = problem.data().base;
    problem
        .workers()
        .forEach(
            weights.length,
            1 << 10,
            (worker, k) ->
                weights[k] +=
                    IterativeScaling.step(
                        expected,
                        totals,
                        first[k],
                        first[k + 1],
                        observed[k],
                        weights[k] - base[k],
                        problem.penalty().l2()));
  }
}
