package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Punctuation;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.AttributeSource;

/**
 * Drops punctuation without leaving an empty position. A position goes as a whole, and only if all
 * its tokens are punctuation and no longer token covers it: anything else would break a token
 * graph.
 */
final class PunctuationDropper {

  private final TokenBuffer tokens;
  private final PositionIncrementAttribute increment;

  private boolean dropping; // the tokens at the current position
  private int covered; // how far past the current position an earlier token reaches
  private int holes; // empty positions that were before dropped tokens, owed to the next kept one

  PunctuationDropper(AttributeSource stream, TokenBuffer tokens) {
    this.tokens = tokens;
    this.increment = stream.addAttribute(PositionIncrementAttribute.class);
  }

  void reset() {
    dropping = false;
    covered = 0;
    holes = 0;
  }

  /** Decides on the token that was just restored, and adjusts its increment if it stays. */
  boolean keep(int token) {
    int step = tokens.increment(token);
    if (step > 0) {
      covered = Math.max(0, covered - step);
      dropping = covered == 0 && onlyPunctuationAt(token);
      if (dropping) {
        holes += step - 1;
      } else {
        increment.setPositionIncrement(step + holes);
        holes = 0;
      }
    } else if (dropping && !onlyPunctuationAt(token)) {
      dropping = false; // a buffer cap fell inside this position, and hid this token
      increment.setPositionIncrement(1 + holes);
      holes = 0;
    }
    covered = Math.max(covered, tokens.positionLength(token));
    return !dropping;
  }

  private boolean onlyPunctuationAt(int token) {
    TokenColumn terms = tokens.terms();
    do {
      if (tokens.positionLength(token) > 1
          || !Punctuation.isToken(terms.chars(), terms.start(token), terms.end(token))) {
        return false;
      }
    } while (++token < tokens.size() && tokens.increment(token) == 0);
    return true;
  }

  void end() {
    increment.setPositionIncrement(increment.getPositionIncrement() + holes);
  }
}
