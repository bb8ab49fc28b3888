package io.github.lucenecrf.internal.stream;

import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.AttributeSource;

/** Joins the tokens of a span into one: its term, offsets and length in positions. */
public final class SpanText {
  /** Even at three bytes each, this many characters make a term that Lucene takes. */
  private static final int MAX_CHARS = 8192;

  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final PositionIncrementAttribute increment;
  private final PositionLengthAttribute length;
  private final WordPath path;

  public final StringBuilder text = new StringBuilder();
  public int start;
  public int end;

  /** From the first token's position to the last one's. */
  public int steps;

  public int positions;
  private int wordStart; // in text

  public SpanText(AttributeSource stream) {
    term = stream.addAttribute(CharTermAttribute.class);
    offsets = stream.addAttribute(OffsetAttribute.class);
    increment = stream.addAttribute(PositionIncrementAttribute.class);
    length = stream.addAttribute(PositionLengthAttribute.class);
    path = new WordPath(stream);
  }

  /** Starts with the stream's current token. */
  public void open() {
    text.setLength(0);
    path.reset();
    start = offsets.startOffset();
    end = start;
    positions = 0;
    steps = -increment.getPositionIncrement();
    add();
  }

  public boolean hasRoom() {
    return text.length() + term.length() < MAX_CHARS;
  }

  /** Words are joined by a space, unless they touch in the text. */
  public void add() {
    steps += increment.getPositionIncrement();
    positions = Math.max(positions, steps + length.getPositionLength());
    WordPath.Role role = path.next();
    if (role == WordPath.Role.WORD) {
      text.append(text.length() > 0 && offsets.startOffset() != end ? " " : "");
      wordStart = text.length();
    }
    if (role == WordPath.Role.WORD || role == WordPath.Role.ORIGINAL) {
      text.setLength(wordStart);
      text.append(term.buffer(), 0, term.length());
    }
    end = Math.max(end, offsets.endOffset());
  }
}
