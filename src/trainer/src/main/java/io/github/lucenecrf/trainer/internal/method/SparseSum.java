package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSink;
import java.util.BitSet;

/** A sum of sparse vectors over the weights, which costs nothing where it is untouched. */
final class SparseSum implements FeatureSink {
  private final double[] values;
  private final BitSet present;
  private final IntList touched = new IntList();

  SparseSum(int dimension) {
    values = new double[dimension];
    present = new BitSet(dimension + 1);
    present.set(dimension); // else every clear() would search for the new highest bit
  }

  @Override
  public void add(int weight, double term) {
    if (!present.get(weight)) {
      present.set(weight);
      touched.add(weight);
    }
    values[weight] += term;
  }

  /** The number of weights touched. */
  int size() {
    return touched.size();
  }

  int index(int i) {
    return touched.get(i);
  }

  double value(int i) {
    return values[touched.get(i)];
  }

  void clear() {
    for (int i = 0; i < touched.size(); i++) {
      values[touched.get(i)] = 0;
      present.clear(touched.get(i));
    }
    touched.clear();
  }
}
