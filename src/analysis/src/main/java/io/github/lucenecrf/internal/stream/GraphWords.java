package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.label.WordPlaces;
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
  private final boolean discardPunctuation;

  // Both count positions from the start of the current word.
  private long position;
  private int wordEnd;

  // The current word.
  private int start;
  private int end;
  private boolean synonym;
  private boolean beginsSentence;
  private boolean offered;

  private boolean takesBack;
  private Role role = Role.OTHER;

  GraphWords(AttributeSource input, boolean discardPunctuation) {
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    increment = input.addAttribute(PositionIncrementAttribute.class);
    length = input.addAttribute(PositionLengthAttribute.class);
    type = input.addAttribute(TypeAttribute.class);
    sentences = new SentenceCutter(input);
    this.discardPunctuation = discardPunctuation;
  }

  static boolean isSynonym(TypeAttribute type) {
    return "SYNONYM".equals(type.type());
  }

  void reset() {
    position = 0;
    wordEnd = 0;
    offered = false;
    sentences.reset();
  }

  @Override
  public void see() {
    position += increment.getPositionIncrement();
    takesBack = position == 0 && wordEnd > 0 && synonym && !isSynonym(type);
    offered = position >= wordEnd || takesBack;
    if (offered) {
      beginsSentence =
          takesBack ? sentences.hasNewIndex() : sentences.cutsBefore(term.buffer(), term.length());
      position = 0;
      wordEnd = length.getPositionLength();
      start = offsets.startOffset();
      end = offsets.endOffset();
      synonym = isSynonym(type);
    }
    boolean whole = position == 0 && offsets.startOffset() == start && offsets.endOffset() == end;
    role = offered || (whole && !isSynonym(type)) ? Role.FORM : Role.OTHER;
  }

  @Override
  public void seeEnd() {}

  @Override
  public boolean hasWord() {
    return offered;
  }

  @Override
  public boolean beginsSentence() {
    return beginsSentence;
  }

  @Override
  public int addWord(TokenColumn terms, TokenColumn words, WordPlaces places) {
    int token = terms.size() - 1;
    words.addWord(terms, token);
    places.add(
        start,
        end,
        !(discardPunctuation
            && Punctuation.isToken(terms.chars(), terms.start(token), terms.end(token))));
    offered = false;
    return Spacing.SPACE;
  }

  @Override
  public boolean takesBack() {
    return takesBack;
  }

  @Override
  public Role role() {
    return role;
  }
}
