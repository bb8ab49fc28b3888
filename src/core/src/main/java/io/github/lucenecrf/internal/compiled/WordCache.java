package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;

/**
 * One thread's recent unknown words. A document repeats its names and terms, so a small table in
 * which each word has one possible place saves scoring many of them again. It never grows.
 */
final class WordCache {
  private static final int MAX_PLACES = 512;
  private static final int MAX_LONGS = 1 << 15;

  private final int entrySize;
  private final WordScorer.Workspace scorer;

  // Both are made at the first unknown word.
  private long[] words = new long[0]; // [places], fingerprints
  private long[] entries = words; // [places][entrySize]

  WordCache(WordScorer scorer) {
    this.scorer = scorer.new Workspace();
    entrySize = scorer.size;
  }

  /** Returns where the word's entry starts; it stays there until the next call. */
  int entry(TokenColumn column, int t, long fingerprint) {
    if (words.length == 0) {
      words = new long[Integer.highestOneBit(Math.min(MAX_PLACES, MAX_LONGS / entrySize + 1))];
      entries = new long[words.length * entrySize];
    }
    int place = (int) fingerprint & (words.length - 1);
    if (words[place] != fingerprint) {
      scorer.scoreWord(column, t, fingerprint, entries, place * entrySize);
      words[place] = fingerprint;
    }
    return place * entrySize;
  }

  long[] entries() {
    return entries;
  }
}
