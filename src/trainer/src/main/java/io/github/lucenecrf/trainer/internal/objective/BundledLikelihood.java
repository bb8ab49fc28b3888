package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.internal.lattice.Exp;
import io.github.lucenecrf.internal.lattice.ScaledForwardBackward;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The same function as {@link Likelihood}, several times faster. Weights are exponentiated once per
 * evaluation and multiplied into potentials, so a token needs no exponential, and {@link Bundles}
 * share most of those products. Where a product could leave the range of a double, the plain form
 * takes over.
 */
public final class BundledLikelihood implements Objective {
  /** A sum of state weights below this has an exponential that is a normal double. */
  private static final double MAX_STATE_SCORE = 700;

  private static final int SENTENCES_PER_TASK = 8;

  private final Dataset data;
  private final Features features;
  private final int labels;
  private final Workers workers;
  private final boolean sharedTransitions;
  private final Bundles bundles;
  private final WeightBounds bounds;
  private final double[] observed; // [weights]
  private final double[] factors; // [weights]: exp(weight)
  private final double[][] bundleRows; // [bundles][cells]
  private final double[] sharedEdges; // [labels + 1][labels], if transitions are shared
  private final GradientShares shares;
  private final Worker[] team;
  private @Nullable Likelihood plain;

  private BundledLikelihood(Dataset data, Workers workers) {
    this.data = data;
    this.workers = workers;
    features = data.features;
    labels = features.labels();
    sharedTransitions = data.sharesTransitions();
    bundles = Bundler.bundle(data, sharedTransitions);
    bounds = new WeightBounds(data);
    observed = data.observedCounts();
    factors = new double[features.size()];
    bundleRows = new double[bundles.members.size()][bundles.width];
    sharedEdges = new double[(labels + 1) * labels];
    shares = new GradientShares(features.size(), data.maxCount, workers);
    team =
        IntStream.range(0, workers.count())
            .mapToObj(w -> new Worker(shares.of(w)))
            .toArray(Worker[]::new);
  }

  /** The fastest form of the likelihood that fits the data. */
  public static Objective of(Dataset data, Workers workers) {
    boolean fits =
        data.template.isBinary()
            && data.isFullyLabelled()
            && (data.sharesTransitions()
                || data.labels.size() + data.usedTransitionSlots().length <= Character.MAX_VALUE);
    return fits ? new BundledLikelihood(data, workers) : new Likelihood(data, workers);
  }

  @Override
  public int dimension() {
    return features.size();
  }

  @Override
  public double[] frequencies() {
    return observed;
  }

  @Override
  public double evaluate(double[] weights, double[] gradient) {
    double loss = Double.NaN;
    if (bounds.within(weights, MAX_STATE_SCORE, ScaledForwardBackward.MAX_SPREAD / 2)) {
      exponentiate(weights);
      loss = expectCounts(gradient) - subtractObserved(weights, gradient);
    }
    if (Double.isNaN(loss)) {
      plain = plain != null ? plain : new Likelihood(data, workers);
      return plain.evaluate(weights, gradient);
    }
    return loss;
  }

