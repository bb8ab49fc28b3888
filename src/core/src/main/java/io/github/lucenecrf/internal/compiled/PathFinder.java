package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.lattice.LabelMask;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest labels for rows of state costs. One thread's scratch. */
interface PathFinder {
  /**
   * Decodes {@code length} rows, the first at {@code states[at]}.
   *
   * @return false if the path is one of several that cost the same
   */
  boolean decode(
      long[] states, int at, int length, @Nullable LabelMask @Nullable [] masks, int[] path);
}
