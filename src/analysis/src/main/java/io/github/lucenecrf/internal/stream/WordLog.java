package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.window.Window;
import java.util.Arrays;

/** A queue of the words that our tokenizer has given out, and that a tagger has yet to reach. */
final class WordLog {
  /**
   * With more words waiting, or {@link Window#MAX_CHARS}, a filter is dropping or hoarding them.
   */
  private static final int MAX_WORDS = 1 << 17;

  private static final int FIELDS = 4;

  final TokenColumn words = new TokenColumn();
  private int[] fields = new int[16 * FIELDS]; // [words][start, end, sentence, spacing]

  /** The first word that still matters. Its reader moves it on, and so does an overflow. */
  int head;

  WordLog(WordSource source) {
    source.onEachWord(() -> add(source));
  }

  private void add(WordSource word) {
    if (words.size() >= MAX_WORDS || words.totalLength() >= Window.MAX_CHARS) {
      head = Math.max(head, words.size() / 2);
    }
    if (head > 64 && 2 * head >= words.size() - 1) {
      words.dropFirst(head);
      System.arraycopy(fields, FIELDS * head, fields, 0, FIELDS * words.size());
      head = 0;
    }
    int at = FIELDS * words.size();
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = word.correct(word.start());
    fields[at + 1] = word.correct(word.end());
    fields[at + 2] = word.sentence();
    fields[at + 3] = word.spacing();
    words.add(word.chars(), word.from(), word.from() + word.length());
  }

  void clear() {
    head = 0;
    words.truncate(0);
    words.shrinkTo(Window.IDLE_CHARS);
  }

  int start(int word) {
    return fields[FIELDS * word];
  }

  int end(int word) {
    return fields[FIELDS * word + 1];
  }

  int spacing(int word) {
    return fields[FIELDS * word + 3];
  }

  int sentence(int word) {
    return fields[FIELDS * word + 2];
  }
}
