package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.vector.VectorForms;
import java.util.Optional;

/** The network's two operations on arrays. All forms round alike, and so give the same bits. */
public interface Kernel {
  static Kernel scalar() {
    return new ScalarKernel();
  }

  static Optional<Kernel> vector() {
    return VectorForms.load(Kernel.class, "VectorKernel");
  }

  static Kernel fastest() {
    return vector().orElseGet(Kernel::scalar);
  }

  /** out += the sum over i below count of factors[i] * rows[i], taken four rows at a time. */
  void addRows(float[] factors, float[][] rows, int count, float[] out);

  /** Sets {@code out[from, to)} to the {@link Squash} of {@code in[from, to)}. */
  void squash(float gain, float[] in, float[] out, int from, int to);
}
