package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A dataset in which observations that often fire together are one item: a word with its affixes
 * and shape, or a run of three tags with the shorter runs inside it. A bundle's weights are
 * combined once per iteration, not once per token.
 *
 * <p>A position has a row of cells: the labels, then, if transitions depend on the tokens, the used
 * label pairs. An item from 0 up is an observation with sparse cells; item {@code ~b} is bundle b,
 * which is dense.
 */
final class Bundles {
  /** The transition slot of each cell after the labels. */
  final int[] pairSlots;

  /** The number of cells in a row. */
  final int width;

  final int[] first; // [observations + 1]: observation o owns weights [first[o], first[o + 1])
  final char[] cells; // [weights]

  /** The items of each sentence. */
  final List<Firings> sentences;

  /** The items of each bundle. They belong to earlier rounds. */
  final List<int[]> members = new ArrayList<>();

  /** The number of bundles after each round. */
  final IntList rounds = new IntList();

  /** Lists each observation as its own item; {@link Bundler} then merges them. */
  Bundles(Dataset data, boolean sharedTransitions) {
    Features features = data.features;
    FeatureTable states = features.states();
    FeatureTable transitions = features.transitions();
    pairSlots = sharedTransitions ? new int[0] : data.usedTransitionSlots();
    width = features.labels() + pairSlots.length;
    int stateCount = states.observations().size();
    first = new int[stateCount + (sharedTransitions ? 0 : transitions.observations().size()) + 1];
    for (int o = 1; o < first.length; o++) {
      first[o] = o <= stateCount ? states.end(o - 1) : transitions.end(o - 1 - stateCount);
    }
    cells = new char[first[first.length - 1]];
    for (int k = 0; k < cells.length; k++) {
      cells[k] =
          (char)
              (k < states.size()
                  ? states.slot(k)
                  : features.labels() + Arrays.binarySearch(pairSlots, transitions.slot(k)));
    }
    sentences = new ArrayList<>();
    for (Example example : data.examples) {
      Observations seen = example.observations;
      sentences.add(sharedTransitions ? seen.states() : join(seen, stateCount));
    }
  }

  private static Firings join(Observations seen, int stateCount) {
    int[] starts = new int[seen.length() + 1];
    IntList items = new IntList();
    for (int t = 0; t < seen.length(); t++) {
      for (int f = seen.states().start(t); f < seen.states().end(t); f++) {
        items.add(seen.states().id(f));
      }
      for (int f = seen.transitions().start(t); f < seen.transitions().end(t); f++) {
        items.add(stateCount + seen.transitions().id(f));
      }
      starts[t + 1] = items.size();
    }
    return new Firings(starts, items.toArray());
  }

  /** row *= the item's factors. */
  void multiply(int item, double[] factors, double[][] bundleRows, double[] row) {
    if (item < 0) {
      double[] bundle = bundleRows[~item];
      for (int cell = 0; cell < row.length; cell++) {
        row[cell] *= bundle[cell];
      }
    } else {
      for (int k = first[item], end = first[item + 1]; k < end; k++) {
        row[cells[k]] *= factors[k];
      }
    }
  }

  /** The item's counts += row. */
  void count(int item, double[] row, double[] counts, double[][] bundleCounts) {
    if (item < 0) {
      double[] bundle = bundleCounts[~item];
      for (int cell = 0; cell < row.length; cell++) {
        bundle[cell] += row[cell];
      }
    } else {
      for (int k = first[item], end = first[item + 1]; k < end; k++) {
        counts[k] += row[cells[k]];
      }
    }
  }

  /**
   * Reads the first weight of each of a sentence's observations, and returns a meaningless sum. In
   * a loop with no stores the processor waits for many cache misses at once; the real loops would
   * meet them one by one.
   */
  double prefetch(Firings items, double[] factors, double[] counts) {
    double sum = 0;
    for (int f = 0, end = items.end(items.length() - 1); f < end; f++) {
      int item = items.id(f);
      int k = first[item & ~(item >> 31)]; // any observation will do for a bundle
      if (k < cells.length) {
        sum += cells[k] + factors[k] + counts[k];
      }
    }
    return sum;
  }
}
