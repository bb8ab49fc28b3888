package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.hash.FingerprintIndex;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.View;
import java.util.Arrays;
import java.util.List;

/**
 * The template lines that are shifts of one another, such as {@code %x[-1,1]/%x[0,1]} and {@code
 * %x[0,1]/%x[1,1]}, as one table. One lookup by the values at an anchor finds the costs for all the
 * neighbouring positions whose lines see those values.
 */
final class Conjunction {
  /** The cells, with rows counted from the anchor. */
  final List<Cell> shape;

  /** The anchor lies between these many rows from the position that it scores. */
  final int minAnchor;

  final int maxAnchor;

  final Blocks blocks = new Blocks();

  /** The fingerprints of the cells' values, each with its block in {@link #keyBlocks}. */
  final long[] keys;

  final int[] keyBlocks;

  Conjunction(List<LineEntries> lines, LinearModel model, CostScale scale, int rowSize)
      throws Uncompilable {
    shape = lines.get(0).shape();
    minAnchor = lines.stream().mapToInt(LineEntries::anchor).min().orElseThrow();
    maxAnchor = lines.stream().mapToInt(LineEntries::anchor).max().orElseThrow();

    // Chain the entries of each key together: link 0 ends a chain.
    int entries = lines.stream().mapToInt(LineEntries::size).sum();
    if (entries >= FingerprintIndex.LIMIT) {
      throw new Uncompilable("it has too many observations; train it with a larger --l1");
    }
    FingerprintIndex latest = new FingerprintIndex(entries);
    long[] distinct = new long[entries];
    int keyCount = 0;
    int[] earlier = new int[entries + 1];
    int[] observations = new int[entries + 1];
    int[] rows = new int[entries + 1];
    int link = 0;
    for (LineEntries line : lines) {
      int row = maxAnchor - line.anchor();
      for (int entry = 0; entry < line.size(); entry++) {
        earlier[++link] = latest.find(line.key(entry));
        if (earlier[link] == FingerprintIndex.ABSENT) {
          distinct[keyCount++] = line.key(entry);
        }
        observations[link] = line.observation(entry);
        rows[link] = row;
        latest.put(line.key(entry), link);
      }
    }

    keys = Arrays.copyOf(distinct, keyCount);
    keyBlocks = new int[keyCount];
    FeatureTable table = model.features().states();
    IntList lanes = new IntList();
    IntList costs = new IntList();
    for (int i = 0; i < keyCount; i++) {
      lanes.clear();
      costs.clear();
      for (link = latest.find(keys[i]); link != 0; link = earlier[link]) {
        for (int k = table.first(observations[link]); k < table.end(observations[link]); k++) {
          lanes.add(rows[link] * rowSize * Lanes.PER_WORD + table.slot(k));
          costs.add(scale.cost(model.weights()[k]));
        }
      }
      keyBlocks[i] = blocks.store(lanes, costs, -maxAnchor, rowSize);
    }
    blocks.trim();
  }

  /** From a key to its block. */
  PerfectIndex index() {
    return new PerfectIndex(keys, keyBlocks, keys.length, Math::max);
  }

  /** Whether all cells look at the same column of the same token. */
  boolean isLocal() {
    int column = shape.get(0).view().column();
    return shape.stream().allMatch(cell -> cell.row() == 0 && cell.view().column() == column);
  }

  List<View> views() {
    return shape.stream().map(Cell::view).toList();
  }

  /** Where each cell's fingerprint is, if every position has these fingerprints. */
  int[] fingerprintOffsets(List<KeptFingerprint> fingerprints) {
    return shape.stream()
        .mapToInt(
            cell ->
                cell.row() * fingerprints.size()
                    + fingerprints.indexOf(KeptFingerprint.of(cell.view())))
        .toArray();
  }
}
