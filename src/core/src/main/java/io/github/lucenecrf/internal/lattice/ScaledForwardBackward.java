package io.github.lucenecrf.internal.lattice;

import java.util.Arrays;

/**
 * Forward-backward on probabilities. Each forward row is scaled to sum to one (Rabiner 1989), so
 * the length of the sequence cannot cause overflow or underflow.
 */
public final class ScaledForwardBackward implements Marginals {
  /**
   * With transition scores at most this far apart and no scale below e^-320, a label whose forward
   * value underflows (e^-708) cannot regain enough in one step to matter.
   */
  public static final double MAX_SPREAD = 300;

  private static final double MIN_SCALE = 1e-139;

  private int length;
  private int labels;
  private int edgeStride;
  private double logZ;
  private double[] edges = new double[0]; // [1 or length][labels][labels], exp(transition - max)
  private double[] nodes = new double[0]; // [length][labels], exp(state - max) / scale
  private double[] alpha = new double[0]; // [length][labels]
  private double[] beta = new double[0]; // [length][labels]
  private double[] ahead = new double[0]; // [length][labels], nodes * beta

  /** Returns false, with no result, if the scores are too far apart for this method. */
  boolean run(Lattice lattice) {
    reset(lattice.length(), lattice.labels(), lattice.sharesTransitions());
    return exponentiateTransitions(lattice) && exponentiateStates(lattice) && solve();
  }

  /** Makes room for a caller that has the potentials: see {@link #nodes} and {@link #edges}. */
  public void reset(int newLength, int newLabels, boolean sharedEdges) {
    length = newLength;
    labels = newLabels;
    edgeStride = sharedEdges ? 0 : labels * labels;
    logZ = 0;
    if (nodes.length < length * labels) {
      nodes = new double[Math.multiplyExact(length + (length >> 2), labels)];
      alpha = new double[nodes.length];
      beta = new double[nodes.length];
      ahead = new double[nodes.length];
    }
    int cells = Math.max(Math.multiplyExact(length, edgeStride), labels * labels);
    if (edges.length < cells) {
      edges = new double[cells + (cells >> 2)];
      Arrays.fill(edges, 1);
    }
  }

  /** To be filled with exp(state score), laid out as in a {@link Lattice}. */
  public double[] nodes() {
    return nodes;
  }

  /** Takes exp(transition score), within {@link #MAX_SPREAD}. Unwritten cells hold 1. */
  public double[] edges() {
    return edges;
  }

  /** Runs the recurrences. Returns false, with no result, if the potentials are too extreme. */
  public boolean solve() {
    if (!forward()) {
      return false;
    }
    backward();
    return true;
  }

  private boolean exponentiateTransitions(Lattice lattice) {
    double[] scores = lattice.transitions();
    int matrices = edgeStride == 0 ? Math.min(length - 1, 1) : length - 1;
    for (int t = 1; t <= matrices; t++) {
      int from = t * edgeStride;
      int to = from + labels * labels;
      double max = Dense.max(scores, from, to);
      double floor = max - MAX_SPREAD;
      double ofZero = Exp.of(-max); // most pairs of a sparse model have no weight
      for (int i = from; i < to; i++) {
        double score = scores[i];
        if (!(score > floor)) {
          return false;
        }
        edges[i] = score == 0 ? ofZero : Exp.of(score - max);
      }
      logZ += edgeStride == 0 ? max * (length - 1) : max;
    }
    return true;
  }

  private boolean exponentiateStates(Lattice lattice) {
    double[] scores = lattice.states();
    for (int row = 0; row < length * labels; row += labels) {
      double max = Dense.max(scores, row, row + labels);
      if (!Double.isFinite(max)) {
        return false;
      }
      for (int i = row; i < row + labels; i++) {
        nodes[i] = Exp.of(scores[i] - max);
      }
      logZ += max;
    }
    return true;
  }

  // alpha[t][j] = node[t][j] * sum_i alpha[t - 1][i] * edge[t][i][j] / scale[t];  Z = prod scale[t]
  private boolean forward() {
    double scales = 1; // multiplied up, because a logarithm per token is dear
    for (int t = 0; t < length; t++) {
      int row = t * labels;
      if (t == 0) {
        Arrays.fill(alpha, 0, labels, 1);
      } else {
        Dense.rowTimesMatrix(alpha, row - labels, edges, t * edgeStride, row, labels);
      }
      double scale = 0;
      for (int i = row; i < row + labels; i++) {
        scale += alpha[i] * nodes[i];
      }
      if (!(scale > MIN_SCALE && scale < 1 / MIN_SCALE)) {
        return false;
      }
      double inverse = 1 / scale;
      for (int i = row; i < row + labels; i++) {
        nodes[i] *= inverse;
        alpha[i] *= nodes[i];
      }
      scales *= scale;
      if (scales < 1e-150 || scales > 1e150 || t == length - 1) {
        logZ += StrictMath.log(scales);
        scales = 1;
      }
    }
    return true;
  }

  // beta[t][i] = sum_j edge[t + 1][i][j] * node[t + 1][j] * beta[t + 1][j] / scale[t + 1]
  private void backward() {
    for (int t = length - 1; t >= 0; t--) {
      int row = t * labels;
      if (t == length - 1) {
        Arrays.fill(beta, row, row + labels, 1);
      } else {
        Dense.matrixTimesColumn(
            edges, (t + 1) * edgeStride, ahead, row + labels, beta, row, labels);
      }
      for (int i = row; i < row + labels; i++) {
        ahead[i] = nodes[i] * beta[i];
      }
    }
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int labels() {
    return labels;
  }

  @Override
  public double logZ() {
    return logZ;
  }

  @Override
  public double single(int t, int label) {
    return alpha[t * labels + label] * beta[t * labels + label];
  }

  @Override
  public double pair(int t, int previous, int label) {
    return alpha[(t - 1) * labels + previous]
        * edges[t * edgeStride + previous * labels + label]
        * ahead[t * labels + label];
  }

  @Override
  public void sumPairs(double[] sums) {
    if (edgeStride != 0 || length < 2) {
      Marginals.super.sumPairs(sums);
      return;
    }
    // A shared edge factors out of the sum over positions.
    Dense.sumOuterProducts(alpha, 0, ahead, labels, length - 1, sums, labels);
    for (int i = 0; i < labels * labels; i++) {
      sums[i] *= edges[i];
    }
  }
}
