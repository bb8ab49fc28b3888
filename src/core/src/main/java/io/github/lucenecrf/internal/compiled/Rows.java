package io.github.lucenecrf.internal.compiled;

/**
 * Operations on rows of {@link Lanes}, four lanes at a time and without a branch per lane. Sizes
 * are in longs. The Vector API gains nothing here, since rows are short and take little of the
 * time.
 */
final class Rows {
  private static final long TOP_BITS = Lanes.spread(0x8000);

  private Rows() {}

  /** The size of a row for this many labels. */
  static int size(int labels) {
    return (labels + Lanes.PER_WORD - 1) / Lanes.PER_WORD;
  }

  /** to += from, over one or more whole rows. */
  static void add(long[] from, int fromAt, long[] to, int toAt, int size) {
    for (int i = 0; i < size; i++) {
      to[toAt + i] += from[fromAt + i];
    }
  }

  /** out = min(a + cost, b), lane by lane; {@code b} may be {@code out} itself. */
  static void relax(long[] a, int aAt, int cost, long[] b, int bAt, long[] out, int size) {
    long costs = Lanes.spread(cost);
    for (int i = 0; i < size; i++) {
      long candidate = a[aAt + i] + costs;
      out[i] = select(widen(less(candidate, b[bAt + i])), candidate, b[bAt + i]);
    }
  }

  /**
   * sum = a + b; {@code b} may be {@code sum} itself.
   *
   * @return {@code cost << 16 | label} for the cheapest lane, the lowest of equals
   */
  static int addAndFindCheapest(long[] a, int aAt, long[] b, int bAt, long[] sum, int size) {
    long cheapest = Lanes.spread(Lanes.MAX); // for each of the four lanes, over all words
    long cheapestLabels = 0;
    long labels = 0x0003_0002_0001_0000L;
    for (int i = 0; i < size; i++) {
      long word = a[aAt + i] + b[bAt + i];
      sum[i] = word;
      long better = widen(less(word, cheapest));
      cheapest = select(better, word, cheapest);
      cheapestLabels = select(better, labels, cheapestLabels);
      labels += Lanes.spread(Lanes.PER_WORD);
    }
    long evenLanes = 0x0000_FFFF_0000_FFFFL;
    long even = (cheapest & evenLanes) << 16 | (cheapestLabels & evenLanes);
    long odd = (cheapest & ~evenLanes) | (cheapestLabels >>> 16 & evenLanes);
    return Math.min(
        Math.min((int) even, (int) (even >>> 32)), Math.min((int) odd, (int) (odd >>> 32)));
  }

  /**
   * Appends {@code (row[label] - floor) << 16 | label} to {@code out} for each label with {@code
   * row[label] < floor + slack[label]}, and returns the new end of {@code out}.
   */
  static int collectWithin(
      long[] row, int floor, long[] slack, int slackAt, int size, int[] out, int outAt) {
    // The hits of up to sixteen words share one long, so that a row without any costs one branch.
    for (int first = 0; first < size; first += 16) {
      long hits = 0;
      for (int i = 0; i < Math.min(16, size - first); i++) {
        hits |= less(row[first + i] - Lanes.spread(floor), slack[slackAt + first + i]) >>> (15 - i);
      }
      for (; hits != 0; hits &= hits - 1) {
        int bit = Long.numberOfTrailingZeros(hits);
        int label = (first + (bit & 15)) * Lanes.PER_WORD + (bit >> 4);
        out[outAt++] = (Lanes.get(row, 0, label) - floor) << 16 | label;
      }
    }
    return outAt;
  }

  /** The top bit of each lane where a < b: there, the subtraction borrows it. */
  private static long less(long a, long b) {
    return ~((a | TOP_BITS) - b) & TOP_BITS;
  }

  /** Turns each lane's top bit into a mask of the fifteen below it. */
  private static long widen(long topBits) {
    return topBits - (topBits >>> 15);
  }

  private static long select(long mask, long ifSet, long ifClear) {
    return ifClear ^ ((ifSet ^ ifClear) & mask);
  }
}
