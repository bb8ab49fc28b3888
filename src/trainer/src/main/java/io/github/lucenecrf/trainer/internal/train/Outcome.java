package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trained model, and how training went.
 *
 * @param weights the number trained; the model keeps those that are not zero
 * @param stop why training stopped
 * @param curve the loss, and sometimes the dev score, from iteration 0 on
 * @param score on held-out sentences, if any were scored
 * @param trials the settings that were tried before the final run, if any
 */
public record Outcome(
    ModelFile model,
    int weights,
    double loss,
    String stop,
    List<Point> curve,
    List<Trial> trials,
    @Nullable Score score) {
  /** A score by label, and which sentences it is on. */
  public record Score(String sentences, Evaluation evaluation) {}

  /** The state after an iteration; {@code dev} is NaN where it was not measured. */
  public record Point(int iteration, double loss, double dev) {}

  /** The mean and standard deviation of the held-out score under a penalty. */
  public record Trial(double l1, double l2, double score, double deviation) {}

  public double initialLoss() {
    return curve.get(0).loss();
  }

  public int iterations() {
    return curve.size() - 1;
  }
}
