package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Estimates the memory that training takes, and refuses what cannot fit before it starts. */
final class Footprint {
  /** Past this, training would take days even where it fitted in memory. */
  private static final long MAX_WEIGHTS = 100_000_000;

  private static final long HEAP = Runtime.getRuntime().maxMemory() >> 20;
  private static final String RAISE = "the heap is " + HEAP + " MB; JAVA_OPTS=-Xmx... raises it";

  private Footprint() {}

  /** Each thread holds tables of a sentence's tokens by all labels. */
  static void checkSentences(Settings settings, Task task) throws IOException {
    List<Sentence> longest =
        task.all().stream()
            .map(Labelled::sentence)
            .sorted(Comparator.comparingInt(s -> -s.length()))
            .limit(settings.threads)
            .toList();
    double labels = task.signature().labels().size();
    double tables = settings.algorithm.family == Algorithm.Family.MISTAKE_DRIVEN ? 1.5 : 5;
    double cells =
        tables * labels + (task.template().observesTransitions() ? 2 * labels * labels : 0);
    // A cell has 8 bytes, and a table is made a quarter longer than it must be.
    double bytes = 10 * cells * longest.stream().mapToLong(Sentence::length).sum();
    long needed = (long) (1.4 * bytes / (1 << 20)); // with room for the collector
    if (needed > HEAP) {
      throw longest
          .get(0)
          .fault(
              0,
              "a sentence of %,d tokens starts here, and with %,.0f labels training needs about %,d MB (%s). Put a blank line after each sentence, and mend any mistyped labels.",
              longest.get(0).length(),
              labels,
              needed,
              RAISE);
    }
  }

  static void checkWeights(Settings settings, Task task, long weights) {
    long needed = (long) (settings.algorithm.bytes(weights, settings.threads) / (1 << 20));
    if (weights == 0) {
      throw new IllegalArgumentException(
          "no feature fires on this corpus; check the template and --min-count");
    } else if (weights > MAX_WEIGHTS || needed > HEAP) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "this template and %d labels imply %,d weights, for which %s needs about %,d MB (%s). To change that: %s"
                  + "raise --min-count, use fewer labels, or drop template lines, above all B lines with macros.",
              task.signature().labels().size(),
              weights,
              settings.algorithm,
              needed,
              weights > MAX_WEIGHTS ? "the limit is 100 million weights" : RAISE,
              settings.algorithm == Algorithm.BFGS
                  ? "use --algorithm lbfgs, which finds the same optimum; or "
                  : settings.pairs != Pairs.SEEN ? "pass --pairs seen, " : ""));
    }
  }
}
