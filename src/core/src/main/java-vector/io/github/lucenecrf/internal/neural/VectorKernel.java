package io.github.lucenecrf.internal.neural;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel through the Vector API. Loaded by name, and only if the module is present. */
public record VectorKernel() implements Kernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  public VectorKernel {
    if (FLOATS.vectorBitSize() < 128) {
      throw new UnsupportedOperationException("this processor has no 128-bit vectors");
    }
    // Link every call now, while the caller can still fall back to the scalar form.
    float[] row = new float[16];
    addRows(row, new float[][] {row, row, row, row}, 4, row);
    squash(1, row, row, 0, row.length);
  }

  @Override
  public void addRows(float[] factors, float[][] rows, int count, float[] out) {
    int i = 0;
    for (int whole = FLOATS.loopBound(out.length); i + 4 <= count; i += 4) {
      float a = factors[i];
      float b = factors[i + 1];
      float c = factors[i + 2];
      float d = factors[i + 3];
      float[] as = rows[i];
      float[] bs = rows[i + 1];
      float[] cs = rows[i + 2];
      float[] ds = rows[i + 3];
      for (int j = 0; j < whole; j += FLOATS.length()) {
        load(as, j)
            .mul(a)
            .add(load(bs, j).mul(b))
            .add(load(cs, j).mul(c).add(load(ds, j).mul(d)))
            .add(load(out, j))
            .intoArray(out, j);
      }
      for (int j = whole; j < out.length; j++) {
        out[j] += (a * as[j] + b * bs[j]) + (c * cs[j] + d * ds[j]);
      }
    }
    for (; i < count; i++) {
      ScalarKernel.addOne(factors[i], rows[i], out);
    }
  }

  /** Step for step as {@link Squash#of}. */
  @Override
  public void squash(float gain, float[] in, float[] out, int from, int to) {
    int j = from;
    for (; j + FLOATS.length() <= to; j += FLOATS.length()) {
      FloatVector z = load(in, j).mul(-gain).max(-Squash.BOUND).min(Squash.BOUND);
      FloatVector rounded = z.mul(Squash.LOG2_E).add(Squash.ROUNDER);
      FloatVector k = rounded.sub(Squash.ROUNDER);
      FloatVector r = z.sub(k.mul(Squash.LN2_HIGH)).sub(k.mul(Squash.LN2_LOW));
      FloatVector tail = r.mul(1f / 720).add(1f / 120).mul(r).add(1f / 24).mul(r).add(1f / 6);
      FloatVector series = tail.mul(r).add(0.5f).mul(r).add(1).mul(r).add(1);
      IntVector exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
      FloatVector.broadcast(FLOATS, gain)
          .div(series.reinterpretAsInts().add(exponent).reinterpretAsFloats().add(1))
          .sub(gain - 1)
          .intoArray(out, j);
    }
    for (; j < to; j++) {
      out[j] = Squash.of(gain, in[j]);
    }
  }

  private static FloatVector load(float[] row, int at) {
    return FloatVector.fromArray(FLOATS, row, at);
  }
}
