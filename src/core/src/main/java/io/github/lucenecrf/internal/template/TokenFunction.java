package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;

/**
 * A named function of one token's text. Stored models depend on what each name computes, so a
 * changed function needs a new name.
 */
public interface TokenFunction {
  /** A value that ends in this character ends its observation, under {@link Boundary#WAPITI}. */
  char CUT = 0;

  /** Replaces the characters of {@code text} from {@code from} on by the function's value. */
  void apply(Chars text, int from);

  /** Whether some value ends in {@link #CUT}. */
  default boolean mayCut() {
    return false;
  }
}
