package io.github.lucenecrf.internal.hash;

import java.util.Arrays;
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

    // Chain each bucket's distinct keys, then each size's buckets. Links count from 1.
    int[] lastKey = new int[pilots.length];
    byte[] sizes = new byte[pilots.length];
    int[] earlierKey = new int[count + 1];
    int[] merged = Arrays.copyOf(values, count);
    for (int i = 0; i < count; i++) {
      int bucket = scale(keys[i], pilots.length);
      int same = lastKey[bucket];
      while (same != 0 && keys[same - 1] != keys[i]) {
        same = earlierKey[same];
      }
      if (same != 0) {
        merged[same - 1] = merge.applyAsInt(merged[same - 1], values[i]);
      } else if (++sizes[bucket] > MAX_BUCKET) {
        throw collision();
      } else {
        earlierKey[i + 1] = lastKey[bucket];
        lastKey[bucket] = i + 1;
      }
    }
    int[] lastBucket = new int[MAX_BUCKET + 1];
    int[] earlierBucket = new int[pilots.length + 1];
    for (int bucket = 0; bucket < pilots.length; bucket++) {
      earlierBucket[bucket + 1] = lastBucket[sizes[bucket]];
      lastBucket[sizes[bucket]] = bucket + 1;
    }

    // The largest buckets go first, while there is most room.
    long[] taken = new long[slots.length / Long.SIZE + 1];
    long[] members = new long[MAX_BUCKET];
    for (int size = MAX_BUCKET; size > 0; size--) {
      for (int bucket = lastBucket[size]; bucket != 0; bucket = earlierBucket[bucket]) {
        for (int link = lastKey[bucket - 1], i = 0; link != 0; link = earlierKey[link]) {
          members[i++] = keys[link - 1];
        }
        char pilot = claimSlots(members, size, taken);
        pilots[bucket - 1] = pilot;
        for (int link = lastKey[bucket - 1]; link != 0; link = earlierKey[link]) {
          slots[slot(keys[link - 1], pilot)] = (keys[link - 1] & -LIMIT) | merged[link - 1];
        }
      }
    }
  }

  private char claimSlots(long[] members, int size, long[] taken) {
    for (char pilot = 0; pilot < Character.MAX_VALUE; pilot++) {
      int placed = 0;
      for (; placed < size; placed++) {
        int slot = slot(members[placed], pilot);
        if ((taken[slot >> 6] >>> slot & 1) != 0) {
          break;
        }
        taken[slot >> 6] ^= 1L << slot;
      }
      if (placed == size) {
        return pilot;
      }
      while (--placed >= 0) {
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
