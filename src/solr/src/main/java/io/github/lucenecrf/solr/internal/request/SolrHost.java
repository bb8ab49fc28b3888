package io.github.lucenecrf.solr.internal.request;

import io.github.lucenecrf.internal.match.Host;
import org.apache.solr.common.SolrException;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;

/** Solr as a running query sees it. It finds the request through the thread. */
public enum SolrHost implements Host {
  INSTANCE;

  /**
   * Solr answers this exception with the hits so far and {@code partialResults}, and caches none.
   */
  @Override
  public void checkLimits() {
    QueryLimits limits = QueryLimits.getCurrentLimits();
    if (limits.shouldExit()) {
      throw new QueryLimitsExceededException(limits.formatExceptionMessage("{!crf}"));
    }
  }

  @Override
  public RuntimeException refusal(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, "{!crf}: " + message);
  }
}
