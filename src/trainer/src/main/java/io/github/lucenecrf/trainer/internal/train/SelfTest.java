package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Scores a small corpus on itself, by models that are trained without the part that they label. */
final class SelfTest {
  private static final int FOLDS = 5;

  /**
   * Sentences are dealt out in runs, since neighbours share their names. A few runs to a fold
   * spread a sorted corpus.
   */
  private static final int RUNS = 4 * FOLDS;

  private SelfTest() {}

  /** Null if there are too few different sentences. A slow method is tried on one fold alone. */
  static Outcome.@Nullable Score run(
      Training training,
      Settings settings,
      Task task,
      Penalty penalty,
      Workers workers,
      Progress progress)
      throws IOException {
    List<Labelled> all = task.sentences();
    Map<List<String>, Integer> folds = new HashMap<>(); // a sentence that repeats is in one fold
    for (int i = 0; i < all.size(); i++) {
      folds.putIfAbsent(
          all.get(i).sentence().column(0),
          (int) ((long) i * Math.min(RUNS, all.size()) / all.size()) % FOLDS);
    }
    if (folds.size() < 2 * FOLDS || Set.copyOf(folds.values()).size() < FOLDS) {
      progress.note("There are too few different sentences for a held-out score");
      return null;
    }
    progress.note(
        "Training again on parts of the corpus, for a held-out score; --no-score skips this");
    int tried = settings.algorithm.isOnline() && !settings.isNeural() ? FOLDS : 1;
    Evaluation evaluation = new Evaluation(false);
    int scored = 0;
    for (int fold = 0; fold < tried; fold++) {
      Integer current = fold;
      Predicate<Labelled> heldOut = s -> current.equals(folds.get(s.sentence().column(0)));
      Task rest = task.with(all.stream().filter(heldOut.negate()).toList(), task.others());
      List<Labelled> test = all.stream().filter(heldOut).toList();
      Dataset data = training.encode(rest);
      Fit fit = training.fit(training.problem(data, penalty), rest, null);
      new HeldOut(data, test, workers)
          .addTo(evaluation, fit.weights, fit.network, training.gate(rest));
      scored += test.size();
    }
    return new Outcome.Score(
        String.format(
            Locale.ROOT,
            "%,d sentences, each labelled by a model that was trained without its fifth of the corpus",
            scored),
        evaluation);
  }
}
