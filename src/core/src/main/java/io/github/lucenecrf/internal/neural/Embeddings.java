package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.buffer.StringTable;

/**
 * A vector for each of some texts, as a scale and a signed byte per number.
 *
 * @param scales [texts]
 * @param values [texts][size]
 */
@SuppressWarnings("ArrayRecordComponent")
public record Embeddings(StringTable texts, int size, float[] scales, byte[] values) {
  public static final int MAX_SIZE = 1024;

  /** Rounds each row to 255 steps. */
  public static Embeddings of(StringTable texts, int size, float[][] rows) {
    Embeddings table =
        new Embeddings(
            texts, size, new float[rows.length], new byte[Math.multiplyExact(rows.length, size)]);
    for (int id = 0; id < rows.length; id++) {
      for (float value : rows[id]) {
        table.scales[id] = Math.max(table.scales[id], Math.abs(value) / Byte.MAX_VALUE);
      }
      for (int j = 0; j < size; j++) {
        table.values[id * size + j] = (byte) Math.round(rows[id][j] / table.scales[id]);
      }
    }
    return table;
  }

  /** Adds a text's vector to {@code out}, from {@code at} on. An absent text adds nothing. */
  public void addTo(int id, float[] out, int at) {
    for (int j = 0; id != StringTable.ABSENT && j < size; j++) {
      out[at + j] += scales[id] * values[id * size + j];
    }
  }
}
