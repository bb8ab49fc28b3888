package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.template.DerivedColumn;
import io.github.lucenecrf.internal.template.PhraseIndex;
import io.github.lucenecrf.internal.template.View;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number that a token keeps for the observations that look at several tokens.
 *
 * @param list if given, its match of the token alone is kept in place of the view's fingerprint
 */
record Print(View view, @Nullable PhraseIndex list) {
  static Print of(View view) {
    return new Print(view, null);
  }

  /** What a list is matched by: each token's fingerprint, and the match of that token alone. */
  static Stream<Print> of(DerivedColumn column) {
    return Stream.of(of(column.source()), new Print(column.source(), column.index()));
  }
}
