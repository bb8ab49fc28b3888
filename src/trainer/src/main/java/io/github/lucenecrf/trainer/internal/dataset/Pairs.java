package io.github.lucenecrf.trainer.internal.dataset;

/** Which features get a weight. */
public enum Pairs {
  /** An observation with each label, or label pair, that it occurs with in training. */
  SEEN,
  /** Every observation with every label, or label pair, as in CRF++. */
  ALL
}
