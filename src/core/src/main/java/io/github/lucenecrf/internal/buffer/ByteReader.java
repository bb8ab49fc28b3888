package io.github.lucenecrf.internal.buffer;

import java.util.Arrays;

/**
 * Reads the primitives of the model format. Every count is checked against the bytes that remain,
 * so a forged file cannot ask for a huge array. Faults are {@link IllegalArgumentException}s.
 */
public final class ByteReader {
  private final byte[] bytes;
  private final int limit;
  private int at;

  public ByteReader(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    at = from;
    limit = to;
  }

  public boolean hasMore() {
    return at < limit;
  }

  /** A number from 0 to {@code max}. */
  public int number(int max) {
    return at < limit && bytes[at] >= 0 && bytes[at] <= max ? bytes[at++] : longNumber(max);
  }

  private int longNumber(int max) {
    long value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      require(1);
      byte next = bytes[at++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        if (value > max) {
          break;
        }
        return (int) value;
      }
    }
    throw new IllegalArgumentException("a number is out of range");
  }

  public int position() {
    return at;
  }

  /** The bytes that were read since a position. */
  public byte[] bytesSince(int position) {
    return Arrays.copyOfRange(bytes, position, at);
  }

  /** The number of items that follow, each of one byte or more. */
  public int count() {
    int count = number(Integer.MAX_VALUE);
    require(count);
    return count;
  }

  public double weight(int width) {
    require(width);
    return width == Float.BYTES
        ? Float.intBitsToFloat(word())
        : Double.longBitsToDouble((long) word() << 32 | (word() & 0xFFFFFFFFL));
  }

  private int word() {
    at += Integer.BYTES;
    return bytes[at - 4] << 24
        | (bytes[at - 3] & 0xFF) << 16
        | (bytes[at - 2] & 0xFF) << 8
        | (bytes[at - 1] & 0xFF);
  }

  /** Replaces what a text has from {@code from} on. Returns whether it now sorts later. */
  private boolean replace(Chars text, int from) {
    int before = text.length();
    int end = from + count();
    char[] chars = text.resize(end);
    int order = 0;
    for (int i = from; i < end; i++) {
      char c = (char) number(Character.MAX_VALUE);
      order = order != 0 ? order : i < before ? c - chars[i] : 1;
      chars[i] = c;
    }
    return order > 0;
  }

  /** Reads the next of some ascending texts, written relative to the last, which is in text. */
  public void nextText(Chars text, boolean first) {
    if (!replace(text, number(Math.min(text.length(), ByteWriter.MAX_SHARED_PREFIX))) && !first) {
      throw new IllegalArgumentException("its texts are not in ascending order");
    }
  }

  public String text() {
    Chars text = new Chars();
    replace(text, 0);
    return text.toString();
  }

  public TokenColumn texts() {
    TokenColumn texts = new TokenColumn();
    Chars text = new Chars();
    for (int left = count(); left > 0; left--) {
      replace(text, 0);
      texts.add(text.array(), 0, text.length());
    }
    texts.shrinkTo(0);
    return texts;
  }

  /** A reader of the length-prefixed bytes that follow. */
  public ByteReader block() {
    int length = count();
    at += length;
    return new ByteReader(bytes, at - length, at);
  }

  public byte[] bytes(long count) {
    require(count);
    at += (int) count;
    return bytesSince(at - (int) count);
  }

  public void require(long count) {
    if (count > limit - at) {
      throw new IllegalArgumentException("a section ends too early");
    }
  }
}
