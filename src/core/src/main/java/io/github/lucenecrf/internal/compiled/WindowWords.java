package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.stream.Stream;

/**
 * One thread's window of words, looked up once in a {@link WordTable} for all its models. That is
 * done in passes over the whole window, because a tight loop of loads lets the processor wait for
 * many cache misses at once.
 */
public final class WindowWords {
  private static final int LONGS_PER_CACHE_LINE = 8;

  /** A table of fewer longs stays in the cache. */
  private static final int SMALL = 1 << 13;

  private final WordTable table;
  private final WordCache cache;
  private final int read; // so many longs of an entry are for the models that read every word

  private boolean current; // the rest tell of the window's words
  private int[] found = new int[0]; // [words]: where their entries are; 0 for the unknown
  private int[] unknown = new int[0];
  private int unknownCount;

  @SuppressWarnings("UnusedVariable") // kept, or the JIT would drop the reads
  private long prefetched;

  WindowWords(WordTable table) {
    this(table, new WordCache(table.scorer), table.scorer.size);
  }

  WindowWords(WordTable table, WordCache cache, int read) {
    this.table = table;
    this.cache = cache;
    this.read = read;
  }

  /** Whether the model's words are in the table. */
  public boolean serves(CompiledModel model) {
    return Stream.of(model.own).anyMatch(table.parts::contains);
  }

  /** A window for some of this one's words, which {@link #select} chooses. */
  public WindowWords newExcerpt() {
    return new WindowWords(table, cache, read);
  }

  /** Takes the lookups of the words at some places of the window that made this one. */
  public void select(WindowWords whole, TokenColumn words, int[] places, int count) {
    whole.find(words);
    makeRoom(count);
    unknownCount = 0;
    for (int i = 0; i < count; i++) {
      found[i] = whole.found[places[i]];
      unknown[unknownCount] = i;
      unknownCount += (found[i] - 1) >>> 31;
    }
    fetch(read, table.scorer.size, count);
    current = true;
  }

  /** Says that the window has other words now. They are looked up when a model first needs them. */
  public void moved() {
    current = false;
  }

  /** Adds what one of the table's models makes of the words. */
  void addTo(ColumnCosts model, TokenColumn words, WindowCosts window) {
    long[] fingerprints = words.fingerprints();
    find(words);
    int start = table.scorer.starts[table.parts.indexOf(model)];
    model.addAll(table.entries(), start, found, window);
    for (int i = 0; i < unknownCount; i++) {
      int t = unknown[i];
      int at = cache.entry(words, t, fingerprints[t]);
      model.add(cache.entries(), at + start, window, t);
    }
  }

  private void makeRoom(int length) {
    if (found.length < length) {
      found = new int[2 * length];
      unknown = new int[found.length];
    }
  }

  private void find(TokenColumn words) {
    if (current) {
      return;
    }
    current = true;
    long[] fingerprints = words.fingerprints();
    int length = words.size();
    makeRoom(length);
    table.index.findAll(fingerprints, length, found);
    int lacking = 0;
    for (int t = 0; t < length; t++) {
      unknown[lacking] = t;
      lacking += (found[t] - 1 | WordTable.UNSCORED - 1 - found[t]) >>> 31;
    }
    unknownCount = 0;
    for (int i = 0; i < lacking; i++) {
      int t = unknown[i];
      found[t] = found[t] == PerfectIndex.ABSENT ? 0 : table.admit(fingerprints[t]);
      if (found[t] == 0) {
        unknown[unknownCount++] = t;
      }
    }
    fetch(0, read, length);
  }

  /** Brings a part of each word's entry into the cache. */
  private void fetch(int from, int to, int length) {
    long[] entries = table.entries();
    long touched = 0;
    for (int line = from, last = to - 1;
        entries.length > SMALL && line < last + LONGS_PER_CACHE_LINE;
        line += LONGS_PER_CACHE_LINE) {
      for (int t = 0, at = Math.min(line, last); t < length; t++) {
        touched += entries[found[t] + at];
      }
    }
    prefetched += touched;
  }
}
