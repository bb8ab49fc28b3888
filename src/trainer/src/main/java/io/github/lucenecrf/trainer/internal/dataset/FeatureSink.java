package io.github.lucenecrf.trainer.internal.dataset;

/** Receives the terms of a sparse vector over the weights. An index may come more than once. */
public interface FeatureSink {
  void add(int weight, double term);
}
