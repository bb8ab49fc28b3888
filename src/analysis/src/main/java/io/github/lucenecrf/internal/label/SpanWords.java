package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.characters.Punctuation;

/**
 * What a token brings to the text of its span: its own word, and the span's words around it that
 * have no token, such as dropped punctuation. Neighbours may both bring the words between them.
 */
public final class SpanWords {
  // On each side of the token's word.
  private static final int MAX_WORDS = 32;
  private static final int MAX_CHARS = 1024;

  public final TokenColumn words = new TokenColumn();
  private final IntList offsets = new IntList(); // [words][start, end]
  private int first;
  private int own;
  private boolean isTerm;
  private int reach;

  void fill(LabelWriter labels, LayerTagger tagger, int word, boolean asTerm) {
    Words places = labels.part.words;
    TokenColumn window = places.text;
    int from = word;
    while (from > Math.max(0, word - MAX_WORDS)
        && sameSpan(tagger, word, from - 1)
        && !labels.hasToken(from - 1)
        && window.start(word) - window.start(from - 1) <= MAX_CHARS) {
      from--;
    }
    int last = word;
    while (last + 1 < Math.min(window.size(), word + MAX_WORDS)
        && sameSpan(tagger, word, last + 1)) {
      last++;
    }
    clear();
    first = places.number(from);
    own = word - from;
    isTerm = asTerm;
    reach = labels.correctOffset.applyAsInt(places.end(last));
    for (int t = from; t <= word || (t <= last && follows(window, labels, word, t)); t++) {
      add(
          window,
          t,
          labels.correctOffset.applyAsInt(places.start(t)),
          labels.correctOffset.applyAsInt(places.end(t)));
    }
  }

  /** Of undecided words only punctuation is taken; the others come with later tokens. */
  private static boolean follows(TokenColumn window, LabelWriter labels, int word, int later) {
    return !labels.hasToken(later)
        && window.end(later) - window.end(word) <= MAX_CHARS
        && (later < labels.part.to
            || Punctuation.isToken(window.chars(), window.start(later), window.end(later)));
  }

  private static boolean sameSpan(LayerTagger tagger, int word, int other) {
    return tagger.span(other) == tagger.span(word)
        && tagger.layer().isSpanLabel(tagger.label(other));
  }

  void copyTo(SpanWords other) {
    other.clear();
    other.first = first;
    other.own = own;
    other.isTerm = isTerm;
    other.reach = reach;
    for (int i = 0; i < words.size(); i++) {
      other.add(words, i, start(i), end(i));
    }
  }

  void clear() {
    words.truncate(0);
    offsets.clear();
  }

  private void add(TokenColumn source, int index, int start, int end) {
    words.add(source.chars(), source.start(index), source.end(index));
    offsets.add(start);
    offsets.add(end);
  }

  /** See {@link Words#number}. */
  public int number(int index) {
    return first + index;
  }

  public int start(int index) {
    return offsets.get(2 * index);
  }

  public int end(int index) {
    return offsets.get(2 * index + 1);
  }

  /** The index of the token's own word. */
  public int own() {
    return own;
  }

  /** Whether the token's term is that word, and not a synonym or a part of it. */
  public boolean isTerm() {
    return isTerm;
  }

  /** An offset that the span is known to go on to. */
  public int reach() {
    return reach;
  }
}
