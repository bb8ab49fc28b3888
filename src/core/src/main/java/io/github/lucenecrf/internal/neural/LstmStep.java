package io.github.lucenecrf.internal.neural;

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
  public void run(Kernel kernel, float[][] weights, float[] token, LstmStep before) {
    int size = hidden.length;
    System.arraycopy(token, 0, input, 0, token.length);
    System.arraycopy(before.hidden, 0, input, token.length, size);
    input[input.length - 1] = 1;
    Arrays.fill(gates, 0);
    kernel.addRows(input, weights, input.length, gates);
    kernel.squash(Squash.SIGMOID, gates, gates, 0, 3 * size);
    kernel.squash(Squash.TANH, gates, gates, 3 * size, 4 * size);
    for (int j = 0; j < size; j++) {
      cell[j] = gates[size + j] * before.cell[j] + gates[j] * gates[3 * size + j];
    }
    kernel.squash(Squash.TANH, cell, squashed, 0, size);
    for (int j = 0; j < size; j++) {
      hidden[j] = gates[2 * size + j] * squashed[j];
    }
  }
}
