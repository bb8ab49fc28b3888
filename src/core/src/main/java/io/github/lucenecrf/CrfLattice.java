package io.github.lucenecrf;

import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Viterbi;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * CRF inference on scores from anywhere, such as a neural network. A sequence of labels scores the
 * sum of its labels' scores and of the transitions between them; minus infinity forbids a label or
 * a pair. Scores for starting or ending belong in the first or last row. Immutable.
 *
 * <pre>{@code
 * CrfLattice lattice = new CrfLattice(scores, transitions);
 * int[] best = lattice.bestPath();
 * double[][] gradient = lattice.loss(gold).scoreGradient();
 * }</pre>
 */
public final class CrfLattice {
  private final Lattice lattice;
  private final Marginals marginals;

  /**
   * Copies the scores.
   *
   * @param scores [tokens][labels]
   * @param transitions [previous label][label]
   * @throws IllegalArgumentException if a row has the wrong length, a score is NaN or above 1e100,
   *     or no sequence is allowed
   */
  public CrfLattice(double[][] scores, double[][] transitions) {
    if (transitions.length == 0) {
      throw new IllegalArgumentException("transitions needs a row for each label, and has none");
    }
    lattice = new Lattice(transitions.length);
    lattice.reset(scores.length, true);
    copy("scores", scores, lattice.states());
    copy("transitions", transitions, lattice.transitions());
    marginals = new ForwardBackward().run(lattice);
  }

  private void copy(String name, double[][] rows, double[] flat) {
    int labels = lattice.labels();
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != labels || !Arrays.stream(rows[i]).allMatch(score -> score < 1e100)) {
        throw new IllegalArgumentException(
            name + "[" + i + "] must be " + labels + " numbers below 1e100, one for each label");
      }
      System.arraycopy(rows[i], 0, flat, i * labels, labels);
    }
  }

  /** The labels of the best sequence. */
  public int[] bestPath() {
    int[] path = new int[lattice.length()];
    new Viterbi().decode(lattice, path);
    return path;
  }

  /** The probability of each label at each token, as [tokens][labels]. */
  public double[][] marginals() {
    double[][] rows = new double[lattice.length()][];
    Arrays.setAll(
        rows,
        t ->
            IntStream.range(0, lattice.labels())
                .mapToDouble(label -> marginals.single(t, label))
                .toArray());
    return rows;
  }

  /** The log of the sum of exp(score) over all sequences. */
  public double logZ() {
    return marginals.logZ();
  }

  /**
   * The negative log-probability of a sequence, with its gradients.
   *
   * @throws IllegalArgumentException unless there is one label for each token
   */
  public Loss loss(int[] gold) {
    int labels = lattice.labels();
    if (gold.length != lattice.length()
        || Arrays.stream(gold).anyMatch(label -> label < 0 || label >= labels)) {
      throw new IllegalArgumentException(
          "gold must be " + lattice.length() + " labels from 0 to " + (labels - 1));
    }
    double[] pairs = new double[labels * labels];
    marginals.sumPairs(pairs);
    double[][] byPair = new double[labels][];
    Arrays.setAll(byPair, i -> Arrays.copyOfRange(pairs, i * labels, (i + 1) * labels));
    double[][] byScore = marginals();
    for (int t = 0; t < gold.length; t++) {
      byScore[t][gold[t]]--;
      if (t > 0) {
        byPair[gold[t - 1]][gold[t]]--;
      }
    }
    return new Loss(logZ() - lattice.score(gold), byScore, byPair);
  }

  /** A loss and its gradients: expected counts minus gold counts. The caller owns the arrays. */
  public static final class Loss {
    private final double value;
    private final double[][] byScore;
    private final double[][] byTransition;

    private Loss(double value, double[][] byScore, double[][] byTransition) {
      this.value = value;
      this.byScore = byScore;
      this.byTransition = byTransition;
    }

    /** The loss; infinite if the sequence is forbidden. */
    public double value() {
      return value;
    }

    /** Its derivative by each score, as [tokens][labels]. */
    public double[][] scoreGradient() {
      return byScore;
    }

    /** Its derivative by each transition, as [previous label][label]. */
    public double[][] transitionGradient() {
      return byTransition;
    }
  }
}
