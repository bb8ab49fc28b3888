package io.github.lucenecrf.trainer.internal.method;

import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import org.jspecify.annotations.Nullable;

/** One run of a learning method on a {@link Problem}. */
public interface Learner {
  /** Returns the learnt weights. The monitor sees each iteration, and says when to stop. */
  double[] learn(Monitor monitor);

  /** A copy of the network as it is now, if the method learns one beside the weights. */
  default @Nullable Network network() {
    return null;
  }
}
