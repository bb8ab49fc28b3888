package io.github.lucenecrf.trainer.internal.borrow;

import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Words that a model knows, in random order. They stand in for the text that it learnt from, which
 * it does not carry: a new type that is kept off them is kept off names in general, and must go by
 * its own words and contexts.
 */
public final class Rehearsal {
  private static final int SENTENCES = 2000;
  private static final int WORDS = 12;

  private Rehearsal() {}

  /**
   * Sentences in which each token has the partly known label {@code anyLabel}.
   *
   * @param avoided the words of the new spans, spelt as keys
   */
  public static List<Labelled> of(
      LinearModel model, Set<String> avoided, String anyLabel, double weight, long seed) {
    List<String> words =
        model.vocabulary().get(0).toList().stream()
            .filter(word -> !avoided.contains(View.KEY.of(word)))
            .toList();
    Random random = new Random(seed);
    List<Labelled> sentences = new ArrayList<>();
    while (!words.isEmpty() && sentences.size() < SENTENCES) {
      List<List<String>> columns = new ArrayList<>();
      // The commonest come first, and a word's frequency goes with the inverse of its rank.
      columns.add(
          Stream.generate(
                  () -> words.get((int) StrictMath.pow(words.size(), random.nextDouble()) - 1))
              .limit(WORDS)
              .toList());
      while (columns.size() < model.signature().columns().size()) {
        columns.add(Collections.nCopies(WORDS, Donor.SPACE));
      }
      columns.add(Collections.nCopies(WORDS, anyLabel));
      sentences.add(new Labelled(Sentence.of("the rehearsal", 1, columns), weight, true));
    }
    return sentences;
  }
}
