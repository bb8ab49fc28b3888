package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Scores each pair of l1 and l2 on held-out data: the dev set, or each fold of the corpus. */
final class Tuning {
  private Tuning() {}

  static List<Outcome.Trial> run(
      Training training, Settings settings, Task task, Workers workers, Progress progress)
      throws IOException {
    List<Penalty> grid = settings.penalties();
    int folds = Objects.requireNonNullElse(settings.folds, 1);
    List<Labelled> all = task.sentences();
    if (folds > all.size()) {
      throw new IllegalArgumentException(
          "--folds " + folds + " needs at least as many sentences, and there are " + all.size());
    }
    double[][] scores = new double[grid.size()][folds];
    for (int fold = 0; fold < folds; fold++) {
      // Unbroken blocks: neighbouring sentences share a document, and would flatter the score.
      List<Labelled> kept = new ArrayList<>(all);
      List<Labelled> heldOut = task.dev();
      if (folds > 1) {
        List<Labelled> block =
            kept.subList(
                (int) ((long) all.size() * fold / folds),
                (int) ((long) all.size() * (fold + 1) / folds));
        heldOut = List.copyOf(block);
        block.clear();
      }
      Task rest = task.with(kept, task.others());
      Dataset data = training.encode(rest);
      HeldOut judge = new HeldOut(data, heldOut, workers);
      for (int i = 0; i < grid.size(); i++) {
        Fit fit = training.fit(training.problem(data, grid.get(i)), rest, null);
        scores[i][fold] = judge.score(fit.weights, fit.network);
        progress.note(
            "%s, l1 %s, l2 %s: %.2f",
            folds > 1 ? "Fold " + (fold + 1) + " of " + folds : "Dev",
            grid.get(i).l1(),
            grid.get(i).l2(),
            scores[i][fold]);
      }
    }
    List<Outcome.Trial> trials = new ArrayList<>();
    for (int i = 0; i < grid.size(); i++) {
      double mean = Arrays.stream(scores[i]).average().orElseThrow();
      double squares = Arrays.stream(scores[i]).map(score -> (score - mean) * (score - mean)).sum();
      trials.add(
          new Outcome.Trial(
              grid.get(i).l1(),
              grid.get(i).l2(),
              mean,
              Math.sqrt(squares / Math.max(1, folds - 1))));
    }
    return trials;
  }
}
