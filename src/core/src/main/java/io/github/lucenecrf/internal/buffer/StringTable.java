package io.github.lucenecrf.internal.buffer;

/**
 * Numbers distinct pieces of text from 0 in order of arrival, and finds them again straight from a
 * {@code char[]}. Any number of threads may read a table that nobody adds to.
 */
public final class StringTable {
  /** The id of text that the table does not hold. */
  public static final int ABSENT = -1;

  private final TokenColumn entries;
  private long[] slots = new long[16]; // hash << 32 | id + 1, or 0; at most half full

  public StringTable() {
    entries = new TokenColumn();
  }

  /** Indexes distinct texts, without copying them. */
  public StringTable(TokenColumn distinct) {
    entries = distinct;
    slots = new long[Integer.highestOneBit(Math.max(size(), 4)) * 4];
    for (int id = 0; id < size(); id++) {
      place((long) hash(entries.chars(), entries.start(id), entries.end(id)) << 32 | (id + 1));
    }
  }

  /** A hash whose high bits are well mixed. */
  private static int hash(char[] text, int from, int to) {
    int hash = 1;
    for (int i = from; i < to; i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    return hash;
  }

  public int size() {
    return entries.size();
  }

  /** The text of every id. Callers must not change it. */
  public TokenColumn entries() {
    return entries;
  }

  public String get(int id) {
    return entries.get(id);
  }

  public int find(String text) {
    return find(text.toCharArray(), 0, text.length());
  }

  public int find(Chars text) {
    return find(text.array(), 0, text.length());
  }

  public int find(char[] text, int from, int to) {
    return find(text, from, to, hash(text, from, to));
  }

  private int find(char[] text, int from, int to, int hash) {
    long[] slots = this.slots;
    for (int at = home(hash, slots); ; at = (at + 1) & (slots.length - 1)) {
      long slot = slots[at];
      int id = (int) slot - 1;
      if (slot == 0 || ((int) (slot >> 32) == hash && entries.matches(id, text, from, to))) {
        return id;
      }
    }
  }

  public int add(String text) {
    return add(text.toCharArray(), 0, text.length());
  }

  public int add(Chars text) {
    return add(text.array(), 0, text.length());
  }

  /** Returns the text's id, giving it the next one if it is new. */
  public int add(char[] text, int from, int to) {
    int hash = hash(text, from, to);
    int id = find(text, from, to, hash);
    if (id != ABSENT) {
      return id;
    }
    entries.add(text, from, to);
    if (size() * 2 > slots.length) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long slot : old) {
        if (slot != 0) {
          place(slot);
        }
      }
    }
    place((long) hash << 32 | size());
    return size() - 1;
  }

  private void place(long slot) {
    int at = home((int) (slot >> 32), slots);
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = slot;
  }

  private static int home(int hash, long[] slots) {
    return (int) (((hash & 0xFFFFFFFFL) * slots.length) >>> 32);
  }
}
