package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.Arrays;

/**
 * Costs to add to the rows around an anchor. Most observations of a sparse model touch a label or
 * two, and keeping only those lanes lets the tables stay in the cache.
 *
 * <p>A block's first long is {@code start << 32 | size}, with start in longs from the anchor's row.
 * A positive size is followed by that many longs of whole rows. A negative one counts single lanes,
 * two to a long, each {@code lane << 16 | cost}.
 */
final class Blocks {
  private long[] words = new long[16];
  private int size = 1; // 0 is no block

  /** Stores costs for lanes that are counted from the start of {@code firstRow}. */
  int store(IntList lanes, IntList costs, int firstRow, int rowSize) throws Uncompilable {
    int rowLanes = rowSize * Lanes.PER_WORD;
    int count = lanes.size();
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (int i = 0; i < count; i++) {
      from = Math.min(from, lanes.get(i));
      to = Math.max(to, lanes.get(i) + 1);
    }
    if (count == 0) {
      return PerfectIndex.ABSENT;
    }
    from -= from % rowLanes;
    int dense = ((to - from + rowLanes - 1) / rowLanes) * rowSize;
    boolean sparse = 2 * count <= dense && to - from <= Short.MAX_VALUE;
    int block = reserve(1 + (sparse ? (count + 1) / 2 : dense));
    words[block] =
        ((long) firstRow * rowSize + from / Lanes.PER_WORD) << 32
            | ((sparse ? -count : dense) & 0xFFFFFFFFL);
    for (int i = 0; i < count; i++) {
      if (sparse) {
        long entry = (long) (lanes.get(i) - from) << 16 | (costs.get(i) & 0xFFFF);
        words[block + 1 + i / 2] |= entry << (32 * (i % 2));
      } else {
        Lanes.add(words, block + 1, lanes.get(i) - from, costs.get(i));
      }
    }
    return block;
  }

  private int reserve(int count) throws Uncompilable {
    if (size + count >= PerfectIndex.LIMIT) {
      throw new Uncompilable("it has too many weights; train it with a larger --l1");
    } else if (size + count > words.length) {
      words = Arrays.copyOf(words, 2 * (size + count));
    }
    size += count;
    return size - count;
  }

  /** Gives back unused room, after the last block is stored. */
  void trim() {
    words = Arrays.copyOf(words, size);
  }

  /** Starts fetching a block. Returns a number for the caller to keep. */
  long touch(int block) {
    return words[block];
  }

  void add(int block, long[] rows, int anchorRow) {
    int start = anchorRow + (int) (words[block] >> 32);
    int count = (int) words[block];
    for (int i = 0; i < count; i++) {
      rows[start + i] += words[block + 1 + i];
    }
    for (; count < 0; count += 2) {
      long two = words[++block]; // an absent second adds nothing to lane 0
      Lanes.add(rows, start, (int) two >> 16, (short) two);
      Lanes.add(rows, start, (int) (two >> 48), (short) (two >> 32));
    }
  }
}
