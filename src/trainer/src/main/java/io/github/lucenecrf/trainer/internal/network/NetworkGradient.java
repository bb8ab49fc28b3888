package io.github.lucenecrf.trainer.internal.network;

import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.method.Terms;
import io.github.lucenecrf.trainer.internal.objective.SentenceGradient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The loss of sentences under a network and a linear model together, and the sum of their
 * gradients. One thread's workspace.
 */
final class NetworkGradient {
  /** A token's gradient, which is that of each embedding in its sum. */
  @SuppressWarnings("ArrayRecordComponent")
  record Token(List<Integer> rows, float[] gradient) {}

  final List<Network.Direction> byWeights;
  final List<Token> byEmbeddings = new ArrayList<>();
  final Terms byFeatures = new Terms();

  private final NetworkWeights weights;
  private final SentenceGradient crf;
  private final List<LstmGradient> lstms;

  NetworkGradient(Dataset data, NetworkWeights weights, double negligible) {
    this.weights = weights;
    byWeights = weights.zeros();
    crf = new SentenceGradient(data, negligible);
    lstms = List.of(new LstmGradient(weights, 0), new LstmGradient(weights, 1));
  }

  void clear() {
    byWeights.forEach(direction -> direction.rows().forEach(row -> Arrays.fill(row, 0)));
    byEmbeddings.clear();
    byFeatures.size = 0;
    byFeatures.loss = 0;
  }

  /**
   * Adds a sentence.
   *
   * @param words each token's pretrained vector
   * @param linear the same sentence as the linear model sees it
   */
  void add(Example example, int[] words, Example linear, double[] featureWeights, Dropout dropout) {
    Firings seen = example.observations.states();
    float[][] inputs = new float[words.length][weights.input];
    float[][] kept = new float[words.length][weights.input];
    float[][] gradients = new float[words.length][NetworkWeights.EMBEDDING];
    for (int t = 0; t < words.length; t++) {
      List<Integer> rows = new ArrayList<>();
      for (int f = seen.start(t); f < seen.end(t); f++) {
        int row = weights.inputs.rowOf[seen.id(f)];
        if (row != NetworkInputs.NONE) {
          rows.add(row);
          addTo(inputs[t], weights.embeddings[row]);
        }
      }
      weights.inputs.words.addTo(words[t], inputs[t], NetworkWeights.EMBEDDING);
      dropout.draw(kept[t]);
      multiply(inputs[t], kept[t]);
      byEmbeddings.add(new Token(rows, gradients[t]));
    }
    double[] states = new double[words.length * weights.labels];
    lstms.forEach(lstm -> lstm.forward(inputs, dropout, states));
    byFeatures.loss += crf.loss(linear, featureWeights, byFeatures, states);
    for (int side = 0; side < lstms.size(); side++) {
      lstms.get(side).backward(states, byWeights.get(side), gradients);
    }
    for (int t = 0; t < words.length; t++) {
      multiply(gradients[t], kept[t]);
    }
  }

  static void addTo(float[] sum, float[] term) {
    for (int j = 0; j < term.length; j++) {
      sum[j] += term[j];
    }
  }

  private static void multiply(float[] values, float[] factors) {
    for (int j = 0; j < values.length; j++) {
      values[j] *= factors[j];
    }
  }
}
