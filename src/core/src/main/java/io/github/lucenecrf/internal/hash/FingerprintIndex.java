package io.github.lucenecrf.internal.hash;

/** Maps fingerprints to positive ints, like a {@link PerfectIndex}, but takes them one by one. */
public final class FingerprintIndex {
  public static final int ABSENT = 0;

  /** Values are below this. */
  public static final int LIMIT = 1 << 26;

  private static final long KEY_BITS = -LIMIT;

  private final long[] slots; // the key's high bits | the value, or 0; under half full

  public FingerprintIndex(int maxEntries) {
    slots = new long[Integer.highestOneBit(Math.max(maxEntries, 4)) * 4];
  }

  public int find(long key) {
    return (int) slots[slot(key)] & (LIMIT - 1);
  }

  public void put(long key, int value) {
    slots[slot(key)] = (key & KEY_BITS) | value;
  }

  private int slot(long key) {
    int mask = slots.length - 1;
    int at = (int) key & mask;
    while (((slots[at] ^ key) & KEY_BITS) != 0 && slots[at] != 0) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
