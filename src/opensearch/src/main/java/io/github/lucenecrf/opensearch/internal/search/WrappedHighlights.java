package io.github.lucenecrf.opensearch.internal.search;

import io.github.lucenecrf.internal.match.QuerySequences;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.fetch.subphase.highlight.HighlightPhase;

/**
 * The default highlighter looks for {@link MarkSpans} only inside Lucene's own compound queries.
 * Inside function_score and its like it would mark every word that has a label of the query. Such a
 * search is highlighted once more, with the wrapped parts laid beside the query.
 */
public record WrappedHighlights(HighlightPhase stock) implements FetchSubPhase {
  private static final class Finder extends QueryVisitor {
    private final List<Query> found;
    private final boolean wrapped;

    Finder(List<Query> found, boolean wrapped) {
      this.found = found;
      this.wrapped = wrapped;
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      boolean seenThrough =
          parent instanceof BooleanQuery
              || parent instanceof DisjunctionMaxQuery
              || parent instanceof BoostQuery
              || parent instanceof ConstantScoreQuery;
      if (wrapped && seenThrough && !new QuerySequences(parent).all().isEmpty()) {
        found.add(parent);
      }
      return occur == BooleanClause.Occur.MUST_NOT
          ? EMPTY_VISITOR
          : new Finder(found, !seenThrough);
    }
  }

  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext search) {
    if (search.highlight() == null) {
      return null;
    }
    Query query = search.parsedQuery().query();
    List<Query> parts = new ArrayList<>(List.of(query));
    query.visit(new Finder(parts, false));
    return parts.size() == 1
        ? null
        : stock.getProcessor(search, search.highlight(), new DisjunctionMaxQuery(parts, 0));
  }
}
