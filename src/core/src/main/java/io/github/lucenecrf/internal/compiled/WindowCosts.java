package io.github.lucenecrf.internal.compiled;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One thread's state costs for a window, as the tables add them up. Each token adds to the rows of
 * the positions around it; margins at both ends take what falls outside the sentence.
 */
final class WindowCosts {
  final int fingerprintCount;
  private final int rowSize;
  private final int reach;

  int length;
  long[] rows = new long[0]; // [2 * reach + length + 2 * reach][rowSize]
  long[] fingerprints = new long[0]; // [reach + length + reach][fingerprintCount]
  long[] keys = new long[0]; // [length + 2 * reach]: those for the table being read
  int[] found = new int[0]; // likewise: its entries
  int[] picked = new int[0]; // likewise: positions that need more work
  int[] everywhere = new int[0]; // likewise: 0, 1, 2 and so on
  int[] anchors = new int[0]; // likewise: some of those

  /** Sums of words that were read only to fetch them; kept, or the JIT would drop the reads. */
  long prefetched;

  WindowCosts(int rowSize, int reach, int fingerprintCount) {
    this.rowSize = rowSize;
    this.reach = reach;
    this.fingerprintCount = fingerprintCount;
  }

  /** Starts a window with the same cost in every lane. */
  void reset(int newLength, int cost) {
    length = newLength;
    int size = Math.multiplyExact(length + 4 * reach, rowSize);
    if (rows.length < size) {
      rows = new long[size + (size >> 1)];
      found = new int[rows.length / rowSize];
      keys = new long[found.length];
      picked = new int[found.length + 1];
      everywhere = IntStream.range(0, found.length).toArray();
      anchors = new int[found.length + 1];
      fingerprints = new long[Math.multiplyExact(found.length, fingerprintCount)];
    }
    Arrays.fill(rows, 0, size, Lanes.spread(cost));
  }

  /** Fills {@link #anchors} with each place and so many after it, and returns how many they are. */
  int anchorsOf(int[] places, int count, int spread) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      int next = i + 1 < count ? places[i + 1] : Integer.MAX_VALUE;
      for (int anchor = places[i]; anchor <= places[i] + spread; anchor++) {
        anchors[size] = anchor;
        size += (anchor - next) >>> 31;
      }
    }
    return size;
  }

  int rowOf(int position) {
    return (position + 2 * reach) * rowSize;
  }

  int fingerprintsOf(int position) {
    return (position + reach) * fingerprintCount;
  }
}
