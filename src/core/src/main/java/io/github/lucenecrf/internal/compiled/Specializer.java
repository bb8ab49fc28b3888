package io.github.lucenecrf.internal.compiled;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each shape of table its own copy of {@link EntryLoops} and {@link PrunedViterbi}, in which
 * the shape is a constant. The JIT then unrolls the loops over a row, drops their range checks, and
 * profiles each model apart. The copies are hidden classes made from our own class files; nothing
 * is generated.
 *
 * <p>{@code bin/bench jit} shows what that gains.
 */
final class Specializer {
  /** Past this many, shapes share the original class. */
  private static final int MAX_COPIES = 256;

  private static final Map<List<Object>, Class<?>> COPIES = new HashMap<>();

  private Specializer() {}

  /** The shape that the caller's class was copied for; null in the original class. */
  static @Nullable RowShape shapeOf(MethodHandles.Lookup caller) {
    try {
      return MethodHandles.classData(caller, ConstantDescs.DEFAULT_NAME, RowShape.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("a class may always read its own data", e);
    }
  }

  static EntryAdder adder(RowShape shape) {
    return (EntryAdder) make(EntryLoops.class, shape);
  }

  static PathFinder viterbi(RowShape shape, Steps steps) {
    return (PathFinder) make(PrunedViterbi.class, shape, steps);
  }

  /** Calls the only constructor of the class's copy for the first argument. */
  private static Object make(Class<?> original, Object... arguments) {
    try {
      return copy(original, arguments[0]).getDeclaredConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("cannot make a " + original.getSimpleName(), e);
    }
  }

  private static synchronized Class<?> copy(Class<?> original, Object shape) {
    return COPIES.size() >= MAX_COPIES
        ? COPIES.getOrDefault(List.of(original, shape), original)
        : COPIES.computeIfAbsent(List.of(original, shape), unused -> define(original, shape));
  }

  /** If the class cannot be copied, the original does the same work more slowly. */
  private static Class<?> define(Class<?> original, Object shape) {
    try (InputStream in = original.getResourceAsStream(original.getSimpleName() + ".class")) {
      return in == null
          ? original
          : MethodHandles.lookup()
              .defineHiddenClassWithClassData(in.readAllBytes(), shape, true)
              .lookupClass();
    } catch (IOException | ReflectiveOperationException | SecurityException | LinkageError e) {
      return original;
    }
  }
}
