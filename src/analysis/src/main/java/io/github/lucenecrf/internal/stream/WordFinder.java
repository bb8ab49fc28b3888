package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.Words;

/** Says which words the models read in a stream of tokens. It is shown each token in turn. */
sealed interface WordFinder permits GraphWords, TokenizerWords {
  /** What a token is to its word. */
  enum Role {
    /** A synonym, a part of it, or a run of words that starts with it. */
    OTHER,
    /** The word in some form, such as in lower case. */
    FORM,

    /** The word in the form that the models should read, whatever came before it. */
    ORIGINAL
  }

  /** Adds the words up to the current token's own, which is then the last of them. */
  Role see(Words found);

  /** Adds the words after the last token. */
  default void seeEnd(Words found) {}
}
