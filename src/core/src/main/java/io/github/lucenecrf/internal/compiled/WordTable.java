package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * The entries of one column's common values for all the models of a chain, so that a known word
 * costs them one lookup. A word of their vocabularies is scored when it first occurs, so loading
 * scores none, and the words that a text uses most lie close together. All threads share it.
 */
final class WordTable {
  /**
   * 8 MB, which a table of several models has twice. The words that find it full are scored as
   * unknown ones are.
   */
  static final int MAX_LONGS = 1_045_000;

  /** The index gives this plus its place in the vocabularies for a word that has no entry yet. */
  static final int UNSCORED = PerfectIndex.LIMIT / 2;

  private static final Set<WordTable> IN_USE = Collections.newSetFromMap(new WeakHashMap<>());

  final List<ColumnCosts> parts;
  final WordScorer scorer;

  /** From a word's fingerprint to the start of its entries. */
  final PerfectIndex index;

  private final int maxLongs;
  private final WordScorer.Workspace workspace;
  private volatile long[] entries; // the first are all zero
  private volatile int used;

  WordTable(List<ColumnCosts> parts, int maxLongs) {
    this.parts = parts;
    scorer = new WordScorer(parts);
    workspace = scorer.new Workspace();
    long listed = parts.stream().mapToLong(part -> part.vocabulary.size()).sum();
    long[] words = new long[(int) Math.min(listed, UNSCORED)];
    int count = 0;
    for (ColumnCosts part : parts) {
      TokenColumn vocabulary = part.vocabulary;
      for (int i = 0; i < vocabulary.size() && count < words.length; i++) {
        words[count++] = Fingerprint.of(vocabulary.chars(), vocabulary.start(i), vocabulary.end(i));
      }
    }
    index =
        new PerfectIndex(
            words, IntStream.range(UNSCORED, UNSCORED + count).toArray(), count, Math::min);
    this.maxLongs = maxLongs;
    entries = new long[scorer.size];
    used = scorer.size;
  }

  /** The table of these models, which every chain of them shares. */
  static WordTable of(List<ColumnCosts> parts) {
    synchronized (IN_USE) {
      WordTable table =
          IN_USE.stream()
              .filter(known -> known.parts.equals(parts))
              .findAny()
              .orElseGet(() -> new WordTable(parts, Math.min(parts.size(), 2) * MAX_LONGS));
      IN_USE.add(table);
      return table;
    }
  }

  /** Holds the entries of all that the index gave before this call. */
  long[] entries() {
    VarHandle.acquireFence();
    return entries;
  }

  /** Gives an unscored word its entries, and returns where they start; 0 if there is no room. */
  int admit(long fingerprint) {
    return used + scorer.size > maxLongs ? 0 : score(fingerprint);
  }

  private synchronized int score(long fingerprint) {
    int found = index.find(fingerprint);
    if (found < UNSCORED || used + scorer.size > maxLongs) {
      return found < UNSCORED ? found : 0; // another thread came first
    }
    int place = found - UNSCORED;
    int part = 0;
    while (place >= parts.get(part).vocabulary.size()) {
      place -= parts.get(part++).vocabulary.size();
    }
    int at = used;
    if (at + scorer.size > entries.length) {
      entries = Arrays.copyOf(entries, Math.min(maxLongs, at + at / 2 + 64 * scorer.size));
    }
    // The text is the vocabulary's own, so no word that is mistaken for it can spoil its entries.
    TokenColumn words = parts.get(part).vocabulary;
    long own = Fingerprint.of(words.chars(), words.start(place), words.end(place));
    workspace.scoreWord(words, place, own, entries, at);
    used = at + scorer.size;
    VarHandle.releaseFence();
    index.replace(own, at);
    return at;
  }
}
