package io.github.lucenecrf.internal.load;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file kept in memory, in parts: G1 would round one large array up to whole regions. */
public final class StoredBytes {
  private static final int PIECE = 1 << 16;

  private final List<byte[]> pieces = new ArrayList<>();
  private final int length;

  /**
   * Takes arrays that are kept anyway. Those that the file holds, in this order, are not copied.
   */
  public StoredBytes(byte[] bytes, List<byte[]> kept) {
    length = bytes.length;
    int from = 0;
    for (byte[] part : kept) {
      int at = from;
      while (at + part.length <= length && !holds(bytes, at, part)) {
        at++;
      }
      if (at + part.length <= length) {
        copy(bytes, from, at);
        pieces.add(part);
        from = at + part.length;
      }
    }
    copy(bytes, from, length);
  }

  private static boolean holds(byte[] bytes, int at, byte[] part) {
    return Arrays.equals(bytes, at, at + part.length, part, 0, part.length);
  }

  private void copy(byte[] bytes, int from, int to) {
    for (; from < to; from += PIECE) {
      pieces.add(Arrays.copyOfRange(bytes, from, Math.min(to, from + PIECE)));
    }
  }

  public boolean are(byte[] other) {
    boolean same = other.length == length;
    for (int i = 0, at = 0; same && i < pieces.size(); at += pieces.get(i++).length) {
      same = holds(other, at, pieces.get(i));
    }
    return same;
  }

  public byte[] toArray() {
    ByteBuffer whole = ByteBuffer.allocate(length);
    pieces.forEach(whole::put);
    return whole.array();
  }
}