  private void exponentiate(double[] weights) {
    workers.sum(
        weights.length,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            factors[k] = Exp.of(weights[k]);
          }
          return 0;
        });
    for (int round = 0; round < bundles.rounds.size(); round++) {
      int from = round == 0 ? 0 : bundles.rounds.get(round - 1);
      workers.forEach(
          bundles.rounds.get(round) - from,
          64,
          (worker, i) -> {
            Arrays.fill(bundleRows[from + i], 1);
            for (int item : bundles.members.get(from + i)) {
              bundles.multiply(item, factors, bundleRows, bundleRows[from + i]);
            }
          });
    }
    Arrays.fill(sharedEdges, 1);
    forEachSharedWeight(k -> sharedEdges[features.transitions().slot(k)] *= factors[k]);
  }

  private void forEachSharedWeight(IntConsumer action) {
    Firings constant = data.examples.get(0).observations.transitions();
    for (int f = 0; sharedTransitions && f < constant.end(0); f++) {
      IntStream.range(
              features.transitions().first(constant.id(f)),
              features.transitions().end(constant.id(f)))
          .forEach(action);
    }
  }

  /** Sets the expected counts, and returns the sum of log Z: NaN if a sentence was out of range. */
  private double expectCounts(double[] counts) {
    double[] logZs = new double[bundles.sentences.size()];
    workers.forEach(
        logZs.length,
        SENTENCES_PER_TASK,
        (worker, i) ->
            logZs[i] = team[worker].add(bundles.sentences.get(i), data.examples.get(i).weight));
    workers.forEach(team.length, (worker, i) -> team[i].unbundle());
    shares.drainTo(counts);
    return Arrays.stream(logZs).sum();
  }

  /** Returns the total score of the gold labels. */
  private double subtractObserved(double[] weights, double[] gradient) {
    return workers.sum(
        weights.length,
        (from, to) -> {
          double score = 0;
          for (int k = from; k < to; k++) {
            gradient[k] -= observed[k];
            score += weights[k] * observed[k];
          }
          return score;
        });
  }

  /** One thread's scratch and counts. */
  private final class Worker {
    private final ScaledForwardBackward chain = new ScaledForwardBackward();
    private final double[] row = new double[bundles.width];
    private final double[] counts;
    private final double[][] bundleCounts = new double[bundleRows.length][bundles.width];
    private final double[] pairs = new double[labels * labels];
    private final double[] sharedCounts = new double[sharedEdges.length];

    // Of the pair cells, those before firstStart follow a label, and the others the start symbol.
    private final int[] previousOf =
        Arrays.stream(bundles.pairSlots).map(slot -> slot / labels).toArray();
    private final int[] labelOf =
        Arrays.stream(bundles.pairSlots).map(slot -> slot % labels).toArray();
    private final int firstStart = (int) Arrays.stream(previousOf).filter(i -> i < labels).count();

    @SuppressWarnings("UnusedVariable") // kept, or the JIT would drop the reads
    private double prefetched;

    Worker(double[] counts) {
      this.counts = counts;
    }

    /** Adds a sentence's expected counts, and returns its log Z. */
    double add(Firings items, double weight) {
      chain.reset(items.length(), labels, sharedTransitions);
      prefetched += bundles.prefetch(items, factors, counts);
      for (int t = 0; t < items.length(); t++) {
        Arrays.fill(row, 1);
        for (int f = items.start(t), end = items.end(t); f < end; f++) {
          bundles.multiply(items.id(f), factors, bundleRows, row);
        }
        setPotentials(t);
      }
      if (!chain.solve()) {
        return Double.NaN;
      }
      for (int t = 0; t < items.length(); t++) {
        getMarginals(t, weight);
        for (int f = items.start(t), end = items.end(t); f < end; f++) {
          bundles.count(items.id(f), row, counts, bundleCounts);
        }
      }
      if (sharedTransitions) {
        chain.sumPairs(pairs);
        for (int slot = 0; slot < sharedCounts.length; slot++) {
          sharedCounts[slot] +=
              shares.round(
                  weight
                      * (slot < pairs.length ? pairs[slot] : chain.single(0, slot - pairs.length)));
        }
      }
      return weight * chain.logZ();
    }

    private void setPotentials(int t) {
      double[] nodes = chain.nodes();
      double[] edges = chain.edges();
      System.arraycopy(row, 0, nodes, t * labels, labels);
      if (t > 0) {
        for (int pair = 0; pair < firstStart; pair++) {
          edges[t * pairs.length + bundles.pairSlots[pair]] = row[labels + pair];
        }
      } else if (sharedTransitions) {
        System.arraycopy(sharedEdges, 0, edges, 0, pairs.length);
        for (int label = 0; label < labels; label++) {
          nodes[label] *= sharedEdges[pairs.length + label];
        }
      } else {
        for (int pair = firstStart; pair < labelOf.length; pair++) {
          nodes[labelOf[pair]] *= row[labels + pair];
        }
      }
    }

    private void getMarginals(int t, double weight) {
      for (int label = 0; label < labels; label++) {
        row[label] = shares.round(weight * chain.single(t, label));
      }
      Arrays.fill(row, labels + (t == 0 ? 0 : firstStart), row.length, 0);
      for (int pair = firstStart; t == 0 && pair < labelOf.length; pair++) {
        row[labels + pair] = row[labelOf[pair]];
      }
      for (int pair = 0; t > 0 && pair < firstStart; pair++) {
        row[labels + pair] = shares.round(weight * chain.pair(t, previousOf[pair], labelOf[pair]));
      }
    }

    /** Passes each bundle's counts on to its members, latest bundles first. */
    void unbundle() {
      for (int b = bundleCounts.length - 1; b >= 0; b--) {
        for (int item : bundles.members.get(b)) {
          bundles.count(item, bundleCounts[b], counts, bundleCounts);
        }
        Arrays.fill(bundleCounts[b], 0);
      }
      forEachSharedWeight(k -> counts[k] += sharedCounts[features.transitions().slot(k)]);
      Arrays.fill(sharedCounts, 0);
    }
  }
}
