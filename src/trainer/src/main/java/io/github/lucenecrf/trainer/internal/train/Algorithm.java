package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.trainer.internal.method.AdaGrad;
import io.github.lucenecrf.trainer.internal.method.AlgorithmS;
import io.github.lucenecrf.trainer.internal.method.AlgorithmT;
import io.github.lucenecrf.trainer.internal.method.Arow;
import io.github.lucenecrf.trainer.internal.method.BatchLearner;
import io.github.lucenecrf.trainer.internal.method.Hmm;
import io.github.lucenecrf.trainer.internal.method.Learner;
import io.github.lucenecrf.trainer.internal.method.PassiveAggressive;
import io.github.lucenecrf.trainer.internal.method.Perceptron;
import io.github.lucenecrf.trainer.internal.method.Problem;
import io.github.lucenecrf.trainer.internal.optimize.DenseBfgs;
import io.github.lucenecrf.trainer.internal.optimize.GradientStep;
import io.github.lucenecrf.trainer.internal.optimize.Lbfgs;
import java.util.Locale;
import java.util.function.Function;

/** The learning methods, with what each needs and its defaults. */
public enum Algorithm {
  SGD(Family.STOCHASTIC, AdaGrad::new),
  LBFGS(Family.BATCH, problem -> new BatchLearner(problem, Lbfgs::new)),
  PERCEPTRON(Family.MISTAKE_DRIVEN, Perceptron::new),
  PA(Family.MISTAKE_DRIVEN, PassiveAggressive::new),
  AROW(Family.MISTAKE_DRIVEN, Arow::new),
  GD(
      Family.BATCH,
      problem -> new BatchLearner(problem, (objective, workers) -> new GradientStep())),
  BFGS(Family.BATCH, problem -> new BatchLearner(problem, DenseBfgs::new)),
  IIS_S(Family.SCALING, AlgorithmS::new),
  IIS_T(Family.SCALING, AlgorithmT::new),
  HMM(Family.GENERATIVE, Hmm::new),
  /** L-BFGS on the template without its B lines. */
  MAXENT(Family.BATCH, problem -> new BatchLearner(problem, Lbfgs::new));

  enum Family {
    STOCHASTIC,
    MISTAKE_DRIVEN,
    BATCH,
    SCALING,
    GENERATIVE
  }

  final Family family;

  @SuppressWarnings("ImmutableEnumChecker") // constructor references
  private final Function<Problem, Learner> learners;

  Algorithm(Family family, Function<Problem, Learner> learners) {
    this.family = family;
    this.learners = learners;
  }

  Learner learner(Problem problem) {
    return learners.apply(problem);
  }

  boolean takesL1() {
    return family == Family.STOCHASTIC || family == Family.BATCH;
  }

  boolean takesL2() {
    return takesL1() || family == Family.SCALING;
  }

  /** Whether an iteration is an epoch of small steps, whose loss is too noisy for a stop rule. */
  boolean isOnline() {
    return family == Family.STOCHASTIC || family == Family.MISTAKE_DRIVEN;
  }

  /** A small corpus needs more epochs to take as many steps, and can afford them. */
  int defaultIterations(long tokens, boolean stopsEarly) {
    if (isOnline()) {
      return stopsEarly ? 50 : (int) Math.max(8, Math.min(50, 1_700_000 / tokens));
    }
    return this == LBFGS || this == MAXENT || this == BFGS ? 10_000 : this == HMM ? 20 : 1000;
  }

  /** Roughly the memory that the method takes for this many weights. */
  double bytes(long weights, int threads) {
    double perWeight =
        switch (this) {
          case SGD, PERCEPTRON, PA, AROW, HMM -> 48;
          case LBFGS, MAXENT -> 96 + 8 * threads + 8 * Lbfgs.memory(weights);
          case GD, IIS_S, IIS_T -> 96 + 8 * threads;
          case BFGS -> 12.0 * weights; // the matrix, and room for the collector
        };
    return perWeight * weights;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
