package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.View;
import java.util.List;

/**
 * All that one model makes of one column's value alone, and the layout of that as an entry of
 * longs: its {@link KeptFingerprint}s, then the sum of every observation that looks at this token
 * alone, as a row for each nearby position.
 */
final class ColumnCosts {
  /** The observations of some views of one token. */
  record Local(List<View> views, PerfectIndex index, Blocks blocks) {}

  final int column;
  final List<KeptFingerprint> fingerprints;
  final List<Local> local;

  /** The values whose entries are worth keeping. */
  final TokenColumn vocabulary;

  final RowShape shape;

  /** Where an entry's rows start, in longs from the row of the token itself; never positive. */
  final int start;

  private final int
      firstFingerprint; // where the column's fingerprints start among those of a position
  private final EntryAdder adder;

  /** Takes the fingerprints and conjunctions of all columns, and keeps its own. */
  ColumnCosts(
      int column,
      TokenColumn vocabulary,
      List<KeptFingerprint> all,
      List<Conjunction> lines,
      RowShape rows) {
    this.column = column;
    this.vocabulary = vocabulary;
    fingerprints =
        all.stream().filter(fingerprint -> fingerprint.view().column() == column).toList();
    firstFingerprint =
        (int) all.stream().filter(fingerprint -> fingerprint.view().column() < column).count();
    List<Conjunction> own =
        lines.stream().filter(c -> c.isLocal() && c.views().get(0).column() == column).toList();
    local = own.stream().map(c -> new Local(c.views(), c.index(), c.blocks)).toList();
    int before = Math.max(0, own.stream().mapToInt(c -> c.maxAnchor).max().orElse(0));
    int after = Math.max(0, own.stream().mapToInt(c -> -c.minAnchor).max().orElse(0));
    start = -before * rows.row();
    shape = rows.withEntries(fingerprints.size(), before + 1 + after);
    adder = Specializer.adder(shape);
  }

  /** Adds the entries at {@code at + found[t]} to all positions of a window. */
  void addAll(long[] entries, int at, int[] found, WindowCosts window) {
    adder.addEntries(
        entries,
        at,
        found,
        window,
        window.rowOf(0) + start,
        window.fingerprintsOf(0) + firstFingerprint);
  }

  void add(long[] entries, int at, WindowCosts window, int position) {
    adder.addOne(
        entries,
        at,
        window.rows,
        window.rowOf(position) + start,
        window.fingerprints,
        window.fingerprintsOf(position) + firstFingerprint);
  }
}
