package io.github.lucenecrf.opensearch;

import io.github.lucenecrf.internal.match.QuerySequences;
import io.github.lucenecrf.internal.query.Sequence;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.SearchService;
import org.opensearch.search.internal.SearchContext;

/**
 * Keeps a search that has a timeout from filling the query cache with a costly label query.
 * OpenSearch answers a timeout during that with a 500, and not with the hits so far. What the cache
 * holds is still used.
 */
final class TimedSearches implements SearchOperationListener {
  private static final QueryCachingPolicy NEVER =
      new QueryCachingPolicy() {
        @Override
        public void onUse(Query query) {}

        @Override
        public boolean shouldCache(Query query) {
          return false;
        }
      };

  @Override
  public void onPreQueryPhase(SearchContext search) {
    if (search.timeout() != null
        && !search.timeout().equals(SearchService.NO_TIMEOUT)
        && (isCostly(search.query())
            || (search.parsedPostFilter() != null
                && isCostly(search.parsedPostFilter().query())))) {
      search.searcher().setQueryCachingPolicy(NEVER);
    }
  }

  private static boolean isCostly(Query query) {
    return QuerySequences.anywhereIn(query).stream().anyMatch(Sequence::walksTerms);
  }
}
