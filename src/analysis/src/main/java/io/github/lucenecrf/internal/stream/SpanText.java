package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.label.SpanWords;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.span.Layer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.AttributeSource;

/**
 * Joins the tokens of a span into its text. Each brings its {@link SpanWords}, and each word counts
 * once. Words are joined by a space, unless they touch in the text or meet in Han characters.
 */
public final class SpanText {

  private static final int NONE = -1;

  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final TokenLabels labels;
  private final Layer layer;

  public final StringBuilder text = new StringBuilder();
  public int start;
  public int end;
  private int reach;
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

  /** Starts on a new value. */
  public void reset() {
    lastWord = NONE;
  }

  /** Whether the current token has anything that no earlier span took. */
  public boolean isNew() {
    SpanWords brought = labels.spanWords(layer);
    return brought == null || brought.number(brought.words.size() - 1) > lastWord;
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
    SpanWords brought = labels.spanWords(layer);
    return text.length()
            + Math.max(term.length(), brought == null ? 0 : brought.words.totalLength())
        < FacetValues.Found.MAX_CHARS;
  }

  public void add() {
    SpanWords brought = labels.spanWords(layer);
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

  private void add(SpanWords brought) {
    TokenColumn words = brought.words;
    int own = brought.own();
    for (int i = 0; i < words.size(); i++) {
      if (brought.number(i) > lastWord) {
        lastWord = brought.number(i);
        append(words.chars(), words.start(i), words.end(i), brought.start(i), brought.end(i));
        if (i == own) {
          ownWord = lastWord;
          ownEnd = text.length();
          ownStart = ownEnd - (words.end(i) - words.start(i));
          replaced = false;
        }
      }
    }
    reach = brought.reach();
    // What filters have done to the word since, such as lower-casing, shows in the span. Of several
    // forms of it, the first counts, unless one is unchanged.
    if (brought.isTerm()
        && ownWord == brought.number(own)
        && offsets.startOffset() == brought.start(own)
        && offsets.endOffset() == brought.end(own)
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
