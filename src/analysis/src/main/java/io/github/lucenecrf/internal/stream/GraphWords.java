package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.scan.Spacing;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeSource;

/**
 * Picks one path of words through a token graph. At each position that is the first token that is
 * not a synonym; tokens that start within its length are its parts.
 */
final class GraphWords implements WordFinder {
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final PositionIncrementAttribute increment;
  private final PositionLengthAttribute length;
  private final TypeAttribute type;
  private final SentenceCutter sentences;

  // Both count positions from the start of the current word.
  private long position;
  private int wordEnd;

  // The current word.
  private int start;
  private int end;
  private boolean synonym;
  private int sentence;

  GraphWords(AttributeSource input) {
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    increment = input.addAttribute(PositionIncrementAttribute.class);
    length = input.addAttribute(PositionLengthAttribute.class);
    type = input.addAttribute(TypeAttribute.class);
    sentences = new SentenceCutter(input);
  }

  static boolean isSynonym(TypeAttribute type) {
    return "SYNONYM".equals(type.type());
  }

  void reset() {
    position = 0;
    wordEnd = 0;
    sentence = 0;
    sentences.reset();
  }

  @Override
  public Role see(Words found) {
    position += increment.getPositionIncrement();
    boolean replacesSynonym = position == 0 && wordEnd > 0 && synonym && !isSynonym(type);
    if (position < wordEnd && !replacesSynonym) {
      boolean whole = position == 0 && offsets.startOffset() == start && offsets.endOffset() == end;
      return whole && !isSynonym(type) ? Role.FORM : Role.OTHER;
    } else if (replacesSynonym && found.size() > 0) {
      found.text.truncate(found.size() - 1);
    }
    boolean cut =
        replacesSynonym
            ? sentences.hasNewIndex()
            : sentences.cutsBefore(term.buffer(), term.length());
    sentence += cut ? 1 : 0;
    position = 0;
    wordEnd = length.getPositionLength();
    start = offsets.startOffset();
    end = offsets.endOffset();
    synonym = isSynonym(type);
    found.text.closeValue(); // a token always spells it
    found.place(start, end, sentence, Spacing.SPACE, Words.NO_TOKEN);
    return Role.FORM;
  }
}
