package io.github.lucenecrf.internal.hash;

import java.util.function.IntBinaryOperator;

/**
 * Maps a fixed set of fingerprints to positive ints, with no probing and so no branch: the
 * processor can run many lookups at once. Keys fall into small buckets, and each bucket has a
 * pilot, a number that sends its keys to free slots (Pibiri and Trani 2021). That takes ten bytes a
 * key.
 *
 * <p>A slot keeps 38 bits of its key, so a key that is not in the table is mistaken for one that is
 * about once in 10^11 lookups. That would change one token's scores, and nothing else.
 */
public final class PerfectIndex {
  public static final int ABSENT = 0;

  private static final int VALUE_BITS = 26;

  /** Values are below this. */
  public static final int LIMIT = 1 << VALUE_BITS;

  /** Chance never fills a bucket this far. */
  private static final int MAX_BUCKET = 48;

  private final char[] pilots; // [buckets]
  private final long[] slots; // the key's high bits | the value, or 0

  /** Indexes the first {@code count} keys. The values of a repeated key are merged. */
  public PerfectIndex(long[] keys, int[] values, int count, IntBinaryOperator merge) {
    pilots = new char[count / 2 + 1];
    slots = new long[count + count / 6 + 16];

    // Bucket b has the keys sorted[starts[b], starts[b + 1]).
    int[] starts = bucketEnds(keys, count);
    long[] sorted = new long[count];
    int[] sortedValues = new int[count];
    for (int i = 0; i < count; i++) {
      int at = --starts[scale(keys[i], pilots.length)];
      sorted[at] = keys[i];
      sortedValues[at] = values[i];
    }
    // The largest buckets go first, while there is most room.
    long[] taken = new long[slots.length / Long.SIZE + 1];
    for (int bucket : bySize(starts)) {
      int from = starts[bucket];
      int to = mergeRepeats(sorted, sortedValues, from, starts[bucket + 1], merge);
      pilots[bucket] = claimSlots(sorted, from, to, taken);
      for (int i = from; i < to; i++) {
        slots[slot(sorted[i], pilots[bucket])] = (sorted[i] & -LIMIT) | sortedValues[i];
      }
    }
  }

  private int[] bucketEnds(long[] keys, int count) {
    int[] ends = new int[pilots.length + 1];
    for (int i = 0; i < count; i++) {
      ends[scale(keys[i], pilots.length)]++;
    }
    return summed(ends);
  }

  private static int[] summed(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
    return counts;
  }

  private static int[] bySize(int[] starts) {
    int[] order = new int[starts.length - 1];
    int[] ends = new int[MAX_BUCKET + 1];
    for (int b = 0; b < order.length; b++) {
      ends[Math.max(0, MAX_BUCKET - starts[b + 1] + starts[b])]++;
    }
    summed(ends);
    for (int b = order.length - 1; b >= 0; b--) {
      order[--ends[Math.max(0, MAX_BUCKET - starts[b + 1] + starts[b])]] = b;
    }
    return order;
  }

  /** Leaves each key of a bucket once, and returns where they end. */
  private static int mergeRepeats(
      long[] keys, int[] values, int from, int to, IntBinaryOperator merge) {
    int end = from;
    for (int i = from; i < to; i++) {
      int same = from;
      while (same < end && keys[same] != keys[i]) {
        same++;
      }
      keys[same] = keys[i];
      values[same] = same < end ? merge.applyAsInt(values[same], values[i]) : values[i];
      end = Math.max(end, same + 1);
      if (end - from > MAX_BUCKET) {
        throw collision();
      }
    }
    return end;
  }

  private char claimSlots(long[] members, int from, int to, long[] taken) {
    for (char pilot = 0; pilot < Character.MAX_VALUE; pilot++) {
      int placed = from;
      for (; placed < to; placed++) {
        int slot = slot(members[placed], pilot);
        if ((taken[slot >> 6] >>> slot & 1) != 0) {
          break;
        }
        taken[slot >> 6] ^= 1L << slot;
      }
      if (placed == to) {
        return pilot;
      }
      while (--placed >= from) {
        int slot = slot(members[placed], pilot);
        taken[slot >> 6] ^= 1L << slot;
      }
    }
    throw collision();
  }

  private static IllegalArgumentException collision() {
    return new IllegalArgumentException("the model's texts were made to collide in a hash table");
  }

  private static int scale(long hash, int size) {
    return (int) (((hash >>> 32) * size) >>> 32);
  }

  private int slot(long key, int pilot) {
    return scale(key * (0x9E3779B97F4A7C15L + pilot * 0x7F4A7C159E3779B2L), slots.length);
  }

  public int find(long key) {
    return value(key, slots[slot(key, pilot(key))]);
  }

  /**
   * Looks up the first {@code count} keys. A slot's place depends on a pilot, so all pilots are
   * fetched first, in a loop so tight that they all wait for memory at once.
   */
  public void findAll(long[] keys, int count, int[] found) {
    for (int i = 0; i < count; i++) {
      found[i] = pilot(keys[i]);
    }
    for (int i = 0; i < count; i++) {
      found[i] = value(keys[i], slots[slot(keys[i], found[i])]);
    }
  }

  /** Looks up each key in an index of its own, in the same way. */
  public static void findEach(PerfectIndex[] indexes, long[] keys, int[] found) {
    for (int i = 0; i < indexes.length; i++) {
      found[i] = indexes[i].pilot(keys[i]);
    }
    for (int i = 0; i < indexes.length; i++) {
      found[i] = value(keys[i], indexes[i].slots[indexes[i].slot(keys[i], found[i])]);
    }
  }

  /** Gives one of the keys another value. A thread that looks meanwhile finds either. */
  public void replace(long key, int value) {
    slots[slot(key, pilot(key))] = (key & -LIMIT) | value;
  }

  private int pilot(long key) {
    return pilots[scale(key, pilots.length)];
  }

  private static int value(long key, long slot) {
    long matches = (((slot ^ key) >>> VALUE_BITS) - 1) >> 63; // all ones or all zeros
    return (int) (slot & matches) & (LIMIT - 1);
  }
}
