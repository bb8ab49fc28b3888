package io.github.lucenecrf.trainer.internal.network;

import io.github.lucenecrf.internal.neural.Kernel;
import io.github.lucenecrf.internal.neural.LstmStep;
import io.github.lucenecrf.internal.neural.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's workspace for a direction's pass over a sentence, and its backpropagation. */
final class LstmGradient {
  private final NetworkWeights weights;
  private final int side;
  private final Network.Direction direction;
  private final int size;

  // These go by the order of reading. The first step is the zero one before the sentence.
  private final List<LstmStep> steps = new ArrayList<>();
  private float[][] kept =
      new float[0][]; // [tokens][hidden]: what dropout multiplies the hidden state by
  private float[][] byGates = new float[0][]; // [tokens][4 * hidden], before their activations
  private float[] column = new float[0]; // [tokens]
  private int length;

  private final float[] visible; // [hidden]
  private final float[] scores; // [labels]
  private final float[] byCell; // [hidden]
  private final float[] byInput; // [input + hidden]

  /** Side 0 reads from the left. */
  LstmGradient(NetworkWeights weights, int side) {
    this.weights = weights;
    this.side = side;
    direction = weights.directions.get(side);
    size = weights.hidden;
    visible = new float[size];
    scores = new float[weights.labels];
    byCell = new float[size];
    byInput = new float[weights.input + size];
  }

  private int token(int step) {
    return side == 0 ? step : length - 1 - step;
  }

  /** Adds this direction's scores to {@code states}, which is [tokens][labels]. */
  void forward(float[][] inputs, Dropout dropout, double[] states) {
    length = inputs.length;
    while (steps.size() <= length) {
      steps.add(new LstmStep(weights.input, size));
    }
    if (column.length < length) {
      column = new float[length];
      kept = new float[length][size];
      byGates = new float[length][4 * size];
    }
    for (int i = 0; i < length; i++) {
      LstmStep step = steps.get(i + 1);
      step.run(direction.gates, inputs[token(i)], steps.get(i));
      dropout.draw(kept[i]);
      for (int j = 0; j < size; j++) {
        visible[j] = step.hidden[j] * kept[i][j];
      }
      Arrays.fill(scores, 0);
      Kernel.addRows(visible, direction.output, size, scores);
      for (int label = 0; label < scores.length; label++) {
        states[token(i) * scores.length + label] += scores[label];
      }
    }
  }

  /** From the gradient by each score, adds those by the weights and by each token's embedding. */
  void backward(double[] byStates, Network.Direction byWeights, float[][] byEmbedding) {
    Arrays.fill(byCell, 0);
    Arrays.fill(byInput, 0);
    for (int i = length - 1; i >= 0; i--) {
      for (int label = 0; label < scores.length; label++) {
        double term = byStates[token(i) * scores.length + label];
        scores[label] = Math.abs(term) < 1e-9 ? 0 : (float) term; // denormal numbers are slow
      }
      for (int j = 0; j < size; j++) {
        backThroughUnit(
            i, j, byInput[weights.input + j] + backThroughOutput(i, j, byWeights.output[j]));
      }
      Arrays.fill(byInput, 0);
      Kernel.addRows(byGates[i], weights.transposed[side], 4 * size, byInput);
      float[] sum = byEmbedding[token(i)];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += byInput[j];
      }
    }
    for (int row = 0; row < byWeights.gates.length; row++) {
      for (int i = 0; i < length; i++) {
        column[i] = steps.get(i + 1).input[row];
      }
      Kernel.addRows(column, byGates, length, byWeights.gates[row]);
    }
  }

  private float backThroughOutput(int i, int j, float[] byOutput) {
    float shown = steps.get(i + 1).hidden[j] * kept[i][j];
    float sum = 0;
    for (int label = 0; label < scores.length; label++) {
      sum += direction.output[j][label] * scores[label];
      byOutput[label] += shown * scores[label];
    }
    return sum * kept[i][j];
  }

  // The derivatives of c = f * c' + i * g and h = o * tanh(c).
  private void backThroughUnit(int i, int j, float byHidden) {
    LstmStep step = steps.get(i + 1);
    float in = step.gates[j];
    float forget = step.gates[size + j];
    float out = step.gates[2 * size + j];
    float candidate = step.gates[3 * size + j];
    float cell = byCell[j] + byHidden * out * (1 - step.squashed[j] * step.squashed[j]);
    cell = Math.abs(cell) < 1e-15f ? 0 : cell;
    byGates[i][j] = cell * candidate * in * (1 - in);
    byGates[i][size + j] = cell * steps.get(i).cell[j] * forget * (1 - forget);
    byGates[i][2 * size + j] =
        Math.abs(byHidden) < 1e-15f ? 0 : byHidden * step.squashed[j] * out * (1 - out);
    byGates[i][3 * size + j] = cell * in * (1 - candidate * candidate);
    byCell[j] = cell * forget;
  }
}
