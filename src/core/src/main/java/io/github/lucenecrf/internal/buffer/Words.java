package io.github.lucenecrf.internal.buffer;

import java.util.Arrays;

/** A queue of a text's words, each with its place. They are indexed from the queue's front. */
public final class Words {
  /** In place of a word's token: none spells it. */
  public static final int NO_TOKEN = -1;

  /** The same, and a filter has left none that starts in it. */
  public static final int DROPPED = -2;

  private static final int START = 0;
  private static final int END = 1;
  private static final int SENTENCE = 2;
  private static final int SPACING = 3;
  private static final int TOKEN = 4;
  private static final int FIELDS = 5;

  public final TokenColumn text = new TokenColumn();
  private int[] fields = new int[16 * FIELDS]; // [words][FIELDS]
  private int passed;

  /** Places the word that was last added to {@link #text}. */
  public void place(int start, int end, int sentence, int spacing, int token) {
    int at = FIELDS * (size() - 1);
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + SENTENCE] = sentence;
    fields[at + SPACING] = spacing;
    fields[at + TOKEN] = token;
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

  /** Writes each word's spacing to a column, as a digit. */
  public void writeSpacings(TokenColumn column) {
    column.setDigits(fields, SPACING, FIELDS, size());
  }

  /** Among the tokens of a stream, the number of the one whose term is read for the word. */
  public int token(int word) {
    return fields[FIELDS * word + TOKEN];
  }

  public void setToken(int word, int token) {
    fields[FIELDS * word + TOKEN] = token;
  }

  /** Gives it the place of a word of another queue. */
  public void place(Words other, int word) {
    place(
        other.start(word),
        other.end(word),
        other.sentence(word),
        other.spacing(word),
        other.token(word));
  }

  public Words copy() {
    Words copy = new Words();
    copy.passed = passed;
    for (int word = 0; word < size(); word++) {
      copy.text.add(text.chars(), text.start(word), text.end(word));
      copy.place(this, word);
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
