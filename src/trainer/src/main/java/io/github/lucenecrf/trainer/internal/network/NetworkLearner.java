package io.github.lucenecrf.trainer.internal.network;

import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import io.github.lucenecrf.trainer.internal.method.AdaGrad;
import io.github.lucenecrf.trainer.internal.method.FtrlWeights;
import io.github.lucenecrf.trainer.internal.method.Learner;
import io.github.lucenecrf.trainer.internal.method.Problem;
import io.github.lucenecrf.trainer.internal.optimize.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Trains a bidirectional LSTM and a linear model end to end, through the CRF's loss. The network
 * learns by Adam, and the sparse features as in {@link AdaGrad}.
 *
 * <p>A batch is cut into a fixed number of shares, whose gradients are added in order: the result
 * does not depend on the number of threads.
 */
public final class NetworkLearner implements Learner {

  private static final int SHARES = 4;
  private static final int BATCH_TOKENS = 400;
  private static final double RATE = 0.004;
  private static final double EMBEDDING_RATE = 0.008;
  private static final double UNIT_DROPOUT = 0.5;

  /**
   * The features would soon fit the corpus by themselves, and leave the network nothing to learn;
   * so they are slowed and thinned.
   */
  private static final double FEATURE_RATE = 0.05;

  private static final double FEATURES_KEPT = 0.5;

  /** The longest gradient, per token of a batch. */
  private static final double MAX_NORM = 0.25;

  private final Problem problem;
  private final int epochs;
  private final List<int[]> words; // [examples][tokens]
  private final NetworkWeights network;
  private final FtrlWeights features;
  private final Adam denseSteps;
  private final Adam embeddingSteps;
  private final List<NetworkGradient> shares;
  private final List<List<float[]>> shareRows;

  /**
   * Takes the sentences that the problem's examples were made from, in the same order. The step
   * size falls to zero over {@code epochs}, which the monitor must not pass.
   */
  public NetworkLearner(
      Problem problem,
      List<Labelled> sentences,
      int hidden,
      @Nullable WordVectors vectors,
      int epochs) {
    this.problem = problem;
    this.epochs = epochs;
    NetworkInputs inputs = new NetworkInputs(problem.data(), vectors);
    words = sentences.stream().map(s -> inputs.wordIds(s.sentence().column(0))).toList();
    network =
        new NetworkWeights(
            inputs, hidden, problem.data().labels.size(), new Random(problem.seed()));
    features = new FtrlWeights(problem, FEATURE_RATE);
    denseSteps = new Adam(rows(network.directions));
    embeddingSteps = new Adam(List.of(network.embeddings));
    shares =
        Stream.generate(() -> new NetworkGradient(problem.data(), network, AdaGrad.NEGLIGIBLE))
            .limit(SHARES)
            .toList();
    shareRows = shares.stream().map(share -> rows(share.byWeights)).toList();
  }

  private static List<float[]> rows(List<Network.Direction> directions) {
    return directions.stream().flatMap(direction -> direction.rows().stream()).toList();
  }

  @Override
  public Network network() {
    return network.snapshot();
  }

  /** Returns the features' weights. Its loss is that of an epoch, dropout included. */
  @Override
  public double[] learn(Monitor monitor) {
    List<Example> examples = problem.data().examples;
    long tokens = problem.data().tokens();
    int batchSize =
        (int) Math.max(1, Math.min(BATCH_TOKENS, tokens / 50) * examples.size() / tokens);
    List<Integer> order = new ArrayList<>(IntStream.range(0, examples.size()).boxed().toList());
    Random random = new Random(problem.seed());
    double loss = problem.loss(features.weights);
    for (int epoch = 0; monitor.proceed(epoch, loss, features.weights); epoch++) {
      Collections.shuffle(order, random);
      features.startEpoch(epoch);
      loss = 0;
      for (int from = 0; from < order.size(); from += batchSize) {
        loss +=
            step(
                order.subList(from, Math.min(order.size(), from + batchSize)),
                random.nextLong(),
                1 - (epoch + (double) from / order.size()) / epochs);
      }
      features.endEpoch();
    }
    return features.weights;
  }

