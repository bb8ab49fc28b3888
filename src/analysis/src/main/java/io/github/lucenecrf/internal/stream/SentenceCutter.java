package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.characters.Punctuation;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds where sentences start: from {@link SentenceAttribute} if something upstream sets it, and
 * otherwise after a full stop, question mark or exclamation mark that is a token of its own.
 */
final class SentenceCutter {
  private final @Nullable SentenceAttribute sentence;
  private int index;
  private boolean stopped;
  private boolean inQuotes;

  SentenceCutter(AttributeSource input) {
    sentence = input.getAttribute(SentenceAttribute.class);
  }

  void reset() {
    index = 0;
    stopped = false;
    inQuotes = false;
  }

  /** Whether the token is marked as of another sentence. One that a filter makes anew has 0. */
  boolean hasNewIndex() {
    int marked = sentence == null ? 0 : sentence.getSentenceIndex();
    if (marked == 0 || marked == index) {
      return false;
    }
    index = marked;
    return true;
  }

  /** Takes each word in turn, and returns whether a sentence ends before it. */
  boolean cutsBefore(char[] word, int length) {
    if (sentence != null) {
      return hasNewIndex();
    }
    boolean quote = length == 1 && word[0] == '"';
    inQuotes ^= quote;
    if (Punctuation.endsSentence(word, 0, length)) {
      stopped = true;
    } else if (stopped && !(quote && !inQuotes) && !Punctuation.closes(word, 0, length)) {
      stopped = false;
      return true;
    }
    return false;
  }
}
