package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.trainer.internal.method.Learner;
import io.github.lucenecrf.trainer.internal.optimize.Convergence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a learning method, under the stop rules: how it went, and the weights it keeps. */
final class Fit {
  /** Training stops after this many dev scores that are no better than the best. */
  private static final int PATIENCE = 5;

  private final Settings settings;

  private final int limit;
  private final @Nullable HeldOut dev;
  private final int devInterval;
  private final Progress progress;
  private final Convergence convergence;
  private Outcome.@Nullable Point best; // without dev data there is none

  final List<Outcome.Point> curve = new ArrayList<>();
  String stop;

  // Those of the kept iteration.
  double[] weights = {};
  @Nullable Network network;

  /** Runs the learner for at most {@code limit} iterations. */
  Fit(Settings settings, Learner learner, int limit, @Nullable HeldOut dev, Progress progress) {
    this.settings = settings;
    this.limit = limit;
    this.dev = dev;
    this.progress = progress;
    boolean counts = settings.algorithm == Algorithm.HMM;
    devInterval = settings.algorithm.isOnline() || counts ? 1 : 5;
    convergence = new Convergence(settings.tolerance);
    stop = counts ? "counting needs no iterations" : "no step lowers the loss any further";
    double[] last =
        learner.learn((iteration, loss, current) -> proceed(learner, iteration, loss, current));
    if (best == null) {
      weights = last;
      network = learner.network();
    }
  }

  /** The iteration with the best dev score, or without dev data the last. */
  Outcome.Point kept() {
    return Objects.requireNonNullElse(best, curve.get(curve.size() - 1));
  }

  private boolean proceed(Learner learner, int iteration, double loss, double[] current) {
    boolean online = settings.algorithm.isOnline();
    boolean converged = !online && convergence.reached(loss);
    progress.iteration(iteration, online ? limit : convergence.estimate(limit), loss);
    Outcome.Point point = new Outcome.Point(iteration, loss, Double.NaN);
    if (dev != null && (iteration % devInterval == 0 || converged || iteration == limit)) {
      Network snapshot = learner.network();
      point = new Outcome.Point(iteration, loss, dev.score(current, snapshot));
      if (snapshot != null) {
        progress.note("epoch %d, dev score %.2f", iteration, point.dev());
      }
      // Of equal scores the later wins, so a slow start that finds nothing yet uses no patience.
      if (best == null || point.dev() >= best.dev()) {
        best = point;
        weights = current.clone();
        network = snapshot;
      }
    }
    curve.add(point);
    if (best != null
        && iteration
            >= Math.max(best.iteration(), PATIENCE * devInterval) + PATIENCE * devInterval) {
      stop = "the dev score has not risen since iteration " + best.iteration();
    } else if (converged) {
      stop = "the loss fell by less than " + settings.tolerance + " of itself per iteration";
    } else if (iteration >= limit) {
      stop =
          settings.iterations != null
              ? "that is what --iterations asks for"
              : "that is the default for "
                  + settings.method()
                  + " on this corpus; --iterations changes it";
    } else {
      return true;
    }
    return false;
  }
}
