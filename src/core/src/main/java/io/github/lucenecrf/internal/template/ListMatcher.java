package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.hash.Fingerprint;
import java.util.Arrays;

/**
 * One thread's matches of one list against a sentence, and the columns that follow from them, as
 * places in {@link DerivedColumn#symbols}.
 */
final class ListMatcher {
  private static final int WIDTH = WordList.MAX_PHRASE;

  private final DerivedColumn origin;
  private final double[] costs; // [values]: minus the log of a word's probability
  private final byte[] magnitudes; // [values]: 1 to 4
  private final double unknownCost;

  private int length;
  private long[] runs =
      new long[0]; // [length]: the fingerprint of the tokens read from each open start
  private int[] open = new int[0]; // [length]: the starts from which a longer entry may match
  private int[] matches = new int[0]; // [length]: what the index says of each open run
  private int[] found =
      new int[0]; // [length][WIDTH]: the value of the entry of n + 1 tokens from t
  private int[] lengths = new int[0]; // [length]: bit n is set if there is such an entry
  private int[] longer = new int[0]; // the places in found of the entries of 2 tokens or more
  private int longerCount;
  private int[] digits = new int[0]; // [length][3]
  private double[] rest = new double[0]; // [length + 1]: the cost of the best split from t on

  ListMatcher(DerivedColumn origin) {
    this.origin = origin;
    double[] counts =
        origin.list().values().stream()
            .mapToDouble(v -> v.matches("[0-9]{1,15}") ? Math.max(1, Long.parseLong(v)) : 1)
            .toArray();
    double total = 1 + origin.list().total(counts);
    costs = Arrays.stream(counts).map(count -> StrictMath.log(total / count)).toArray();
    unknownCost = StrictMath.log(total) + 1;
    magnitudes = new byte[counts.length];
    for (int v = 0; v < counts.length; v++) {
      magnitudes[v] = (byte) (counts[v] < 10 ? 1 : counts[v] < 100 ? 2 : counts[v] < 1000 ? 3 : 4);
    }
  }

  /** Whether the other column can be written from the same matches. */
  boolean serves(DerivedColumn column) {
    return column.index() == origin.index() && column.source().equals(origin.source());
  }

  /**
   * Matches the tokens whose fingerprints are at {@code at + t * stride}, and their own matches at
   * {@code aloneAt + t * stride}. All runs of one length are looked up together and without a
   * branch, so that their cache misses overlap.
   */
  void match(long[] fingerprints, int at, int aloneAt, int stride, int tokens) {
    length = tokens;
    if (rest.length <= length) {
      rest = new double[2 * length + 1];
      runs = new long[rest.length];
      open = new int[rest.length];
      matches = new int[rest.length];
      lengths = new int[rest.length];
      digits = new int[3 * rest.length];
      found = new int[Math.multiplyExact(rest.length, WIDTH)];
      longer = new int[found.length];
    }
    int count = 0;
    for (int t = 0; t < length; t++) {
      int match = (int) fingerprints[aloneAt + t * stride];
      found[t * WIDTH] = PhraseIndex.value(match);
      lengths[t] = ~PhraseIndex.value(match) >>> 31;
      open[count] = t;
      runs[count] = fingerprints[at + t * stride];
      count += PhraseIndex.goesOn(match) & ((t + 1 - length) >>> 31);
    }
    int matched = 0;
    for (int n = 1; n < WIDTH && count > 0; n++) {
      for (int i = 0; i < count; i++) {
        runs[i] = Fingerprint.extend(runs[i], fingerprints[at + (open[i] + n) * stride]);
      }
      origin.index().match(runs, count, matches);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int t = open[i];
        int value = PhraseIndex.value(matches[i]);
        int isEntry = ~value >>> 31;
        found[t * WIDTH + n] = value;
        lengths[t] |= isEntry << n;
        longer[matched] = t * WIDTH + n;
        matched += isEntry;
        open[kept] = t;
        runs[kept] = runs[i];
        kept += PhraseIndex.goesOn(matches[i]) & ((t + n + 1 - length) >>> 31);
      }
      count = kept;
    }
    longerCount = matched;
  }

  void write(DerivedColumn.Kind kind, int[] out) {
    switch (kind) {
      case PHRASE -> writePhrases(out);
      case SPLIT -> writeSplit(out);
      case STARTS -> writeLengths(0, out);
      case ENDS -> writeLengths(1, out);
    }
  }

  /** 2 * first + last, for token n of {@code size}. */
  private static int role(int n, int size) {
    return ((n - 1) >>> 31 << 1) + ((size - n - 2) >>> 31);
  }

  private void writePhrases(int[] out) {
    for (int t = 0; t < length; ) {
      int size = Integer.SIZE - Integer.numberOfLeadingZeros(lengths[t]);
      if (size == 0) {
        out[t++] = 0;
        continue;
      }
      for (int n = 0, value = found[t * WIDTH + size - 1]; n < size; n++) {
        out[t++] = 1 + 4 * value + role(n, size);
      }
    }
  }

  // rest[t] = min over the words w that start at t of (cost(w) + rest[t + |w|])
  private void writeSplit(int[] out) {
    rest[length] = 0;
    for (int t = length - 1; t >= 0; t--) {
      double best = unknownCost + rest[t + 1];
      int size = 1;
      for (int left = lengths[t]; left != 0; left &= left - 1) {
        int n = Integer.numberOfTrailingZeros(left);
        double cost = costs[found[t * WIDTH + n]] + rest[t + n + 1];
        if (cost < best) {
          best = cost;
          size = n + 1;
        }
      }
      rest[t] = best;
      out[t] = size;
    }
    for (int t = 0, n = 0, size = 0; t < length; t++, n++) {
      int goesOn = (n - size) >> 31; // all ones inside a word
      size = (size & goesOn) | (out[t] & ~goesOn);
      n &= goesOn;
      out[t] = 4 * (Math.min(size, 4) - 1) + role(n, size);
    }
  }

  private void writeLengths(int ending, int[] out) {
    Arrays.fill(digits, 0, 3 * length, 0);
    for (int i = 0; i < longerCount; i++) {
      int n = longer[i] % WIDTH;
      int digit = 3 * (longer[i] / WIDTH + ending * n) + Math.min(n - 1, 2);
      digits[digit] = Math.max(digits[digit], magnitudes[found[longer[i]]]);
    }
    for (int t = 0; t < length; t++) {
      out[t] = 25 * digits[3 * t] + 5 * digits[3 * t + 1] + digits[3 * t + 2];
    }
  }
}
