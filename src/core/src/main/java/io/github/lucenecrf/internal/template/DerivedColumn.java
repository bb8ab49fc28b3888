package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column that is worked out by matching a list against the whole sentence. */
public record DerivedColumn(Kind kind, View source, WordList list, PhraseIndex index) {
  /** The macros of these names. All but the first read a list of counted words, by character. */
  public enum Kind {
    /** The longest matches from left to right: B-, I-, E- or S- with the entry's value, or O. */
    PHRASE,
    /** The most probable split into listed words: B, M, E or S, with the word's length up to 4. */
    SPLIT,
    /** A digit each for words of 2, 3, and 4 or more tokens from here: 0 none, to 4 common. */
    STARTS,
    /** The same for words that end here. */
    ENDS
  }

  /** Every value that the column can hold, in the order that {@link ListMatcher} numbers them. */
  public TokenColumn symbols() {
    TokenColumn symbols = new TokenColumn();
    switch (kind) {
      case PHRASE -> {
        symbols.add("O");
        list.values()
            .forEach(
                value ->
                    Stream.of("I-", "E-", "B-", "S-").forEach(role -> symbols.add(role + value)));
      }
      case SPLIT ->
          IntStream.range(0, 16)
              .forEach(i -> symbols.add("MEBS".charAt(i % 4) + String.valueOf(i / 4 + 1)));
      case STARTS, ENDS ->
          IntStream.range(125, 250).forEach(i -> symbols.add(Integer.toString(i, 5).substring(1)));
    }
    return symbols;
  }
}
