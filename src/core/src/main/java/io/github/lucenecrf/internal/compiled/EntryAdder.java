package io.github.lucenecrf.internal.compiled;

/** Adds a table's entries, which all have one {@link RowShape}, to the rows of a window. */
interface EntryAdder {
  /**
   * Adds the costs of the entry at {@code found[i]} from row {@code places[i]} after {@code rowAt}.
   */
  void addCosts(long[] entries, int[] found, int[] places, int count, long[] rows, int rowAt);

  /**
   * Adds the entry at {@code at + found[t]} to each position t, and copies its fingerprints there.
   */
  void addEntries(
      long[] entries, int at, int[] found, WindowCosts window, int rowAt, int fingerprintAt);

  /** The same for one entry. */
  void addOne(
      long[] entries, int at, long[] rows, int rowAt, long[] fingerprints, int fingerprintAt);
}
