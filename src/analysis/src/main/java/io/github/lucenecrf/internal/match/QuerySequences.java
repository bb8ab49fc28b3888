package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** The sequences that any query looks for, wherever it holds them. */
public final class QuerySequences {
  /** The guards are the Boolean queries around it that a hit of the whole query may fail. */
  private record Found(Sequence sequence, Set<Query> guards) {}

  private final List<Found> found = new ArrayList<>();

  /** {@link LabelIntervals} gives its sequence to this visitor, in place of its terms. */
  final class Finder extends QueryVisitor {
    private final boolean optional;
    private final Set<Query> guards;

    private Finder(boolean optional, Set<Query> guards) {
      this.optional = optional;
      this.guards = guards;
    }

    void add(Sequence sequence) {
      found.add(new Found(sequence, guards));
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      Set<Query> more = new HashSet<>(guards);
      boolean required = occur != BooleanClause.Occur.SHOULD;
      // A Boolean query always asks first with MUST, and then again for its other clauses.
      if (optional && required && parent instanceof BooleanQuery) {
        more.add(parent);
      }
      return occur == BooleanClause.Occur.MUST_NOT
          ? EMPTY_VISITOR
          : new Finder(optional || !required, more);
    }
  }

  public QuerySequences(Query query) {
    query.visit(new Finder(false, Set.of()));
  }

  public List<Sequence> all() {
    return found.stream().map(Found::sequence).distinct().toList();
  }

  /**
   * For each sequence, the hits in which its matches count: in {@code (a AND b) OR c}, those of a
   * count only beside b.
   *
   * @param docs hits of the query, in order; the results hold indexes into them
   */
  public Map<Sequence, BitSet> among(IndexSearcher searcher, int[] docs) throws IOException {
    Map<Query, BitSet> passed = new HashMap<>();
    Map<Sequence, BitSet> counting = new LinkedHashMap<>();
    for (Found one : found) {
      BitSet own = new BitSet();
      own.set(0, docs.length);
      for (Query guard : one.guards) {
        if (!passed.containsKey(guard)) {
          passed.put(guard, matching(searcher, guard, docs));
        }
        own.and(passed.get(guard));
      }
      counting.computeIfAbsent(one.sequence, unused -> new BitSet()).or(own);
    }
    return counting;
  }

  private static BitSet matching(IndexSearcher searcher, Query query, int[] docs)
      throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    BitSet matching = new BitSet();
    int at = 0;
    for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
      int end = segment.docBase + segment.reader().maxDoc();
      Scorer scorer = at < docs.length && docs[at] < end ? weight.scorer(segment) : null;
      TwoPhaseIterator check = scorer == null ? null : scorer.twoPhaseIterator();
      DocIdSetIterator maybe =
          scorer == null
              ? DocIdSetIterator.empty()
              : check == null ? scorer.iterator() : check.approximation();
      for (; at < docs.length && docs[at] < end; at++) {
        int doc = docs[at] - segment.docBase;
        matching.set(
            at,
            (maybe.docID() < doc ? maybe.advance(doc) : maybe.docID()) == doc
                && (check == null || check.matches()));
      }
    }
    return matching;
  }
}
