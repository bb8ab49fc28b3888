package io.github.lucenecrf.opensearch.internal.search;

import io.github.lucenecrf.internal.match.Host;
import io.github.lucenecrf.opensearch.internal.settings.Wording;

/**
 * OpenSearch as a running query sees it. It need not be asked about time: the reader that it gives
 * a search throws after a timeout or a cancellation.
 */
enum OpenSearchHost implements Host {
  INSTANCE;

  /** The highlighters read {@link MarkSpans} instead. */
  @Override
  public boolean hidesTerms() {
    return true;
  }

  @Override
  public RuntimeException refusal(String message) {
    return new IllegalArgumentException("[crf] " + Wording.of(message));
  }
}
