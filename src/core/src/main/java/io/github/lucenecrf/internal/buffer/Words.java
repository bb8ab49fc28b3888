package io.github.lucenecrf.internal.buffer;

import java.util.Arrays;

/** A queue of a text's words, each with its place. They are indexed from the queue's front. */
public final class Words {
  private static final int START = 0;
  private static final int END = 1;
  private static final int SENTENCE = 2;
  private static final int SPACING = 3;
  private static final int DROPPED = 4;
  private static final int FIELDS = 5;

  public final TokenColumn text = new TokenColumn();
  private int[] fields = new int[16 * FIELDS]; // [words][FIELDS]
  private int passed;

  /** Places the word that was last added to {@link #text}. */
  public void place(int start, int end, int sentence, int spacing, boolean dropped) {
    int at = FIELDS * (size() - 1);
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + SENTENCE] = sentence;
    fields[at + SPACING] = spacing;
    fields[at + DROPPED] = dropped ? 1 : 0;
  }

  public int size() {
    return text.size();
  }

  /** How many words of the text come before this one. */
  public int number(int word) {
    return passed + word;
  }

  public int start(int word) {
    return fields[FIELDS * word + START];
  }

  public int end(int word) {
    return fields[FIELDS * word + END];
  }

  public int sentence(int word) {
    return fields[FIELDS * word + SENTENCE];
  }

  /** The white space before the word, as {@code Spacing} classes it. */
  public int spacing(int word) {
    return fields[FIELDS * word + SPACING];
  }

  /** Whether a filter has left no token that starts in the word. */
  public boolean isDropped(int word) {
    return fields[FIELDS * word + DROPPED] != 0;
  }

  /** Adds a word of another queue, with its place. */
  public void add(Words other, int word) {
    text.addWord(other.text, word);
    place(
        other.start(word),
        other.end(word),
        other.sentence(word),
        other.spacing(word),
        other.isDropped(word));
  }

  public Words copy() {
    Words copy = new Words();
    copy.passed = passed;
    for (int word = 0; word < size(); word++) {
      copy.add(this, word);
    }
    return copy;
  }

  public void dropFirst(int count) {
    text.dropFirst(count);
    passed += count;
    System.arraycopy(fields, FIELDS * count, fields, 0, FIELDS * size());
  }

  /** Starts on a new text, and keeps room for so many characters. */
  public void clear(int room) {
    text.truncate(0);
    text.shrinkTo(room);
    passed = 0;
  }
}
