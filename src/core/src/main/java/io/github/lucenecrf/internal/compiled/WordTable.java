package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.Boundary;

/**
 * One column's common values, scored ahead of time, so that a known word costs one lookup. It is
 * read in passes over the whole window, because a tight loop of loads lets the processor wait for
 * many cache misses at once.
 */
final class WordTable {
  /** Words beyond this many longs (8 MB) are rare enough to be scored when they occur. */
  private static final int MAX_LONGS = 1_045_000;

  private static final int LONGS_PER_CACHE_LINE = 8;

  /** A table of fewer longs stays in the cache. */
  private static final int SMALL = 1 << 13;

  final int column;
  final WordScorer scorer;
  private final int size; // of an entry
  private final int firstPrint; // where the column's fingerprints start among those of a position
  private final EntryAdder adder;
  private final PerfectIndex index; // from a word's fingerprint to the start of its entry

  /** In the vocabulary's order, which keeps the commonest words close. The first is all zero. */
  private final long[] entries;

  /** Takes as much of the vocabulary as is worth it, or else {@code whole} of it. */
  WordTable(int column, WordScorer scorer, int firstPrint, TokenColumn vocabulary, boolean whole)
      throws Uncompilable {
    this.column = column;
    this.scorer = scorer;
    this.firstPrint = firstPrint;
    size = scorer.shape.entry();
    adder = Specializer.adder(scorer.shape);
    int count = Math.min(vocabulary.size(), MAX_LONGS / size);
    if (whole && count < vocabulary.size()) {
      throw new Uncompilable("a list that it matches as phrases has too many distinct values");
    }
    WordScorer.Workspace workspace = scorer.new Workspace();
    long[] words = new long[count];
    int[] starts = new int[count];
    entries = new long[(count + 1) * size];
    for (int i = 0; i < count; i++) {
      words[i] = Fingerprint.of(vocabulary.chars(), vocabulary.start(i), vocabulary.end(i));
      starts[i] = (i + 1) * size;
      workspace.scoreWord(
          vocabulary.chars(), vocabulary.start(i), vocabulary.end(i), words[i], entries, starts[i]);
    }
    index = new PerfectIndex(words, starts, count, Math::min);
  }

  /** Adds a window's words; the cache scores those that the table lacks. */
  void addWords(TokenColumn words, WindowCosts window, WordCache cache) {
    long[] prints = words.fingerprints();
    int[] found = window.found;
    int unknown = 0;
    for (int t = 0; t < window.length; t++) {
      found[t] = index.find(prints[t]);
      window.picked[unknown] = t;
      unknown += (found[t] - 1) >>> 31;
    }
    addFound(window);
    for (int i = 0; i < unknown; i++) {
      int t = window.picked[i];
      int at = cache.entry(prints[t], words.chars(), words.start(t), words.end(t));
      add(cache.entries(), at, window, t);
    }
  }

  /** Adds a window's values by their places in the vocabulary, which the table has whole. */
  void addSymbols(int[] symbols, WindowCosts window) {
    for (int t = 0; t < window.length; t++) {
      window.found[t] = (symbols[t] + 1) * size;
    }
    addFound(window);
  }

  void addBoundary(Boundary boundary, int distance, WindowCosts window, int position) {
    long[] entry = new long[size];
    String symbol = boundary.symbol(distance);
    if (boundary == Boundary.PAD) {
      scorer.new Workspace().scoreBoundary(symbol, entry);
    } else {
      scorer.new Workspace()
          .scoreWord(symbol.toCharArray(), 0, symbol.length(), Fingerprint.of(symbol), entry, 0);
    }
    add(entry, 0, window, position);
  }

  private void add(long[] from, int at, WindowCosts window, int position) {
    adder.addOne(
        from,
        at,
        window.rows,
        window.rowOf(position) + scorer.start,
        window.prints,
        window.printsOf(position) + firstPrint);
  }

  private void addFound(WindowCosts window) {
    if (entries.length > SMALL) {
      prefetch(window);
    }
    if (scorer.shape.prints() > 0) {
      adder.copyPrints(
          entries,
          window.found,
          window.length,
          window.prints,
          window.printsOf(0) + firstPrint,
          window.printCount);
    }
    adder.addCosts(
        entries, window.found, window.length, window.rows, window.rowOf(0) + scorer.start);
  }

  /** Touches each entry's cache lines but the first, which copying its fingerprints does. */
  private void prefetch(WindowCosts window) {
    long touched = 0;
    for (int line = size - 1; line > 0; line -= LONGS_PER_CACHE_LINE) {
      for (int t = 0; t < window.length; t++) {
        touched += entries[window.found[t] + line];
      }
    }
    window.prefetched += touched;
  }
}
