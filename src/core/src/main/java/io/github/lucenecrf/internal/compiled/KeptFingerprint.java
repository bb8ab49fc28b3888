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
record KeptFingerprint(View view, @Nullable PhraseIndex list) {
  static KeptFingerprint of(View view) {
    return new KeptFingerprint(view, null);
  }

  /** What a list is matched by: each token's fingerprint, and the match of that token alone. */
  static Stream<KeptFingerprint> of(DerivedColumn column) {
    return Stream.of(of(column.source()), new KeptFingerprint(column.source(), column.index()));
  }
}
