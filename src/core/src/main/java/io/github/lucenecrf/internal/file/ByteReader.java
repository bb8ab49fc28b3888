package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.Chars;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the primitives of the model format. Every count is checked against the bytes that remain,
 * so a forged file cannot ask for a huge array. Faults are {@link IllegalArgumentException}s.
 */
final class ByteReader {
  private final ByteBuffer bytes;

  ByteReader(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  /** A number from 0 to {@code max}. */
  int number(int max) {
    long value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      require(1);
      byte next = bytes.get();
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

  void skipNumbers(int count) {
    while (count > 0) {
      require(1);
      count -= bytes.get() >= 0 ? 1 : 0;
    }
  }

  /** Another reader at the same place. */
  ByteReader duplicate() {
    return new ByteReader(bytes.duplicate());
  }

  /** The bytes from here up to a duplicate that has read further. */
  byte[] bytesBefore(ByteReader later) {
    byte[] between = new byte[later.bytes.position() - bytes.position()];
    bytes.get(bytes.position(), between);
    return between;
  }

  /** The number of items that follow, each of one byte or more. */
  int count() {
    int count = number(Integer.MAX_VALUE);
    require(count);
    return count;
  }

  double weight(int width) {
    require(width);
    return width == Float.BYTES ? bytes.getFloat() : bytes.getDouble();
  }

  void appendText(Chars out) {
    for (int left = count(); left > 0; left--) {
      out.append((char) number(Character.MAX_VALUE));
    }
  }

  String text() {
    Chars text = new Chars();
    appendText(text);
    return text.toString();
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  /** A reader of the length-prefixed bytes that follow. */
  ByteReader block() {
    int length = count();
    ByteBuffer block = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return new ByteReader(block);
  }

  byte[] bytes(long count) {
    require(count);
    byte[] read = new byte[(int) count];
    bytes.get(read);
    return read;
  }

  void require(long count) {
    if (count > bytes.remaining()) {
      throw new IllegalArgumentException("a section ends too early");
    }
  }
}
