package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.label.WordPlaces;
import io.github.lucenecrf.internal.scan.Spacing;

/**
 * Says which words the models read in a stream of tokens. It is shown each token in turn. It then
 * offers the words up to the token's own, if that is a new one, and says what the token is to it.
 */
sealed interface WordFinder permits GraphWords, SourceWords {
  /** What a token is to its word. */
  enum Role {
    /** A synonym, a part of it, or a run of words that starts with it. */
    OTHER,
    /** The word in some form, such as in lower case. */
    FORM,
    /** The word in the form that the models should read, whatever came before it. */
    ORIGINAL
  }

  /** Takes the stream's current token. */
  void see();

  /** Takes the end of the stream, after which words may still be offered. */
  void seeEnd();

  /** Whether it offers a word. */
  boolean hasWord();

  /** Whether the word on offer begins a sentence. */
  boolean beginsSentence();

  /**
   * Hands over the word on offer, and returns the {@link Spacing} before it. The token last seen is
   * the last of {@code terms}.
   */
  int addWord(TokenColumn terms, TokenColumn words, WordPlaces places);

  /** Whether the token shows that the last word was wrong, and that another is on offer for it. */
  boolean takesBack();

  Role role();
}
