package io.github.lucenecrf.internal.lattice;

/** The probability of each label at each position. */
public interface Singles {
  /** P(y[t] = label). */
  double single(int t, int label);
}