  private double step(List<Integer> batch, long seed, double pace) {
    // Longest first, each to the share with the fewest tokens, so that the threads finish together.
    List<List<Integer>> parts =
        Stream.<List<Integer>>generate(ArrayList::new).limit(SHARES).toList();
    int[] tokens = new int[SHARES];
    for (int example :
        batch.stream().sorted(Comparator.comparingInt(i -> -words.get(i).length)).toList()) {
      int lightest =
          IntStream.range(0, SHARES).reduce((a, b) -> tokens[b] < tokens[a] ? b : a).orElseThrow();
      parts.get(lightest).add(example);
      tokens[lightest] += words.get(example).length;
    }
    problem
        .workers()
        .forEach(
            SHARES,
            (worker, share) ->
                differentiate(
                    parts.get(share), shares.get(share), new SplittableRandom(seed + share)));
    update(Arrays.stream(tokens).sum(), pace);
    return shares.stream().mapToDouble(share -> share.byFeatures.loss).sum();
  }

  private void differentiate(
      List<Integer> examples, NetworkGradient gradient, SplittableRandom random) {
    gradient.clear();
    for (int i : examples) {
      Example example =
          problem
              .data()
              .examples
              .get(i)
              .hidingRare(
                  problem.data().frequent, problem.dropout(), new Random(random.nextLong()));
      gradient.add(
          example,
          words.get(i),
          example.thinned(FEATURES_KEPT, random),
          features.weights,
          new Dropout(UNIT_DROPOUT, random));
    }
  }

  private void update(int tokens, double pace) {
    List<float[]> sums = shareRows.get(0);
    double[] squares = new double[sums.size()];
    Map<Integer, float[]> byEmbedding = new LinkedHashMap<>();
    problem
        .workers()
        .forEach(
            2,
            (worker, job) -> {
              if (job == 0) {
                sumEmbeddings(byEmbedding);
                shares.forEach(share -> features.apply(share.byFeatures));
                return;
              }
              for (int row = 0; row < squares.length; row++) {
                for (int share = 1; share < SHARES; share++) {
                  NetworkGradient.addTo(sums.get(row), shareRows.get(share).get(row));
                }
                squares[row] = squares(sums.get(row));
              }
            });
    double norm =
        Math.sqrt(
            Arrays.stream(squares).sum()
                + byEmbedding.values().stream().mapToDouble(NetworkLearner::squares).sum());
    float scale = (float) Math.min(1, MAX_NORM * tokens / norm);
    List<Map.Entry<Integer, float[]>> touched = List.copyOf(byEmbedding.entrySet());
    problem
        .workers()
        .forEach(
            2,
            (worker, side) -> {
              for (int row = side * sums.size() / 2; row < (side + 1) * sums.size() / 2; row++) {
                denseSteps.step(row, sums.get(row), scale, pace * RATE);
              }
              network.transpose(side);
              for (int i = side; i < touched.size(); i += 2) {
                embeddingSteps.step(
                    touched.get(i).getKey(),
                    touched.get(i).getValue(),
                    scale,
                    pace * EMBEDDING_RATE);
              }
            });
  }

  private void sumEmbeddings(Map<Integer, float[]> sums) {
    for (NetworkGradient share : shares) {
      for (NetworkGradient.Token token : share.byEmbeddings) {
        for (int row : token.rows()) {
          NetworkGradient.addTo(
              sums.computeIfAbsent(row, unused -> new float[NetworkWeights.EMBEDDING]),
              token.gradient());
        }
      }
    }
  }

  private static double squares(float[] row) {
    float sum = 0;
    for (float value : row) {
      sum += value * value;
    }
    return sum;
  }
}
