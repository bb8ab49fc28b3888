package io.github.lucenecrf.internal.compiled;

/** Adds a table's entries, which all have one {@link RowShape}, to the rows of a window. */
interface EntryAdder {
  /** Adds the costs of the entry at {@code found[i]} to the rows from row i after {@code rowAt}. */
  void addCosts(long[] entries, int[] found, int count, long[] rows, int rowAt);

  /** Copies the fingerprints of the entry at {@code found[i]} to {@code printAt + i * stride}. */
  void copyPrints(long[] entries, int[] found, int count, long[] prints, int printAt, int stride);

  /** Both, for one entry. */
  void addOne(long[] entries, int at, long[] rows, int rowAt, long[] prints, int printAt);
}
