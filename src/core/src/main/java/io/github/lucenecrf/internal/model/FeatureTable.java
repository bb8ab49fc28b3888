package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which weights each observation has. A feature is an observation with a slot: the label for a
 * state feature, {@code previous * labels + label} for a transition feature, where {@code previous
 * == labels} is the start symbol.
 */
public final class FeatureTable {
  private final TokenColumn texts; // [observations]
  private volatile @Nullable StringTable index; // the compiled path never needs it
  private final int[]
      first; // [observations + 1]; observation o owns weights [first[o], first[o+1])
  private final int[] slots; // [features], indexed by weight - first[0]; ascending within one o

  /** Takes the arrays over. {@code first[0]} is where the table's weights start in the model's. */
  public FeatureTable(StringTable observations, int[] first, int[] slots) {
    this(observations.entries(), first, slots);
    index = observations;
  }

  /** The same for distinct texts that have no index yet. */
  public FeatureTable(TokenColumn texts, int[] first, int[] slots) {
    this.texts = texts;
    this.first = first;
    this.slots = slots;
  }

  /** The observations' text, by id. */
  public TokenColumn texts() {
    return texts;
  }

  /** The observations, indexed by their text. Threads that race here build equal tables. */
  public StringTable observations() {
    StringTable built = index;
    if (built == null) {
      built = new StringTable(texts);
      index = built;
    }
    return built;
  }

  /** The number of features. */
  public int size() {
    return slots.length;
  }

  /** The index of the observation's first weight. */
  public int first(int observation) {
    return first[observation];
  }

  /** The index after the observation's last weight. */
  public int end(int observation) {
    return first[observation + 1];
  }

  public int slot(int weight) {
    return slots[weight - first[0]];
  }

  /** The index of a feature's weight, or -1 if it has none. */
  public int find(int observation, int slot) {
    int base = first[0];
    int at = Arrays.binarySearch(slots, first(observation) - base, end(observation) - base, slot);
    return at < 0 ? -1 : at + base;
  }

  /** Adds each of the observation's weights, times its value, to {@code scores[at + slot]}. */
  public void addWeights(int observation, double value, double[] weights, double[] scores, int at) {
    int base = first[0];
    int from = first[observation];
    int count = first[observation + 1] - from;
    if (count > 2 && slots[from - base + count - 1] == count - 1) {
      for (int slot = 0; slot < count; slot++) { // a full row, as frequent observations have
        scores[at + slot] += value * weights[from + slot];
      }
    } else {
      for (int k = from; k < from + count; k++) {
        scores[at + slots[k - base]] += value * weights[k];
      }
    }
  }
}
