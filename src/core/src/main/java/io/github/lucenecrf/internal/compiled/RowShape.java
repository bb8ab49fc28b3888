package io.github.lucenecrf.internal.compiled;

/**
 * The sizes, in longs, that a hot loop is {@linkplain Specializer specialised} for. It is a record
 * because the JIT takes a constant record's fields for constants.
 *
 * @param row one position's costs
 * @param fingerprints the fingerprints that a table's entry starts with
 * @param costs the whole rows that follow them
 */
record RowShape(int row, int fingerprints, int costs) {
  int entry() {
    return fingerprints + costs;
  }

  /** The same rows, with another layout of entries. */
  RowShape withEntries(int fingerprintCount, int rows) {
    return new RowShape(row, fingerprintCount, rows * row);
  }
}
