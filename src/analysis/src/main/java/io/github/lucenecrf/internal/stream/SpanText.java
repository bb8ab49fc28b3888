package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.label.WordLabels;
import io.github.lucenecrf.internal.span.Layer;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * Joins the tokens of a span into its text. Each brings its own word, and the span's words around
 * it that have no token, such as dropped punctuation. Each word counts once. Words are joined by a
 * space, unless they touch in the text or meet in Han characters.
 */
public final class SpanText {

  private static final int NONE = -1;

  /** A token brings no more on each side of its word. */
  private static final int MAX_WORDS = 32;

  private static final int MAX_CHARS = 1024;

  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final TokenLabels labels;
  private final Layer layer;

  public final StringBuilder text = new StringBuilder();
  public int start;
  public int end;
  private int reach;

  // The words that the current token brings, and the last one that is known to be in its span.
  private int first;
  private int last;
  private int furthest;
  private int lastWord = NONE; // by number; it outlives a span, which may come out in parts

  // Where the last token's own word is in the text, and whether a term has taken its place.
  private int ownWord;
  private int ownStart;
  private int ownEnd;
  private boolean replaced;

  // A token that a later filter made has no words, so its term stands in until one with words comes
  // for the same place. These are the length of the text and its end offset before that term.
  private int sureLength;
  private int sureEnd;

  public SpanText(AttributeSource stream, TokenLabels labels, Layer layer) {
    term = stream.addAttribute(CharTermAttribute.class);
    offsets = stream.addAttribute(OffsetAttribute.class);
    this.labels = labels;
    this.layer = layer;
  }

  /** Finds what the current token brings; null if that is only its term. */
  private @Nullable WordLabels look() {
    WordLabels own = labels.wordInSpan(layer);
    if (own == null) {
      return null;
    }
    TokenColumn words = own.part.words.text;
    first = own.word;
    while (first > Math.max(0, own.word - MAX_WORDS)
        && isLoose(own, first - 1)
        && words.start(own.word) - words.start(first - 1) <= MAX_CHARS) {
      first--;
    }
    furthest = own.word;
    while (furthest + 1 < Math.min(words.size(), own.word + MAX_WORDS)
        && sharesSpan(own, furthest + 1)) {
      furthest++;
    }
    // Of undecided words only punctuation is taken; the others come with later tokens.
    last = own.word;
    while (last < furthest
        && isLoose(own, last + 1)
        && words.end(last + 1) - words.end(own.word) <= MAX_CHARS
        && (last + 1 < own.part.to
            || Punctuation.isToken(words.chars(), words.start(last + 1), words.end(last + 1)))) {
      last++;
    }
    return own;
  }

  private boolean isLoose(WordLabels own, int other) {
    return sharesSpan(own, other) && !own.writer.hasToken(own.part.words, other);
  }

  private boolean sharesSpan(WordLabels own, int other) {
    LayerLabels all = own.in(layer.name());
    return all.span(other) == all.span(own.word) && layer.isSpanLabel(all.label(other));
  }

  /** Starts on a new value. */
  public void reset() {
    lastWord = NONE;
  }

  /** Whether the current token has anything that no earlier span took. */
  public boolean isNew() {
    WordLabels brought = look();
    return brought == null || brought.part.words.number(last) > lastWord;
  }

  /** Starts with the current token. */
  public void open() {
    text.setLength(0);
    start = offsets.startOffset();
    end = 0;
    reach = 0;
    ownWord = NONE;
    sureLength = NONE;
    add();
  }

  /** An offset that the span is known to go on to. */
  public int reach() {
    return reach;
  }

  public boolean hasRoom() {
    WordLabels brought = look();
    return text.length()
            + Math.max(
                term.length(),
                brought == null
                    ? 0
                    : brought.part.words.text.end(last) - brought.part.words.text.start(first))
        < FacetValues.Found.MAX_CHARS;
  }

  public void add() {
    WordLabels brought = look();
    if (brought != null) {
      if (sureLength != NONE && offsets.startOffset() < end) {
        text.setLength(sureLength);
        end = sureEnd;
      }
      sureLength = NONE;
      add(brought);
    } else if ((offsets.startOffset() >= end && offsets.endOffset() > offsets.startOffset())
        || text.length() == 0) {
      sureLength = text.length();
      sureEnd = end;
      append(term.buffer(), 0, term.length(), offsets.startOffset(), offsets.endOffset());
    }
  }

  private void add(WordLabels brought) {
    Words places = brought.part.words;
    TokenColumn words = places.text;
    IntUnaryOperator offset = brought.writer.correctOffset;
    int own = brought.word;
    for (int i = Math.max(first, lastWord + 1 - places.number(0)); i <= last; i++) {
      lastWord = places.number(i);
      append(
          words.chars(),
          words.start(i),
          words.end(i),
          offset.applyAsInt(places.start(i)),
          offset.applyAsInt(places.end(i)));
      if (i == own) {
        ownWord = lastWord;
        ownEnd = text.length();
        ownStart = ownEnd - (words.end(i) - words.start(i));
        replaced = false;
      }
    }
    reach = offset.applyAsInt(places.end(furthest));
    // What filters have done to the word since, such as lower-casing, shows in the span. Of several
    // forms of it, the first counts, unless one is unchanged.
    if (brought.isTerm
        && ownWord == places.number(own)
        && offsets.startOffset() == offset.applyAsInt(places.start(own))
        && offsets.endOffset() == offset.applyAsInt(places.end(own))
        && (!replaced || words.matches(own, term.buffer(), 0, term.length()))) {
      text.delete(ownStart, ownEnd).insert(ownStart, term.buffer(), 0, term.length());
      ownEnd = ownStart + term.length();
      replaced = true;
    }
  }

  private void append(char[] chars, int from, int to, int startOffset, int endOffset) {
    if (text.length() == 0) {
      start = startOffset;
    } else if (startOffset != end
        && !(to > from
            && Scripts.isCommonHan(chars[from])
            && Scripts.isCommonHan(text.charAt(text.length() - 1)))) {
      text.append(' ');
    }
    text.append(chars, from, to - from);
    end = Math.max(end, endOffset);
  }
}
