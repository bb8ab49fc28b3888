package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the symbols before and after a sentence add to it, summed over all columns in advance. */
final class Margins {
  private final int reach;
  private final long[] firstRows; // [reach][rowSize]
  private final long[] lastRows;
  private final long[] fingerprintsBefore; // [reach][fingerprintCount]
  private final long[] fingerprintsAfter;

  Margins(Template template, List<ColumnCosts> columns, int rowSize, int fingerprintCount) {
    reach = template.reach();
    WindowCosts window = new WindowCosts(rowSize, reach, fingerprintCount);
    int length = 2 * reach;
    window.reset(length, 0);
    for (ColumnCosts column :
        template.boundary() == Boundary.SKIP ? List.<ColumnCosts>of() : columns) {
      WordScorer.Workspace scorer = new WordScorer(List.of(column)).new Workspace();
      long[] entry = new long[column.shape.entry()];
      for (int d : IntStream.rangeClosed(-reach, reach).filter(d -> d != 0).toArray()) {
        String symbol = template.boundary().symbol(d);
        if (template.boundary() == Boundary.PAD) {
          scorer.scoreBoundary(symbol, entry);
        } else {
          scorer.scoreWord(TokenColumn.of(List.of(symbol)), 0, Fingerprint.of(symbol), entry, 0);
        }
        column.add(entry, 0, window, d < 0 ? d : length - 1 + d);
      }
    }
    firstRows = Arrays.copyOfRange(window.rows, window.rowOf(0), window.rowOf(reach));
    lastRows = Arrays.copyOfRange(window.rows, window.rowOf(reach), window.rowOf(length));
    fingerprintsBefore = Arrays.copyOfRange(window.fingerprints, 0, window.fingerprintsOf(0));
    fingerprintsAfter =
        Arrays.copyOfRange(
            window.fingerprints,
            window.fingerprintsOf(length),
            window.fingerprintsOf(length + reach));
  }

  void addTo(WindowCosts window) {
    for (int i = 0, first = window.rowOf(0), last = window.rowOf(window.length - reach);
        i < firstRows.length;
        i++) {
      window.rows[first + i] += firstRows[i];
      window.rows[last + i] += lastRows[i];
    }
    for (int i = 0, after = window.fingerprintsOf(window.length);
        i < fingerprintsBefore.length;
        i++) {
      window.fingerprints[i] = fingerprintsBefore[i];
      window.fingerprints[after + i] = fingerprintsAfter[i];
    }
  }
}
