package io.github.lucenecrf.trainer.internal.network;

import io.github.lucenecrf.internal.neural.Embeddings;
import io.github.lucenecrf.internal.neural.Network;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** A network's parameters while they are learnt. */
final class NetworkWeights {
  static final int EMBEDDING = 64;

  final NetworkInputs inputs;
  final int input;
  final int hidden;
  final int labels;
  final float[][] embeddings; // [observations][EMBEDDING]
  final List<Network.Direction> directions;

  /** Each direction's gate matrix by columns, which is how gradients flow back through it. */
  final float[][][] transposed;

  /** Glorot's initialisation, with forget gates that start open. */
  NetworkWeights(NetworkInputs inputs, int hidden, int labels, Random random) {
    this.inputs = inputs;
    this.hidden = hidden;
    this.labels = labels;
    input = EMBEDDING + inputs.words.size();
    embeddings = new float[inputs.observations.size()][EMBEDDING];
    randomise(embeddings, 0.1, random);
    directions = zeros();
    for (Network.Direction direction : directions) {
      randomise(direction.gates, Math.sqrt(6.0 / (input + 5 * hidden)), random);
      randomise(direction.output, Math.sqrt(6.0 / (2 * hidden + labels)), random);
      Arrays.fill(direction.gates[input + hidden], 0);
      Arrays.fill(direction.gates[input + hidden], hidden, 2 * hidden, 1);
    }
    transposed = new float[2][4 * hidden][input + hidden];
    transpose(0);
    transpose(1);
  }

  private static void randomise(float[][] rows, double bound, Random random) {
    for (float[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        row[j] = (float) (bound * (2 * random.nextDouble() - 1));
      }
    }
  }

  /** Two directions of the right shape. */
  List<Network.Direction> zeros() {
    return List.of(
        new Network.Direction(input, hidden, labels), new Network.Direction(input, hidden, labels));
  }

  /** Brings {@link #transposed} up to date. */
  void transpose(int direction) {
    float[][] gates = directions.get(direction).gates;
    for (int j = 0; j < 4 * hidden; j++) {
      for (int i = 0; i < input + hidden; i++) {
        transposed[direction][j][i] = gates[i][j];
      }
    }
  }

  /** A copy, as a model file will hold it. */
  Network snapshot() {
    List<Network.Direction> copies = zeros();
    for (int d = 0; d < copies.size(); d++) {
      Iterator<float[]> targets = copies.get(d).rows().iterator();
      directions
          .get(d)
          .rows()
          .forEach(row -> System.arraycopy(row, 0, targets.next(), 0, row.length));
    }
    return new Network(
        Embeddings.of(inputs.observations, EMBEDDING, embeddings),
        inputs.words,
        copies.get(0),
        copies.get(1));
  }
}
