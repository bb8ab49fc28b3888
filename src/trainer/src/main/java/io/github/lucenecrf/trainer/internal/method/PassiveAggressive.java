package io.github.lucenecrf.trainer.internal.method;

/**
 * PA-I (Crammer et al. 2006), averaged: the shortest step, up to a cap, after which the gold path
 * wins by the root of the number of errors.
 */
public final class PassiveAggressive extends MistakeDriven {
  public PassiveAggressive(Problem problem) {
    super(problem);
  }

  @Override
  void update(SparseSum difference, double shortfall, int errors, double importance) {
    double squares = 0;
    for (int i = 0; i < difference.size(); i++) {
      squares += difference.value(i) * difference.value(i);
    }
    double step = Math.min(importance, (shortfall + Math.sqrt(errors)) / squares);
    for (int i = 0; i < difference.size(); i++) {
      move(difference.index(i), step * difference.value(i));
    }
  }
}
