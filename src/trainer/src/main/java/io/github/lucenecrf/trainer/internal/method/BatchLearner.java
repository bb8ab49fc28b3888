package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.trainer.internal.objective.BundledLikelihood;
import io.github.lucenecrf.trainer.internal.objective.Objective;
import io.github.lucenecrf.trainer.internal.optimize.Curvature;
import io.github.lucenecrf.trainer.internal.optimize.Descent;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Maximum likelihood by line searches on the whole corpus: L-BFGS, BFGS or gradient descent. */
public record BatchLearner(Problem problem, BiFunction<Objective, Workers, Curvature> curvature)
    implements Learner {
  @Override
  public double[] learn(Monitor monitor) {
    // The optimiser moves the distance from the base weights, which is what the penalty is on.
    Shifted objective =
        new Shifted(BundledLikelihood.of(problem.data(), problem.workers()), problem.data().base);
    double[] distance = new double[objective.dimension()];
    new Descent(
            objective,
            problem.penalty(),
            curvature.apply(objective, problem.workers()),
            problem.workers())
        .minimize(
            distance,
            (iteration, loss, at) -> monitor.proceed(iteration, loss, objective.weights(at)));
    return objective.weights(distance);
  }

  private static final class Shifted implements Objective {
    private final Objective inner;
    private final double[] base;
    private final double @Nullable [] sum; // null if the base is zero

    Shifted(Objective inner, double[] base) {
      this.inner = inner;
      this.base = base;
      sum = Arrays.stream(base).anyMatch(weight -> weight != 0) ? new double[base.length] : null;
    }

    double[] weights(double[] distance) {
      if (sum == null) {
        return distance;
      }
      Arrays.setAll(sum, k -> base[k] + distance[k]);
      return sum;
    }

    @Override
    public int dimension() {
      return inner.dimension();
    }

    @Override
    public double evaluate(double[] distance, double[] gradient) {
      return inner.evaluate(weights(distance), gradient);
    }

    @Override
    public double[] frequencies() {
      return inner.frequencies();
    }
  }
}
