package io.github.lucenecrf.internal.neural;

import java.util.Optional;

/** The network's two operations on arrays. All forms round alike, and so give the same bits. */
public interface Kernel {
  static Kernel scalar() {
    return new ScalarKernel();
  }

  /**
   * The Vector API form, if the JVM has the module and runs it fast. Its class is named, not
   * linked, so that the jar runs without the module.
   */
  static Optional<Kernel> vector() {
    // Without the optimising compiler ("emulated-client", "interpreted") vectors are boxed objects.
    String mode = System.getProperty("java.vm.info", "");
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
        || mode.contains("emulated-client")
        || mode.contains("interpreted")) {
      return Optional.empty();
    }
    try {
      Class<?> form = Class.forName(Kernel.class.getPackageName() + ".VectorKernel");
      return Optional.of((Kernel) form.getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty(); // no vector unit, or a JDK whose incubating API has changed
    }
  }

  static Kernel fastest() {
    return vector().orElseGet(Kernel::scalar);
  }

  /** out += the sum over i below count of factors[i] * rows[i], taken four rows at a time. */
  void addRows(float[] factors, float[][] rows, int count, float[] out);

  /** Sets {@code out[from, to)} to the {@link Squash} of {@code in[from, to)}. */
  void squash(float gain, float[] in, float[] out, int from, int to);
}
