package io.github.lucenecrf.internal.compiled;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each shape of table its own copy of {@link EntryLoops}, in which the shape is a constant.
 * The JIT then unrolls the loops over a row, drops their range checks, and profiles each model
 * apart. The copies are hidden classes made from our own class file; nothing is generated.
 *
 * <p>That makes analysis about 6% faster on Java 17 and 25, as {@code bin/bench jit} shows.
 */
final class Specializer {
  /** Past this many, shapes share the original class. */
  private static final int MAX_COPIES = 256;

  private static final Map<RowShape, EntryAdder> COPIES = new HashMap<>();

  private Specializer() {}

  /** The shape that the caller's class was copied for; null in the original class. */
  static @Nullable RowShape shapeOf(MethodHandles.Lookup caller) {
    try {
      return MethodHandles.classData(caller, ConstantDescs.DEFAULT_NAME, RowShape.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("a class may always read its own data", e);
    }
  }

  /** If the class cannot be copied, the original does the same work more slowly. */
  static synchronized EntryAdder adder(RowShape shape) {
    return COPIES.size() >= MAX_COPIES && !COPIES.containsKey(shape)
        ? new EntryLoops(shape)
        : COPIES.computeIfAbsent(shape, Specializer::copy);
  }

  private static EntryAdder copy(RowShape shape) {
    try (InputStream in = EntryLoops.class.getResourceAsStream("EntryLoops.class")) {
      return in == null
          ? new EntryLoops(shape)
          : (EntryAdder)
              MethodHandles.lookup()
                  .defineHiddenClassWithClassData(in.readAllBytes(), shape, true)
                  .lookupClass()
                  .getDeclaredConstructor(RowShape.class)
                  .newInstance(shape);
    } catch (IOException | ReflectiveOperationException | SecurityException | LinkageError e) {
      return new EntryLoops(shape);
    }
  }
}
