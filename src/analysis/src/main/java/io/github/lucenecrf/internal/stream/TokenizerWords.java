package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.window.Window;
import java.io.IOException;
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
final class TokenizerWords implements WordFinder {
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final PositionIncrementAttribute increment;
  private final TypeAttribute type;
  private final TokenizerText text;
  private final Words words; // as the tokenizer gave them out
  private int seen; // the number of the word after the last token's
  private int covered; // the furthest end offset of the tokens so far

  TokenizerWords(AttributeSource input, TokenizerText text) {
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    increment = input.addAttribute(PositionIncrementAttribute.class);
    type = input.addAttribute(TypeAttribute.class);
    this.text = text;
    words = text.words.copy();
  }

  void release() {
    words.clear(Window.IDLE_CHARS);
    seen = 0;
    covered = 0;
  }

  /** Has a tokenizer that has run already give out its words again. */
  void catchUp() throws IOException {
    for (boolean more = text.rewind(); more; ) {
      more = text.words.next();
    }
  }

  /** Whether the tokenizer has given out any word of this value. A cache in between hides them. */
  boolean hasWords() {
    return words.size() > 0;
  }

  @Override
  public Role see(Words found) {
    int last = seen - 1 - words.number(0);
    if (last > 64 && 2 * last >= words.size()) {
      words.dropFirst(last);
      last = 0;
    }
    // Words that a char filter made of one character may share their offsets.
    boolean moved = increment.getPositionIncrement() > 0;
    int own = Math.max(last, 0);
    while (own + 1 < words.size()
        && start(own + 1) <= offsets.startOffset()
        && (!isWhole(own) || (moved && own == last))) {
      own++;
    }
    addUpTo(own, found);
    covered = Math.max(covered, offsets.endOffset());
    return !isWhole(own) || GraphWords.isSynonym(type)
        ? Role.OTHER
        : words.text.matches(own, term.buffer(), 0, term.length()) ? Role.ORIGINAL : Role.FORM;
  }

  @Override
  public void seeEnd(Words found) {
    addUpTo(words.size(), found);
  }

  private void addUpTo(int own, Words found) {
    for (int word = Math.max(seen - words.number(0), 0);
        word <= own && word < words.size();
        word++) {
      if (word == own || start(word) < covered || !hasLetters(word)) {
        found.text.add(words.text.chars(), words.text.start(word), words.text.end(word));
        found.place(
            start(word),
            text.correct(words.end(word)),
            words.sentence(word),
            words.spacing(word),
            word == own ? Words.NO_TOKEN : Words.DROPPED);
      }
    }
    seen = words.number(own + 1);
  }

  private int start(int word) {
    return text.correct(words.start(word));
  }

  private boolean isWhole(int word) {
    return start(word) == offsets.startOffset()
        && text.correct(words.end(word)) == offsets.endOffset();
  }

  private boolean hasLetters(int word) {
    TokenColumn all = words.text;
    for (int i = all.start(word); i < all.end(word); i++) {
      if (Character.isLetterOrDigit(Character.codePointAt(all.chars(), i, all.end(word)))) {
        return true;
      }
    }
    return false;
  }
}
