package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.window.Window;

/**
 * How the models of a chain choose their labels.
 *
 * @param posterior whether to take each word's most probable label, in place of Viterbi's
 * @param confident whether to work out confidences
 * @param remembersNames whether a name keeps its type through the text, where a model finds names
 * @param window a longer sentence is labelled this many words at a time
 */
public record Decoding(boolean posterior, boolean confident, boolean remembersNames, int window) {
  public static Decoding of(boolean confident, boolean remembersNames) {
    return new Decoding(false, confident, remembersNames, Window.SENTENCE_WORDS);
  }
}
