package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the {@link Bundles} that pay. An item's footprint is the set of tokens and columns that it
 * depends on. There is a round for each footprint in the template, smallest first, in which the
 * items inside that footprint become a bundle wherever the same combination is frequent enough.
 */
final class Bundler {
  /** What visiting an item costs, in units of one sparse weight. */
  private static final int VISIT = 8;

  /** A bundle must save this many times what building it costs, since it also crowds the cache. */
  private static final int UPKEEP = 10;

  /** The dense rows may take this many doubles (32 MiB). */
  private static final int MAX_CELLS = 1 << 22;

  private final Bundles bundles;
  private final long[] observationFootprints;
  private final List<Long> roundFootprints = new ArrayList<>();
  private long[] bundleFootprints = new long[0];

  private Bundler(Bundles bundles, List<TemplateLine> lines) {
    this.bundles = bundles;
    Map<List<Integer>, Integer> bits = new HashMap<>();
    IdentityHashMap<TemplateLine, Long> byLine = new IdentityHashMap<>();
    observationFootprints = new long[bundles.first.length - 1];
    for (int o = 0; o < observationFootprints.length; o++) {
      observationFootprints[o] =
          byLine.computeIfAbsent(lines.get(o), line -> footprint(line, bits));
    }
    byLine.values().stream()
        .filter(footprint -> footprint != 0)
        .distinct()
        .sorted(Comparator.comparingInt(Long::bitCount).thenComparing(Comparator.naturalOrder()))
        .forEach(roundFootprints::add);
  }

  static Bundles bundle(Dataset data, boolean sharedTransitions) {
    Bundler bundler = new Bundler(new Bundles(data, sharedTransitions), data.lines);
    bundler.roundFootprints.forEach(bundler::round);
    return bundler.bundles;
  }

  /** Past 64 places, bits are shared. That makes for poorer bundles, never for wrong ones. */
  private static long footprint(TemplateLine line, Map<List<Integer>, Integer> bits) {
    long footprint = 0;
    for (Cell cell : line.cells()) {
      footprint |=
          1L
              << bits.computeIfAbsent(
                  List.of(cell.row(), cell.view().column()), place -> bits.size());
    }
    return footprint;
  }

  private boolean inside(int item, long footprint) {
    return ((item < 0 ? bundleFootprints[~item] : observationFootprints[item]) & ~footprint) == 0;
  }

  private void round(long footprint) {
    StringTable combinations = new StringTable(); // each item as two chars
    IntList counts = new IntList();
    IntList combinationAt = new IntList(); // [tokens]
    Chars key = new Chars();
    for (Firings items : bundles.sentences) {
      for (int t = 0; t < items.length(); t++) {
        key.truncate(0);
        for (int f = items.start(t); f < items.end(t); f++) {
          if (inside(items.id(f), footprint)) {
            key.append((char) (items.id(f) >> 16));
            key.append((char) items.id(f));
          }
        }
        int id = combinations.add(key);
        if (id == counts.size()) {
          counts.add(0);
        }
        counts.set(id, counts.get(id) + 1);
        combinationAt.add(id);
      }
    }
    int before = bundles.members.size();
    int[] chosen = new int[counts.size()]; // a bundle as an item, or 0
    Arrays.setAll(
        chosen, id -> counts.get(id) <= UPKEEP ? 0 : choose(combinations.get(id), counts.get(id)));
    if (bundles.members.size() > before) {
      bundles.rounds.add(bundles.members.size());
      bundleFootprints = Arrays.copyOf(bundleFootprints, bundles.members.size());
      Arrays.fill(bundleFootprints, before, bundleFootprints.length, footprint);
      replace(footprint, combinationAt, chosen);
    }
  }

  /** Makes a bundle if its uses save more than building it and passing its counts back costs. */
  private int choose(String key, int uses) {
    int[] items = new int[key.length() / 2];
    Arrays.setAll(items, i -> key.charAt(2 * i) << 16 | key.charAt(2 * i + 1));
    // Narrow rows stay in the cache; wide ones come from memory, and cost as much as sparse ones.
    int dense = VISIT + (bundles.width > 64 ? bundles.width : bundles.width / 3);
    long apart = 0;
    for (int item : items) {
      apart += item < 0 ? dense : VISIT + bundles.first[item + 1] - bundles.first[item];
    }
    if (uses * (apart - dense) <= UPKEEP * (apart + 2L * dense)
        || (bundles.members.size() + 1L) * bundles.width > MAX_CELLS) {
      return 0;
    }
    bundles.members.add(items);
    return ~(bundles.members.size() - 1);
  }

  private void replace(long footprint, IntList combinationAt, int[] chosen) {
    IntList kept = new IntList();
    int token = 0;
    for (int s = 0; s < bundles.sentences.size(); s++) {
      Firings items = bundles.sentences.get(s);
      int[] starts = new int[items.length() + 1];
      kept.clear();
      for (int t = 0; t < items.length(); t++) {
        int bundle = chosen[combinationAt.get(token++)];
        if (bundle != 0) {
          kept.add(bundle);
        }
        for (int f = items.start(t); f < items.end(t); f++) {
          if (bundle == 0 || !inside(items.id(f), footprint)) {
            kept.add(items.id(f));
          }
        }
        starts[t + 1] = kept.size();
      }
      bundles.sentences.set(s, new Firings(starts, kept.toArray()));
    }
  }
}
