package io.github.lucenecrf.internal.label;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Where each word of a tagger's window stands in the text. */
public final class WordPlaces {
  private static final int FIELDS = 3;

  private final IntUnaryOperator correctOffset;
  private int[] places = new int[16 * FIELDS]; // [words][start, end, 1 if no token stands for it]
  private int size;
  private int passed;

  /**
   * The labels of the words from this one on are a first guess, which the next window may change.
   */
  public int decided;

  /** Takes the way from the offsets that it will be given to those that tokens have. */
  public WordPlaces(IntUnaryOperator correctOffset) {
    this.correctOffset = correctOffset;
  }

  public void add(int start, int end, boolean hasToken) {
    int at = FIELDS * size++;
    if (at == places.length) {
      places = Arrays.copyOf(places, 2 * at);
    }
    places[at] = start;
    places[at + 1] = end;
    places[at + 2] = hasToken ? 0 : 1;
  }

  public void dropLast() {
    size--;
  }

  public void dropFirst(int count) {
    size -= count;
    passed += count;
    System.arraycopy(places, FIELDS * count, places, 0, FIELDS * size);
  }

  public void clear() {
    size = 0;
    passed = 0;
  }

  /** How many words of the value come before this one. */
  public int number(int word) {
    return passed + word;
  }

  public int start(int word) {
    return correctOffset.applyAsInt(uncorrectedStart(word));
  }

  public int end(int word) {
    return correctOffset.applyAsInt(uncorrectedEnd(word));
  }

  public int uncorrectedStart(int word) {
    return places[FIELDS * word];
  }

  public int uncorrectedEnd(int word) {
    return places[FIELDS * word + 1];
  }

  /** Whether a token's term stands for the word; not so for punctuation that is dropped. */
  public boolean hasToken(int word) {
    return places[FIELDS * word + 2] == 0;
  }
}
