package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.annotate.WordSource;
import io.github.lucenecrf.internal.label.LabelWriter;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/** The tokens that a tagger gives out, as it reads ahead for their words. */
public sealed interface TaggedTokens permits TextTokens, BufferedTokens {
  /** Sets the models to work on a source of words. */
  interface Tagger {
    /** Takes the way from the words' offsets to those that tokens have. */
    LabelWriter on(WordSource words, IntUnaryOperator correctOffset);
  }

  /** Starts on a new value. */
  void reset() throws IOException;

  /** Makes the next token the stream's current one, with its labels; false at the end. */
  boolean next() throws IOException;

  /** Finishes the stream's final state. */
  default void end() {}

  /** Forgets the value. */
  void release();
}
