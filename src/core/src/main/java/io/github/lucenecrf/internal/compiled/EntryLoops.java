package io.github.lucenecrf.internal.compiled;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The loops of an {@link EntryAdder}, written to be {@linkplain Specializer specialised}. */
final class EntryLoops implements EntryAdder {
  private static final @Nullable RowShape CONSTANT = Specializer.shapeOf(MethodHandles.lookup());

  private final RowShape own;

  EntryLoops(RowShape shape) {
    own = shape;
  }

  private RowShape shape() {
    return CONSTANT != null ? CONSTANT : own;
  }

  @Override
  public void addCosts(
      long[] entries, int[] found, int[] places, int count, long[] rows, int rowAt) {
    RowShape shape = shape();
    for (int i = 0; i < count; i++) {
      Rows.add(
          entries,
          found[i] + shape.fingerprints(),
          rows,
          rowAt + places[i] * shape.row(),
          shape.costs());
    }
  }

  @Override
  public void addEntries(
      long[] entries, int at, int[] found, WindowCosts window, int rowAt, int fingerprintAt) {
    long[] rows = window.rows;
    long[] fingerprints = window.fingerprints;
    for (int t = 0, count = window.length, stride = window.fingerprintCount; t < count; t++) {
      addOne(
          entries,
          at + found[t],
          rows,
          rowAt + t * shape().row(),
          fingerprints,
          fingerprintAt + t * stride);
    }
  }

  @Override
  public void addOne(
      long[] entries, int at, long[] rows, int rowAt, long[] fingerprints, int fingerprintAt) {
    RowShape shape = shape();
    for (int p = 0; p < shape.fingerprints(); p++) {
      fingerprints[fingerprintAt + p] = entries[at + p];
    }
    Rows.add(entries, at + shape.fingerprints(), rows, rowAt, shape.costs());
  }
}
