package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sentence to learn from; its last column holds the labels.
 *
 * @param partial whether {@code ?} and {@code _} are unknown labels, and {@code A|B} a choice
 */
public record Labelled(Sentence sentence, double weight, boolean partial) {
  /** The labels that a partly known label allows; empty if it allows all. */
  public static List<String> candidates(String label) {
    return label.equals("?") || label.equals("_")
        ? List.of()
        : Stream.of(label.split("\\|", -1)).filter(part -> !part.isEmpty()).distinct().toList();
  }

  public List<String> labels() {
    return sentence.column(sentence.width() - 1);
  }

  /** The labels that a token may have; empty if it may have any. */
  public List<String> candidates(int t) {
    return partial ? candidates(labels().get(t)) : List.of(labels().get(t));
  }
}
