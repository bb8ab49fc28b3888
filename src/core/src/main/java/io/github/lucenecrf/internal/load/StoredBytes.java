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

  public StoredBytes(byte[] bytes) {
    length = bytes.length;
    for (int from = 0; from < length; from += PIECE) {
      pieces.add(Arrays.copyOfRange(bytes, from, Math.min(length, from + PIECE)));
    }
  }

  public boolean are(byte[] other) {
    boolean same = other.length == length;
    for (int i = 0; same && i < pieces.size(); i++) {
      byte[] piece = pieces.get(i);
      same = Arrays.equals(piece, 0, piece.length, other, i * PIECE, i * PIECE + piece.length);
    }
    return same;
  }

  public byte[] toArray() {
    ByteBuffer whole = ByteBuffer.allocate(length);
    pieces.forEach(whole::put);
    return whole.array();
  }
}
