package io.github.lucenecrf.opensearch.internal.search;

import io.github.lucenecrf.internal.match.QuerySequences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.fetch.subphase.highlight.HighlightPhase;
import org.opensearch.search.fetch.subphase.highlight.Highlighter;

/**
 * Highlights a search once more, where OpenSearch's own phase has missed a label query. That never
 * sees the labels beside a field. And it looks for {@link MarkSpans} only inside Lucene's own
 * compound queries, so the parts that function_score and its like wrap are laid beside the query.
 */
public final class LabelHighlights implements FetchSubPhase {
  private final HighlightPhase phase;

  public LabelHighlights(Map<String, Highlighter> stock) {
    Map<String, Highlighter> wrapped = new HashMap<>();
    stock.forEach((name, highlighter) -> wrapped.put(name, new BesideHighlighter(highlighter)));
    phase = new HighlightPhase(wrapped);
  }

  private static final class Finder extends QueryVisitor {
    private final List<Query> found;
    private final boolean wrapped;

    Finder(List<Query> found, boolean wrapped) {
      this.found = found;
      this.wrapped = wrapped;
    }

    /** Beside span queries, the highlighter overlooks wrapped words as well. */
    @Override
    public void consumeTerms(Query query, Term... terms) {
      if (wrapped
          && (query instanceof TermQuery
              || query instanceof SynonymQuery
              || query instanceof PhraseQuery)) {
        found.add(query);
      }
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      boolean seenThrough =
          parent instanceof BooleanQuery
              || parent instanceof DisjunctionMaxQuery
              || parent instanceof BoostQuery
              || parent instanceof ConstantScoreQuery;
      if (wrapped && seenThrough) {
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
    if (!new QuerySequences(query).all().isEmpty()) {
      query.visit(new Finder(parts, false));
    }
    boolean beside =
        Stream.concat(
                Stream.of(query),
                search.highlight().fields().stream()
                    .flatMap(field -> Stream.ofNullable(field.fieldOptions().highlightQuery())))
            .flatMap(one -> new QuerySequences(one).all().stream())
            .anyMatch(sequence -> sequence.beside() != null);
    return parts.size() == 1 && !beside
        ? null
        : phase.getProcessor(search, search.highlight(), new DisjunctionMaxQuery(parts, 0));
  }
}
