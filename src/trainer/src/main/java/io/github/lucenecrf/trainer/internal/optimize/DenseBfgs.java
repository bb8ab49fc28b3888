package io.github.lucenecrf.trainer.internal.optimize;

import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** BFGS with the whole inverse Hessian, which takes memory and time quadratic in the weights. */
public final class DenseBfgs implements Curvature {
  private final Workers workers;
  private final double[][] inverse;
  private boolean learnt;

  public DenseBfgs(Objective objective, Workers workers) {
    this.workers = workers;
    inverse = new double[objective.dimension()][objective.dimension()];
  }

  @Override
  public void solve(double[] v) {
    if (learnt) {
      System.arraycopy(times(v), 0, v, 0, v.length);
    } else {
      Curvature.normalize(v);
    }
  }

  // H' = H + (1 + y.Hy / s.y) s s' / s.y - (Hy s' + s Hy') / s.y
  @Override
  public void learn(double[] from, double[] to, double[] gradientFrom, double[] gradientTo) {
    int size = from.length;
    double[] s = IntStream.range(0, size).mapToDouble(k -> to[k] - from[k]).toArray();
    double[] y =
        IntStream.range(0, size)
            .mapToDouble(k -> to[k] == 0 && from[k] == 0 ? 0 : gradientTo[k] - gradientFrom[k])
            .toArray();
    double sy = dot(s, y);
    if (sy <= 0) {
      return;
    }
    for (int i = 0; i < size && !learnt; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1;
    }
    learnt = true;
    double[] hy = times(y);
    double outer = (1 + dot(y, hy) / sy) / sy;
    workers.forEach(
        size,
        64,
        (worker, i) -> {
          double bySteps = outer * s[i] - hy[i] / sy;
          double byHy = s[i] / sy;
          double[] row = inverse[i];
          for (int j = 0; j < size; j++) {
            row[j] += bySteps * s[j] - byHy * hy[j];
          }
        });
  }

  private double[] times(double[] v) {
    double[] product = new double[v.length];
    workers.forEach(v.length, 64, (worker, i) -> product[i] = dot(inverse[i], v));
    return product;
  }

  private static double dot(double[] a, double[] b) {
    double dot = 0;
    for (int k = 0; k < a.length; k++) {
      dot += a[k] * b[k];
    }
    return dot;
  }

  @Override
  public boolean forget() {
    boolean any = learnt;
    learnt = false;
    return any;
  }
}
