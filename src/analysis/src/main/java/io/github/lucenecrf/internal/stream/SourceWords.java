package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.label.WordPlaces;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeSource;

/**
 * The words and sentences of our tokenizer, whatever filters have since split, joined or replaced.
 * A token belongs to the word that it starts in. A word that no token covers is left out, as a stop
 * word is, unless it is punctuation: filters drop that in passing.
 */
final class SourceWords implements WordFinder {
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final PositionIncrementAttribute increment;
  private final TypeAttribute type;
  private final WordLog log;
  private final boolean discardPunctuation;

  // The last token.
  private int start;
  private int end;
  private int covered; // the furthest end offset of the tokens before it
  private int own; // its word, counted from the log's head
  private Role role = Role.OTHER;

  // The log's head is the last token's word once that is handed over, and before it the next to be.
  private boolean headTaken;
  private int sentence;

  SourceWords(AttributeSource input, WordLog log, boolean discardPunctuation) {
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    increment = input.addAttribute(PositionIncrementAttribute.class);
    type = input.addAttribute(TypeAttribute.class);
    this.log = log;
    this.discardPunctuation = discardPunctuation;
  }

  void reset() {
    log.clear();
    end = 0;
    covered = 0;
    headTaken = false;
    sentence = 0;
  }

  /** Whether the tokenizer has given out any word of this value. A cache in between hides them. */
  boolean hasWords() {
    return log.words.size() > 0;
  }

  @Override
  public void see() {
    covered = Math.max(covered, end);
    start = offsets.startOffset();
    end = offsets.endOffset();
    boolean moved = increment.getPositionIncrement() > 0;
    // Words that a char filter made of one character may share their offsets.
    int word = log.head;
    while (word + 1 < log.words.size()
        && log.start(word + 1) <= start
        && (!isWhole(word) || (moved && headTaken && word == log.head))) {
      word++;
    }
    boolean form = isWhole(word) && !GraphWords.isSynonym(type);
    role =
        !form
            ? Role.OTHER
            : log.words.matches(word, term.buffer(), 0, term.length()) ? Role.ORIGINAL : Role.FORM;
    offerUpTo(word);
  }

  @Override
  public void seeEnd() {
    covered = Math.max(covered, end);
    offerUpTo(log.words.size());
  }

  private void offerUpTo(int word) {
    if (headTaken && word > log.head) {
      log.head++;
      headTaken = false;
    }
    own = word - log.head;
  }

  private boolean isWhole(int word) {
    return log.start(word) == start && log.end(word) == end;
  }

  @Override
  public boolean hasWord() {
    while (own > 0 && log.start(log.head) >= covered && hasLetters(log.head)) {
      log.head++;
      own--;
    }
    return !headTaken && log.head < log.words.size();
  }

  private boolean hasLetters(int word) {
    char[] chars = log.words.chars();
    for (int i = log.words.start(word); i < log.words.end(word); i++) {
      if (Character.isLetterOrDigit(Character.codePointAt(chars, i, log.words.end(word)))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean beginsSentence() {
    return log.sentence(log.head) != sentence;
  }

  @Override
  public int addWord(TokenColumn terms, TokenColumn words, WordPlaces places) {
    int word = log.head;
    TokenColumn source = log.words;
    words.addWord(source, word);
    boolean dropped =
        discardPunctuation
            && Punctuation.isToken(source.chars(), source.start(word), source.end(word));
    places.add(log.start(word), log.end(word), own == 0 && !dropped);
    sentence = log.sentence(word);
    if (own == 0) {
      headTaken = true;
    } else {
      log.head++;
      own--;
    }
    return log.spacing(word);
  }

  @Override
  public boolean takesBack() {
    return false;
  }

  @Override
  public Role role() {
    return role;
  }
}
