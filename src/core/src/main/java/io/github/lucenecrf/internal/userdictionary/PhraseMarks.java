package io.github.lucenecrf.internal.userdictionary;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.Arrays;

/** Where a dictionary's phrases are in a sliding window: the longest matches, left to right. */
public final class PhraseMarks {
  /** The entry of a token that is in no phrase. */
  public static final int NONE = -1;

  private final PhraseTrie trie;
  private final TokenColumn tokens;

  private int[] entries = new int[0]; // [marked]
  private boolean[] later = new boolean[0]; // [marked]: in a phrase, and not its first token
  private int marked;

  public PhraseMarks(PhraseTrie trie, TokenColumn tokens) {
    this.trie = trie;
    this.tokens = tokens;
  }

  /** Marks the tokens from {@code from} on. A phrase that began before there is kept. */
  public void mark(int from) {
    int size = tokens.size();
    if (entries.length < size) {
      entries = Arrays.copyOf(entries, 2 * size);
      later = Arrays.copyOf(later, 2 * size);
    }
    int t = from;
    while (from > 0 && t < Math.min(marked, size) && later[t]) {
      t++;
    }
    while (t < size) {
      long match = trie.match(tokens, t);
      for (int first = t, end = match < 0 ? t + 1 : (int) (match >> 32); t < end; t++) {
        entries[t] = (int) match;
        later[t] = t > first;
      }
    }
    marked = size;
  }

  /** The index of the dictionary line that covers a token, or {@link #NONE}. */
  public int entry(int t) {
    return entries[t];
  }

  public boolean isFirst(int t) {
    return !later[t];
  }

  public boolean isLast(int t) {
    return t + 1 == marked || !later[t + 1];
  }

  /** Follows the window, which has lost its first tokens. */
  public void dropFirst(int count) {
    marked = Math.max(0, marked - count);
    if (marked > 0) {
      System.arraycopy(entries, count, entries, 0, marked);
      System.arraycopy(later, count, later, 0, marked);
    }
  }
}
