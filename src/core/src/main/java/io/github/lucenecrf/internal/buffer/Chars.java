package io.github.lucenecrf.internal.buffer;

import io.github.lucenecrf.internal.hash.Fingerprint;
import java.util.Arrays;

/** A reusable run of characters whose array is open to the reader. */
public final class Chars {
  private char[] array = new char[64];
  private int length;

  /** The backing array, valid until the next append. */
  public char[] array() {
    return array;
  }

  public int length() {
    return length;
  }

  public void truncate(int newLength) {
    length = newLength;
  }

  /** Sets the length, and returns the array for the caller to fill. */
  char[] resize(int newLength) {
    reserve(newLength - length);
    length = newLength;
    return array;
  }

  public void append(char c) {
    reserve(1);
    array[length++] = c;
  }

  public void append(char[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, array, length, to - from);
    length += to - from;
  }

  public void append(String text) {
    reserve(text.length());
    text.getChars(0, text.length(), array, length);
    length += text.length();
  }

  /** Appends a word, and returns its fingerprint. */
  long appendWord(char[] source, int from, int to) {
    reserve(to - from);
    length += to - from;
    return Fingerprint.ofCopied(source, from, to, array, length - (to - from));
  }

  /** Removes {@code [from, to)} and moves the rest up. */
  public void delete(int from, int to) {
    System.arraycopy(array, to, array, from, length - to);
    length -= to - from;
  }

  /** Gives back the room beyond {@code capacity} that no character uses. */
  public void shrinkTo(int capacity) {
    if (array.length > Math.max(capacity, length)) {
      array = Arrays.copyOf(array, Math.max(capacity, length));
    }
  }

  private void reserve(int more) {
    if (more > array.length - length) {
      int needed = Math.addExact(length, more);
      array = Arrays.copyOf(array, Math.max(needed, needed + (needed >> 1)));
    }
  }

  @Override
  public String toString() {
    return new String(array, 0, length);
  }
}
