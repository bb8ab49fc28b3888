package io.github.lucenecrf.trainer.internal.objective;

/** A smooth function to minimise. */
public interface Objective {
  int dimension();

  /** Returns the value at {@code weights}, and overwrites {@code gradient} with its gradient. */
  double evaluate(double[] weights, double[] gradient);

  /** How often each weight takes part in the function: a rough guide to its curvature at zero. */
  double[] frequencies();
}
