package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.List;

/** The entries of a column whose values are all known at load, and come as their numbers. */
final class SymbolTable {
  private final ColumnCosts costs;
  private final long[] entries; // [symbols][entry]

  SymbolTable(ColumnCosts costs) throws Uncompilable {
    this.costs = costs;
    TokenColumn symbols = costs.vocabulary;
    int size = costs.shape.entry();
    if (symbols.size() > WordTable.MAX_LONGS / size) {
      throw new Uncompilable("a list that it matches as phrases has too many distinct values");
    }
    entries = new long[symbols.size() * size];
    WordScorer.Workspace scorer = new WordScorer(List.of(costs)).new Workspace();
    for (int i = 0; i < symbols.size(); i++) {
      scorer.scoreWord(symbols, i, symbols.fingerprints()[i], entries, i * size);
    }
  }

  void addTo(int[] symbols, WindowCosts window) {
    for (int t = 0, size = costs.shape.entry(); t < window.length; t++) {
      window.found[t] = symbols[t] * size;
    }
    costs.addAll(entries, 0, window.found, window);
  }
}
