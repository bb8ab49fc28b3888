package io.github.lucenecrf.trainer.internal.method;

/** The averaged structured perceptron (Collins 2002): every mistake is a step of size one. */
public final class Perceptron extends MistakeDriven {
  public Perceptron(Problem problem) {
    super(problem);
  }

  @Override
  void update(SparseSum difference, double shortfall, int errors, double importance) {
    for (int i = 0; i < difference.size(); i++) {
      move(difference.index(i), importance * difference.value(i));
    }
  }
}
