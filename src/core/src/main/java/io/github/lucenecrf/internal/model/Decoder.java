package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Singles;
import org.jspecify.annotations.Nullable;

/** One thread's way from tokens to scores and labels. Masks are null where a position is free. */
public interface Decoder {
  /**
   * Scores a sequence, for the other methods to answer about. It has a column for each name in the
   * model's signature; column 0 gives the length, and unread columns may hold anything.
   */
  void read(TokenColumn[] columns);

  /** The same, where masks will fix all labels but those at the first {@code count} places. */
  default void read(TokenColumn[] columns, int[] places, int count) {
    read(columns);
  }

  /** Returns the scores, valid until the next call. */
  Lattice scores();

  /** Writes the ids of the best labels to {@code path}. */
  void bestPath(@Nullable LabelMask @Nullable [] masks, int[] path);

  /** Returns the distribution over labels, valid until the next sequence is read. */
  Marginals marginals(@Nullable LabelMask @Nullable [] masks);

  /** The same for single labels after {@link #bestPath}, with any short cut that it has taken. */
  default Singles estimates(@Nullable LabelMask @Nullable [] masks) {
    return marginals(masks);
  }

  /** Reads a sequence and returns its scores. */
  default Lattice score(TokenColumn[] columns) {
    read(columns);
    return scores();
  }
}
