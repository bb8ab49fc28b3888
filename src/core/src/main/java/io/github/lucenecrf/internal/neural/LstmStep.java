package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.lattice.Exp;
import java.util.Arrays;

/**
 * An LSTM's values at one token (Hochreiter and Schmidhuber 1997). Training keeps a step per token;
 * tagging takes two in turns.
 */
public final class LstmStep {
  /** The token's input, the hidden state before it, and 1. */
  public final float[] input;

  /** [4][hidden]: i, f, o and g, after their activations. */
  public final float[] gates;

  public final float[] cell;
  public final float[] squashed; // tanh(cell)
  public final float[] hidden;

  /** A new step is all zero, and serves as the one before the first. */
  public LstmStep(int inputSize, int hiddenSize) {
    input = new float[inputSize + hiddenSize + 1];
    gates = new float[4 * hiddenSize];
    cell = new float[hiddenSize];
    squashed = new float[hiddenSize];
    hidden = new float[hiddenSize];
  }

  // c[t] = f * c[t - 1] + i * g;  h[t] = o * tanh(c[t])
  public void run(float[][] weights, float[] token, LstmStep before) {
    int size = hidden.length;
    System.arraycopy(token, 0, input, 0, token.length);
    System.arraycopy(before.hidden, 0, input, token.length, size);
    input[input.length - 1] = 1;
    Arrays.fill(gates, 0);
    Kernel.addRows(input, weights, input.length, gates);
    for (int j = 0; j < 3 * size; j++) {
      gates[j] = sigmoid(gates[j]);
    }
    for (int j = 3 * size; j < 4 * size; j++) {
      gates[j] = tanh(gates[j]);
    }
    for (int j = 0; j < size; j++) {
      cell[j] = gates[size + j] * before.cell[j] + gates[j] * gates[3 * size + j];
      squashed[j] = tanh(cell[j]);
      hidden[j] = gates[2 * size + j] * squashed[j];
    }
  }

  /** The argument is bounded so that no result is a denormal number, which would be slow to use. */
  private static float sigmoid(float x) {
    return 1 / (1 + (float) Exp.of(x < -20 ? 20 : -x));
  }

  private static float tanh(float x) {
    return 2 * sigmoid(2 * x) - 1;
  }
}
