package io.github.lucenecrf.internal.lattice;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The labels that one position may have. Immutable, and never empty. */
public final class LabelMask {
  public static final int SEVERAL = -1;

  /** The one label that it allows, or {@link #SEVERAL}. */
  public final int only;

  private final int[] allowed;
  private final long[] forbiddenLanes;

  public LabelMask(int labels, IntPredicate allows) {
    allowed = IntStream.range(0, labels).filter(allows).toArray();
    if (allowed.length == 0) {
      throw new IllegalArgumentException("a mask must allow a label");
    }
    only = allowed.length == 1 ? allowed[0] : SEVERAL;
    forbiddenLanes = new long[(labels + 3) / 4];
    IntStream.range(0, labels)
        .filter(allows.negate())
        .forEach(label -> forbiddenLanes[label / 4] |= 0x7FFFL << (16 * (label % 4)));
  }

  /** A mask by the first of the tests that allows any label; one that allows all if none does. */
  public static LabelMask firstOf(int labels, IntPredicate... tests) {
    return new LabelMask(
        labels,
        Stream.of(tests)
            .filter(test -> IntStream.range(0, labels).anyMatch(test))
            .findFirst()
            .orElse(label -> true));
  }

  /** Applies the masks, which are null where a position is free, or altogether. */
  public static Lattice apply(@Nullable LabelMask @Nullable [] masks, Lattice lattice) {
    for (int t = 0; masks != null && t < lattice.length(); t++) {
      LabelMask mask = masks[t];
      if (mask != null) {
        lattice.allowOnly(t, mask.allowed);
      }
    }
    return lattice;
  }

  /** Raises each forbidden label to the largest cost, in a row of four 16-bit lanes to a long. */
  public void apply(long[] costs) {
    for (int i = 0; i < forbiddenLanes.length; i++) {
      costs[i] |= forbiddenLanes[i];
    }
  }
}
