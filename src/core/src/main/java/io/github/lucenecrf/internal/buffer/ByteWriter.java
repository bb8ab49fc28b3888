package io.github.lucenecrf.internal.buffer;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Writes the primitives that {@link ByteReader} reads. */
public final class ByteWriter {
  /** The most bytes in a model file. */
  public static final int MAX_BYTES = 1 << 30;

  /** Limits what a text takes from the one before, so reading cannot blow a file up. */
  static final int MAX_SHARED_PREFIX = 32;

  private ByteBuffer bytes = ByteBuffer.allocate(256);

  public void number(int value) {
    reserve(5);
    for (; value > 0x7F; value >>>= 7) {
      bytes.put((byte) (value | 0x80));
    }
    bytes.put((byte) value);
  }

  public void weight(double value, int width) {
    reserve(width);
    if (width == Float.BYTES) {
      bytes.putFloat((float) value);
    } else {
      bytes.putDouble(value);
    }
  }

  public void text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
  }

  /** Writes how many characters a text shares with the one before it, then the rest. */
  public void nextText(String previous, String text) {
    int limit = Math.min(MAX_SHARED_PREFIX, Math.min(previous.length(), text.length()));
    int shared = 0;
    while (shared < limit && previous.charAt(shared) == text.charAt(shared)) {
      shared++;
    }
    number(shared);
    text(text.substring(shared));
  }

  public void texts(List<String> texts) {
    number(texts.size());
    texts.forEach(this::text);
  }

  public void block(ByteWriter block) {
    number(block.bytes.position());
    reserve(block.bytes.position());
    bytes.put(block.bytes.array(), 0, block.bytes.position());
  }

  public void bytes(byte[] values) {
    reserve(values.length);
    bytes.put(values);
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private void reserve(int count) {
    if (count > bytes.remaining()) {
      long needed = (long) bytes.position() + count;
      if (needed > MAX_BYTES - 64) {
        throw new IllegalArgumentException("the model is larger than a model file's 1 GiB");
      }
      int capacity = (int) Math.min(needed + (needed >> 1), MAX_BYTES - 64);
      bytes = ByteBuffer.allocate(capacity).put(bytes.flip());
    }
  }
}
