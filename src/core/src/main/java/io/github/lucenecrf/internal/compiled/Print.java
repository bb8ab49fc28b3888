package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.template.View;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number that a token keeps for the observations that look at several tokens.
 *
 * @param note what is kept in place of the view's fingerprint, as a function of that
 */
record Print(View view, @Nullable LongUnaryOperator note) {
  static Print of(View view) {
    return new Print(view, null);
  }
}
