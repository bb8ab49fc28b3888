package io.github.lucenecrf.internal.neural;

/**
 * The LSTM's activations, {@code gain * sigmoid(gain * x) - (gain - 1)}. They take only float
 * operations that every processor rounds alike, with no table and no branch, so vectors can follow
 * them bit for bit.
 */
final class Squash {
  // The gains that give these functions.
  static final float SIGMOID = 1;
  static final float TANH = 2;

  /** The argument is bounded so that no result is a denormal number, which would be slow to use. */
  static final float BOUND = 20;

  /** Adding this leaves a float's nearest integer in its low bits. */
  static final float ROUNDER = 0x1.8p23f;

  // ln 2 in two parts, the first short enough that its multiples are exact.
  static final float LN2_HIGH = 0x1.63p-1f;
  static final float LN2_LOW = -0x1.bd0106p-13f;
  static final float LOG2_E = 1 / (LN2_HIGH + LN2_LOW);

  private Squash() {}

  // e^z = 2^k * e^r, with r small enough for seven terms of its series.
  static float of(float gain, float x) {
    float z = x * -gain;
    z = z < -BOUND ? -BOUND : z > BOUND ? BOUND : z;
    float rounded = z * LOG2_E + ROUNDER;
    float k = rounded - ROUNDER;
    float r = z - k * LN2_HIGH - k * LN2_LOW;
    float tail = ((r * (1f / 720) + 1f / 120) * r + 1f / 24) * r + 1f / 6;
    float series = ((tail * r + 0.5f) * r + 1) * r + 1;
    int exponent = Float.floatToRawIntBits(rounded) << 23;
    return gain / (Float.intBitsToFloat(Float.floatToRawIntBits(series) + exponent) + 1)
        - (gain - 1);
  }
}
