package io.github.lucenecrf.trainer.internal.optimize;

import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;

/**
 * Minimises an objective plus a penalty by line searches along the directions that a {@link
 * Curvature} proposes.
 *
 * <p>The L1 term has no gradient at zero, so it is handled as in OWL-QN (Andrew and Gao 2007): the
 * slope is the pseudo-gradient, and a step stays in its orthant, which lets weights become exactly
 * zero. Without L1 those rules change nothing.
 */
public final class Descent {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_TRIALS = 40;

  private final Objective objective;
  private final Penalty penalty;
  private final Curvature curvature;
  private final Workers workers;
  private final int size;

  private double[] weights;
  private double[] gradient; // of the objective and the L2 term
  private double[] trialWeights;
  private double[] trialGradient;
  private final double[] direction;
  private double loss;

  public Descent(Objective objective, Penalty penalty, Curvature curvature, Workers workers) {
    this.objective = objective;
    this.penalty = penalty;
    this.curvature = curvature;
    this.workers = workers;
    size = objective.dimension();
    weights = new double[size];
    gradient = new double[size];
    trialWeights = new double[size];
    trialGradient = new double[size];
    direction = new double[size];
  }

  /** Moves {@code start} downhill until the monitor says to stop, or no step lowers the loss. */
  public void minimize(double[] start, Monitor monitor) {
    System.arraycopy(start, 0, weights, 0, size);
    loss = evaluate(weights, gradient);
    int iteration = 0;
    while (monitor.proceed(iteration++, loss, weights)) {
      // A stale curvature estimate can point nowhere useful; the plain slope cannot.
      if (!step() && !(curvature.forget() && step())) {
        break;
      }
    }
    System.arraycopy(weights, 0, start, 0, size);
  }

  private double evaluate(double[] at, double[] slope) {
    return objective.evaluate(at, slope)
        + workers.sum(
            size,
            (from, to) -> {
              double sum = 0;
              for (int k = from; k < to; k++) {
                sum += penalty.of(at[k]);
                slope[k] += 2 * penalty.l2() * at[k];
              }
              return sum;
            });
  }

  /** The slope of the whole loss along weight k, on the side that goes down; 0 if neither does. */
  private double slope(int k) {
    double l1 = penalty.l1();
    if (l1 == 0) {
      return gradient[k];
    } else if (weights[k] != 0) {
      return gradient[k] + Math.copySign(l1, weights[k]);
    }
    return Math.abs(gradient[k]) > l1 ? gradient[k] - Math.copySign(l1, gradient[k]) : 0;
  }

  private boolean step() {
    double norm =
        workers.sum(
            size,
            (from, to) -> {
              double sum = 0;
              for (int k = from; k < to; k++) {
                direction[k] = -slope(k);
                sum += direction[k] * direction[k];
              }
              return sum;
            });
    if (norm == 0) {
      return false;
    }
    curvature.solve(direction);
    double length = 1;
    for (int trial = 0; trial < MAX_TRIALS; trial++, length /= 2) {
      double promised = place(length);
      if (promised >= 0) {
        continue;
      }
      double trialLoss = evaluate(trialWeights, trialGradient);
      if (trialLoss < loss && trialLoss <= loss + SUFFICIENT_DECREASE * promised) {
        curvature.learn(weights, trialWeights, gradient, trialGradient);
        accept(trialLoss);
        return true;
      } else if (-promised < Math.ulp(loss)) {
        break;
      }
    }
    return false;
  }

  /** Sets the trial weights, and returns the change in loss that the slope promises for them. */
  private double place(double length) {
    boolean sparse = penalty.l1() > 0;
    return workers.sum(
        size,
        (from, to) -> {
          double promised = 0;
          for (int k = from; k < to; k++) {
            double slope = slope(k);
            double moved = weights[k] + length * direction[k];
            double orthant = weights[k] != 0 ? weights[k] : -slope;
            trialWeights[k] = sparse && moved * orthant <= 0 ? 0 : moved;
            promised += slope * (trialWeights[k] - weights[k]);
          }
          return promised;
        });
  }

  private void accept(double trialLoss) {
    double[] oldWeights = weights;
    double[] oldGradient = gradient;
    weights = trialWeights;
    gradient = trialGradient;
    trialWeights = oldWeights;
    trialGradient = oldGradient;
    loss = trialLoss;
  }
}
