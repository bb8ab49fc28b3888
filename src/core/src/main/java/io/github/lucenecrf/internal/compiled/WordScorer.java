package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.PhraseIndex;
import io.github.lucenecrf.internal.template.View;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a word's entries for several models, one after another in one run of longs. The models
 * share the views that they have in common, and all their lookups wait for memory together.
 */
final class WordScorer {
  private final ViewPlan plan;
  private final int viewCount;

  /** [parts + 1]: where each model's entry starts. */
  final int[] starts;

  /** The size of all entries together. */
  final int size;

  // Each array is [fingerprints], over all parts.
  private final int[] fingerprintViews;
  private final @Nullable PhraseIndex[] lists;
  private final int[] fingerprintPlaces;

  // Each array is [local conjunctions], over all parts.
  private final int[][] cells; // [][cells]: their views
  private final PerfectIndex[] indexes;
  private final Blocks[] blocks;
  private final int[] ownRows; // where the token's own row is

  WordScorer(List<ColumnCosts> parts) {
    List<KeptFingerprint> fingerprints =
        parts.stream().flatMap(part -> part.fingerprints.stream()).toList();
    List<ColumnCosts.Local> local = parts.stream().flatMap(part -> part.local.stream()).toList();
    List<View> views =
        Stream.concat(
                fingerprints.stream().map(KeptFingerprint::view),
                local.stream().flatMap(c -> c.views().stream()))
            .distinct()
            .toList();
    plan = new ViewPlan(views);
    viewCount = views.size();
    fingerprintViews =
        fingerprints.stream().mapToInt(fingerprint -> views.indexOf(fingerprint.view())).toArray();
    lists = fingerprints.stream().map(KeptFingerprint::list).toArray(PhraseIndex[]::new);
    cells =
        local.stream()
            .map(c -> c.views().stream().mapToInt(views::indexOf).toArray())
            .toArray(int[][]::new);
    indexes = local.stream().map(ColumnCosts.Local::index).toArray(PerfectIndex[]::new);
    blocks = local.stream().map(ColumnCosts.Local::blocks).toArray(Blocks[]::new);

    starts = new int[parts.size() + 1];
    IntList places = new IntList();
    IntList rows = new IntList();
    for (int p = 0; p < parts.size(); p++) {
      ColumnCosts part = parts.get(p);
      int firstRow = starts[p] + part.fingerprints.size();
      IntStream.range(starts[p], firstRow).forEach(places::add);
      part.local.forEach(unused -> rows.add(firstRow - part.start));
      starts[p + 1] = starts[p] + part.shape.entry();
    }
    size = starts[parts.size()];
    fingerprintPlaces = places.toArray();
    ownRows = rows.toArray();
  }

  /** One thread's scratch for scoring words. */
  final class Workspace {
    private final ViewPlan.Workspace views = plan.new Workspace();
    private final long[] fingerprints = new long[viewCount];
    private final long[] keys = new long[indexes.length];
    private final int[] found = new int[indexes.length];

    @SuppressWarnings("UnusedVariable") // kept, or the JIT would drop the reads
    private long prefetched;

    void scoreWord(TokenColumn words, int t, long fingerprint, long[] entries, int at) {
      views.fingerprint(words.chars(), words.start(t), words.end(t), fingerprint, fingerprints);
      write(entries, at);
    }

    /** Functions do not apply to a boundary symbol: it is the value of every view. */
    void scoreBoundary(String symbol, long[] entry) {
      Arrays.fill(fingerprints, Fingerprint.of(symbol));
      write(entry, 0);
    }

    private void write(long[] entries, int at) {
      for (int c = 0; c < keys.length; c++) {
        long key = fingerprints[cells[c][0]];
        for (int cell = 1; cell < cells[c].length; cell++) {
          key = Fingerprint.extend(key, fingerprints[cells[c][cell]]);
        }
        keys[c] = key;
      }
      PerfectIndex.findEach(indexes, keys, found);
      long touched = 0;
      for (int c = 0; c < found.length; c++) {
        touched += blocks[c].touch(found[c]);
      }
      prefetched += touched;
      Arrays.fill(entries, at, at + size, 0);
      for (int p = 0; p < fingerprintViews.length; p++) {
        PhraseIndex list = lists[p];
        long fingerprint = fingerprints[fingerprintViews[p]];
        entries[at + fingerprintPlaces[p]] = list == null ? fingerprint : list.match(fingerprint);
      }
      for (int c = 0; c < found.length; c++) {
        blocks[c].add(found[c], entries, at + ownRows[c]);
      }
    }
  }
}
