package io.github.lucenecrf.internal.vector;

import java.util.Optional;

/**
 * Loads the classes that use the Vector API. They are named, not linked, so that the jar runs
 * without its module.
 */
public final class VectorForms {
  private VectorForms() {}

  /** The class of this name beside the interface, if the JVM has the module and runs it fast. */
  public static <T> Optional<T> load(Class<T> type, String name) {
    // Without the optimising compiler ("emulated-client", "interpreted") vectors are boxed objects.
    String mode = System.getProperty("java.vm.info", "");
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
        || mode.contains("emulated-client")
        || mode.contains("interpreted")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          type.cast(
              Class.forName(type.getPackageName() + "." + name).getConstructor().newInstance()));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty(); // no vector unit, or a JDK whose incubating API has changed
    }
  }
}
