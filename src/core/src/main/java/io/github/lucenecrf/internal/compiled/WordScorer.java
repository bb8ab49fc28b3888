package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.View;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Works out all that one column's value means for a model, as an entry of longs: its fingerprints
 * for the observations that look at several tokens, then the sum of every observation that looks at
 * this token alone, as a row for each nearby position.
 */
final class WordScorer {
  private final ViewPlan plan;
  private final int viewCount;
  // Each array is [local conjunctions].
  private final int[][] printOffsets; // [][cells]
  private final PerfectIndex[] indexes;
  private final Blocks[] blocks;

  final RowShape shape;

  /** Where an entry's rows start, in longs from the row of the token itself; never positive. */
  final int start;

  WordScorer(List<View> printViews, List<Conjunction> local, RowShape rows) {
    List<View> views =
        Stream.concat(
                printViews.stream(), local.stream().flatMap(c -> c.shape.stream()).map(Cell::view))
            .distinct()
            .toList();
    this.plan = new ViewPlan(views);
    this.viewCount = views.size();
    this.indexes = local.stream().map(Conjunction::index).toArray(PerfectIndex[]::new);
    this.blocks = local.stream().map(c -> c.blocks).toArray(Blocks[]::new);
    this.printOffsets = local.stream().map(c -> c.printOffsets(views)).toArray(int[][]::new);

    int before = Math.max(0, local.stream().mapToInt(c -> c.maxAnchor).max().orElse(0));
    int after = Math.max(0, local.stream().mapToInt(c -> -c.minAnchor).max().orElse(0));
    start = -before * rows.row();
    shape = rows.withEntries(printViews.size(), before + 1 + after);
  }

  /** One thread's scratch for scoring words. */
  final class Workspace {
    private final ViewPlan.Workspace views = plan.new Workspace();
    private final long[] prints = new long[viewCount];
    private final int[] found = new int[indexes.length];

    @SuppressWarnings("UnusedVariable") // kept, or the JIT would drop the reads
    private long prefetched;

    void scoreWord(char[] text, int from, int to, long fingerprint, long[] entries, int at) {
      views.fingerprint(text, from, to, fingerprint, prints);
      write(entries, at);
    }

    /** Functions do not apply to a boundary symbol: it is the value of every view. */
    void scoreBoundary(String symbol, long[] entry) {
      Arrays.fill(prints, Fingerprint.of(symbol));
      write(entry, 0);
    }

    private void write(long[] entries, int at) {
      long touched = 0;
      for (int c = 0; c < found.length; c++) {
        int[] cells = printOffsets[c];
        long key = prints[cells[0]];
        for (int cell = 1; cell < cells.length; cell++) {
          key = Fingerprint.extend(key, prints[cells[cell]]);
        }
        found[c] = indexes[c].find(key);
        touched += blocks[c].touch(found[c]);
      }
      prefetched += touched;
      System.arraycopy(prints, 0, entries, at, shape.prints());
      Arrays.fill(entries, at + shape.prints(), at + shape.entry(), 0);
      for (int c = 0; c < found.length; c++) {
        blocks[c].add(found[c], entries, at + shape.prints() - start);
      }
    }
  }
}
