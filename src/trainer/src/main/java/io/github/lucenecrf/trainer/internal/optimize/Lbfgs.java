package io.github.lucenecrf.trainer.internal.optimize;

import io.github.lucenecrf.internal.lattice.Exp;
import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Limited-memory BFGS (Nocedal 1980): H is rebuilt from the last few steps s and gradient changes y
 * by the two-loop recursion. The history is kept in single precision: it only steers, and reading
 * it is most of the cost.
 *
 * <p>The recursion starts from a diagonal that damps frequent weights, which saves dozens of early
 * iterations. The damping then fades out: near the optimum it loses, because it stirs up the many
 * directions that only the penalty sees.
 */
public final class Lbfgs implements Curvature {
  private static final int MIN_MEMORY = 6;
  private static final int MAX_MEMORY = 30;

  /** Beyond the minimum, the history holds this many weights in all (256 MiB). */
  private static final int HISTORY_WEIGHTS = 1 << 25;

  private static final double DAMPING = 0.7;
  private static final int DAMPED_STEPS = 50;

  private static final class Step {
    final float[] s;
    final float[] y;
    double sDotY;

    Step(int size) {
      s = new float[size];
      y = new float[size];
    }
  }

  private final Workers workers;
  private final int size;
  private final int memory;
  private final List<Step> history = new ArrayList<>(); // oldest first
  private final float[] logFrequencies;
  private final float[] diagonal;
  private int steps;

  public Lbfgs(Objective objective, Workers workers) {
    this.workers = workers;
    size = objective.dimension();
    memory = memory(size);
    diagonal = new float[size];
    logFrequencies = new float[size];
    double[] frequencies = objective.frequencies();
    workers.forEach(
        size,
        1 << 14,
        (worker, k) ->
            logFrequencies[k] = (float) StrictMath.log(1 + Math.abs(frequencies[k]) / 10));
  }

  /** The number of steps remembered for a problem of this size; each takes 8 bytes per weight. */
  public static int memory(long size) {
    return (int) Math.max(MIN_MEMORY, Math.min(MAX_MEMORY, HISTORY_WEIGHTS / Math.max(size, 1)));
  }

  @Override
  public void solve(double[] v) {
    if (history.isEmpty()) {
      Curvature.normalize(v);
      return;
    }
    // Each pass applies one correction and takes the dot product that the next one needs.
    int last = history.size() - 1;
    double[] alpha = new double[history.size()];
    double dot = update(v, 0, history.get(last).s, history.get(last).s);
    for (int i = last; i >= 0; i--) {
      alpha[i] = dot / history.get(i).sDotY;
      dot = update(v, -alpha[i], history.get(i).y, history.get(Math.max(0, i - 1)).s);
    }
    dot = applyDiagonal(v, history.get(last), history.get(0).y);
    for (int i = 0; i <= last; i++) {
      Step step = history.get(i);
      dot = update(v, alpha[i] - dot / step.sDotY, step.s, history.get(Math.min(last, i + 1)).y);
    }
  }

  /** Multiplies v by the diagonal, scaled to fit the latest step; returns v . z. */
  private double applyDiagonal(double[] v, Step latest, float[] z) {
    double damping = DAMPING * Math.max(0, 1 - (double) steps / DAMPED_STEPS);
    double yDy =
        workers.sum(
            size,
            (from, to) -> {
              double sum = 0;
              for (int k = from; k < to; k++) {
                diagonal[k] = damping == 0 ? 1 : (float) Exp.of(-damping * logFrequencies[k]);
                sum += (double) diagonal[k] * latest.y[k] * latest.y[k];
              }
              return sum;
            });
    double scale = latest.sDotY / yDy;
    return workers.sum(
        size,
        (from, to) -> {
          double dot = 0;
          for (int k = from; k < to; k++) {
            v[k] *= scale * diagonal[k];
            dot += v[k] * z[k];
          }
          return dot;
        });
  }

  /** v += b * x; returns v . z. */
  private double update(double[] v, double b, float[] x, float[] z) {
    return workers.sum(
        size,
        (from, to) -> {
          double dot = 0;
          for (int k = from; k < to; k++) {
            v[k] += b * x[k];
            dot += v[k] * z[k];
          }
          return dot;
        });
  }

  @Override
  public void learn(
      double[] before, double[] after, double[] gradientBefore, double[] gradientAfter) {
    steps++;
    Step step = history.size() == memory ? history.remove(0) : new Step(size);
    step.sDotY =
        workers.sum(
            size,
            (from, to) -> {
              for (int k = from; k < to; k++) {
                step.s[k] = (float) (after[k] - before[k]);
                // A weight that L1 holds at zero is outside the subspace whose curvature matters.
                boolean held = after[k] == 0 && before[k] == 0;
                step.y[k] = held ? 0 : (float) (gradientAfter[k] - gradientBefore[k]);
              }
              return dot(step.s, step.y, from, to);
            });
    // H stays positive definite only through steps along which the loss curves upwards.
    if (step.sDotY > 0) {
      history.add(step);
    }
  }

  private static double dot(float[] a, float[] b, int from, int to) {
    double dot = 0;
    for (int k = from; k < to; k++) {
      dot += (double) a[k] * b[k];
    }
    return dot;
  }

  @Override
  public boolean forget() {
    boolean any = !history.isEmpty();
    history.clear();
    return any;
  }
}
