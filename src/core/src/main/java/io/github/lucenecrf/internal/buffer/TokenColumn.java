package io.github.lucenecrf.internal.buffer;

import io.github.lucenecrf.internal.hash.Fingerprint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One value per token, such as the words of a sentence or their tags, in one flat array. */
public final class TokenColumn {
  private static final long[] DIGITS =
      IntStream.range(0, 10).mapToLong(digit -> Fingerprint.of(String.valueOf(digit))).toArray();

  private final Chars chars = new Chars();
  private int[] bounds = new int[17]; // value i is chars[bounds[i], bounds[i + 1])
  private int size;
  private long[] fingerprints = new long[0];
  private int fingerprinted;

  public static TokenColumn of(List<String> values) {
    TokenColumn column = new TokenColumn();
    values.forEach(column::add);
    return column;
  }

  public int size() {
    return size;
  }

  /** The characters of all values, valid until the next addition. */
  public char[] chars() {
    return chars.array();
  }

  public int start(int index) {
    return bounds[index];
  }

  public int end(int index) {
    return bounds[index + 1];
  }

  /** The number of characters in all values. */
  public int totalLength() {
    return chars.length();
  }

  public String get(int index) {
    return new String(chars(), start(index), end(index) - start(index));
  }

  public List<String> toList() {
    return IntStream.range(0, size).mapToObj(this::get).toList();
  }

  /** Each value's {@link Fingerprint}, worked out once for all the models that read the column. */
  public long[] fingerprints() {
    if (fingerprints.length < size) {
      fingerprints = Arrays.copyOf(fingerprints, bounds.length);
    }
    char[] text = chars.array();
    for (int i = fingerprinted; i < size; i++) {
      fingerprints[i] = Fingerprint.of(text, bounds[i], bounds[i + 1]);
    }
    fingerprinted = size;
    return fingerprints;
  }

  /** In a column of ascending values, the index of the first that is not below {@code text}. */
  public int lowerBound(String text) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (get(middle).compareTo(text) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean matches(int index, char[] text, int from, int to) {
    int start = bounds[index];
    if (bounds[index + 1] - start != to - from) {
      return false;
    }
    // Words are too short for Arrays.equals to repay its set-up.
    char[] own = chars.array();
    for (int i = from; i < to; i++) {
      if (own[start++] != text[i]) {
        return false;
      }
    }
    return true;
  }

  public void add(char[] source, int from, int to) {
    chars.append(source, from, to);
    closeValue();
  }

  public void add(String value) {
    chars.append(value);
    closeValue();
  }

  /** Adds a short value whose fingerprint will be needed. */
  public void addWord(char[] source, int from, int to) {
    if (fingerprinted != size || size == fingerprints.length) {
      fingerprints = Arrays.copyOf(fingerprints(), 2 * size + 16);
    }
    fingerprints[fingerprinted++] = chars.appendWord(source, from, to);
    closeValue();
  }

  /** Adds a value of another column. */
  public void addWord(TokenColumn other, int index) {
    addWord(other.chars(), other.start(index), other.end(index));
  }

  /** Replaces all values by single digits: {@code numbers[at + i * stride]} for value i. */
  void setDigits(int[] numbers, int at, int stride, int count) {
    truncate(0);
    makeRoom(count);
    char[] text = chars.resize(count);
    for (int i = 0; i < count; i++, at += stride) {
      text[i] = (char) ('0' + numbers[at]);
      fingerprints[i] = DIGITS[numbers[at]];
      bounds[i + 1] = i + 1;
    }
    size = count;
    fingerprinted = count;
  }

  /** Makes room for more values that come with their fingerprints. */
  private void makeRoom(int count) {
    if (fingerprinted != size || size + count >= Math.min(bounds.length, fingerprints.length)) {
      bounds = Arrays.copyOf(bounds, 2 * (size + count) + 16);
      fingerprints = Arrays.copyOf(fingerprints(), bounds.length);
    }
  }

  /** Adds the values {@code [from, to)} of another column, with their fingerprints. */
  public void addAll(TokenColumn other, int from, int to) {
    int count = to - from;
    makeRoom(count);
    long[] known = other.fingerprints();
    for (int i = 0, shift = chars.length() - other.start(from); i < count; i++) {
      fingerprints[size + i] = known[from + i];
      bounds[size + i + 1] = other.bounds[from + i + 1] + shift;
    }
    chars.append(other.chars(), other.start(from), other.start(to));
    size += count;
    fingerprinted = size;
  }

  /** Ends a value, which is empty if nothing was added. */
  public void closeValue() {
    if (++size == bounds.length) {
      bounds = Arrays.copyOf(bounds, size + (size >> 1));
    }
    bounds[size] = chars.length();
  }

  /** Keeps the first {@code count} values. */
  public void truncate(int count) {
    size = count;
    fingerprinted = Math.min(fingerprinted, count);
    chars.truncate(bounds[count]);
  }

  /** Removes the first {@code count} values. */
  public void dropFirst(int count) {
    int dropped = bounds[count];
    chars.delete(0, dropped);
    size -= count;
    fingerprinted = Math.max(0, fingerprinted - count);
    if (fingerprinted > 0) {
      System.arraycopy(fingerprints, count, fingerprints, 0, fingerprinted);
    }
    for (int i = 0; i <= size; i++) {
      bounds[i] = bounds[i + count] - dropped;
    }
  }

  /** Gives back unused room beyond {@code capacity} characters. */
  public void shrinkTo(int capacity) {
    chars.shrinkTo(capacity);
  }
}
