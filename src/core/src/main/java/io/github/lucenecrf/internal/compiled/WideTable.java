package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Conjunction} over several tokens or columns, laid out to be read for a whole window. */
final class WideTable {
  /** Up to this many longs, every key gets whole rows, which are added without a branch. */
  private static final int MAX_DENSE_LONGS = 250_000;

  /** How many positions an anchor serves besides its first. */
  final int spread;

  private final int minAnchor;
  private final int[]
      fingerprintOffsets; // [cells]: where its fingerprint is, from the anchor's first
  private final PerfectIndex index;
  private final @Nullable Blocks sparse;
  private final long[] dense; // [1 + keys][rows][rowSize], the first all zero
  private final EntryAdder adder;

  WideTable(Conjunction conjunction, List<KeptFingerprint> fingerprints, RowShape rows) {
    minAnchor = conjunction.minAnchor;
    int maxAnchor = conjunction.maxAnchor;
    spread = maxAnchor - minAnchor;
    fingerprintOffsets = conjunction.fingerprintOffsets(fingerprints);
    RowShape shape = rows.withEntries(0, spread + 1);
    adder = Specializer.adder(shape);
    int count = conjunction.keys.length;
    if ((long) count * shape.entry() > MAX_DENSE_LONGS) {
      index = conjunction.index();
      sparse = conjunction.blocks;
      dense = new long[0];
      return;
    }
    sparse = null;
    dense = new long[(count + 1) * shape.entry()];
    int[] starts = new int[count];
    for (int i = 0; i < count; i++) {
      starts[i] = (i + 1) * shape.entry();
      conjunction.blocks.add(conjunction.keyBlocks[i], dense, starts[i] + maxAnchor * shape.row());
    }
    index = new PerfectIndex(conjunction.keys, starts, count, Math::max);
  }

  /**
   * Adds its costs to a window whose fingerprints are all in place. Anchor i serves the positions
   * from {@code i - spread} to i.
   */
  void addTo(WindowCosts window, int[] anchors, int count) {
    long[] fingerprints = window.fingerprints;
    int[] found = window.found;
    for (int i = 0, first = window.fingerprintsOf(minAnchor); i < count; i++) {
      int at = first + anchors[i] * window.fingerprintCount;
      long key =
          Fingerprint.extend(
              fingerprints[at + fingerprintOffsets[0]], fingerprints[at + fingerprintOffsets[1]]);
      for (int cell = 2; cell < fingerprintOffsets.length; cell++) {
        key = Fingerprint.extend(key, fingerprints[at + fingerprintOffsets[cell]]);
      }
      window.keys[i] = key;
    }
    index.findAll(window.keys, count, found);
    if (sparse == null) {
      adder.addCosts(dense, found, anchors, count, window.rows, window.rowOf(-spread));
      return;
    }
    long touched = 0;
    int hits = 0;
    for (int i = 0; i < count; i++) {
      touched += sparse.touch(found[i]);
      window.picked[hits] = i;
      hits += -found[i] >>> 31;
    }
    window.prefetched += touched;
    for (int hit = 0; hit < hits; hit++) {
      int i = window.picked[hit];
      sparse.add(found[i], window.rows, window.rowOf(minAnchor + anchors[i]));
    }
  }
}
