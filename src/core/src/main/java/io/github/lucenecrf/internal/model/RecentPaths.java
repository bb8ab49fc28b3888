package io.github.lucenecrf.internal.model;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The labels that one model last gave, by the fingerprint of what it read. A text that one analyzer
 * has just labelled then costs the next one a lookup per window. Each window has one possible
 * place, so later ones push earlier ones out, and are decoded again to the same labels. Any thread
 * may use it.
 */
public final class RecentPaths {
  // These bound its memory to 8 MB. Sentences of 25 words fill 0.4 MB.
  static final int PLACES = 1 << 12;
  static final int MAX_LENGTH = 1000;

  /** Its fields are final, so a thread that finds it finds it whole. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Path(long key, char[] labels) {}

  /** Keys start from this, so that the author of a text cannot work out its keys. */
  final long seed = ThreadLocalRandom.current().nextLong();

  private final @Nullable Path[] paths = new Path[PLACES];

  /** Writes the path with this key, or returns false. */
  boolean recall(long key, int length, int[] path) {
    Path found = paths[(int) key & (PLACES - 1)];
    if (found == null || found.key != key || found.labels.length != length) {
      return false;
    }
    for (int t = 0; t < length; t++) {
      path[t] = found.labels[t];
    }
    return true;
  }

  void keep(long key, int length, int[] path) {
    if (length <= MAX_LENGTH) {
      char[] labels = new char[length];
      for (int t = 0; t < length; t++) {
        labels[t] = (char) path[t];
      }
      paths[(int) key & (PLACES - 1)] = new Path(key, labels);
    }
  }
}
