package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Firings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses the slots that the observations of one alphabet have weights for. */
final class SlotChoice {
  private final StringTable observations;
  private final int slots;

  /** How often each observation fires, and the total magnitude of its weighted values. */
  private final int[] counts;

  private final double[] masses;

  private final BitSet full = new BitSet(); // observations with every slot
  private final BitSet dropped = new BitSet(); // observations with none, unless inherited

  // The other observations' slots. Most have one, which is kept apart from the hash set.
  private final int[] firstSlot; // [observations]: slot + 1, or 0
  private long[] pairs = new long[1 << 10]; // (observation << 32 | slot) + 1, or 0
  private int pairCount;

  SlotChoice(StringTable observations, int slots) {
    this.observations = observations;
    this.slots = slots;
    counts = new int[observations.size()];
    masses = new double[counts.length];
    firstSlot = new int[counts.length];
  }

  void count(Firings firings, int times, double weight) {
    for (int f = 0, end = firings.end(firings.length() - 1); f < end; f++) {
      counts[firings.id(f)] += times;
      masses[firings.id(f)] += times * weight * Math.abs(firings.value(f));
    }
  }

  void markAtLeast(int count, BitSet marks) {
    IntStream.range(0, counts.length).filter(o -> counts[o] >= count).forEach(marks::set);
  }

  double maxMass() {
    return Arrays.stream(masses).max().orElse(0);
  }

  /** After counting: drops rare observations, and gives frequent ones every slot. */
  void decide(int minCount, int fullFrom) {
    for (int o = 0; o < counts.length; o++) {
      dropped.set(o, counts[o] < minCount);
      full.set(o, counts[o] >= Math.max(minCount, fullFrom));
    }
  }

  /** Gives the slot to the observations that fire at a position. */
  void see(Firings firings, int t, int slot) {
    for (int f = firings.start(t); f < firings.end(t); f++) {
      if (!dropped.get(firings.id(f))) {
        add(firings.id(f), slot);
      }
    }
  }

  void add(int observation, int slot) {
    if (full.get(observation) || firstSlot[observation] == slot + 1) {
      return;
    } else if (firstSlot[observation] == 0) {
      firstSlot[observation] = slot + 1;
    } else if (insert(((long) observation << 32 | slot) + 1) && ++pairCount * 2 > pairs.length) {
      long[] old = pairs;
      pairs = new long[old.length * 2];
      Arrays.stream(old).filter(pair -> pair != 0).forEach(this::insert);
    }
  }

  private boolean insert(long pair) {
    int mask = pairs.length - 1;
    int at = (int) ((pair * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (pairs[at] != 0 && pairs[at] != pair) {
      at = (at + 1) & mask;
    }
    boolean added = pairs[at] == 0;
    pairs[at] = pair;
    return added;
  }

  long size() {
    return (long) full.cardinality() * slots
        + Arrays.stream(firstSlot).filter(slot -> slot != 0).count()
        + pairCount;
  }

  /** Lays the slots out, with their weights starting at {@code offset}. */
  FeatureTable table(int offset) {
    long[] sorted = Arrays.stream(pairs).filter(pair -> pair != 0).sorted().toArray();
    int[] first = new int[counts.length + 1];
    int[] chosen = new int[(int) size()];
    int size = 0;
    for (int o = 0, next = 0; o < counts.length; o++) {
      int start = size;
      first[o] = offset + start;
      for (int slot = 0; slot < slots && full.get(o); slot++) {
        chosen[size++] = slot;
      }
      if (firstSlot[o] != 0) {
        chosen[size++] = firstSlot[o] - 1;
        while (next < sorted.length && (sorted[next] - 1) >> 32 == o) {
          chosen[size++] = (int) (sorted[next++] - 1);
        }
        Arrays.sort(chosen, start, size);
      }
    }
    first[counts.length] = offset + size;
    return new FeatureTable(observations, first, chosen);
  }
}
