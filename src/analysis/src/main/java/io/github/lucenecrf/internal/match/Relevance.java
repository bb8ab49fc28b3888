package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.query.Phrase;
import io.github.lucenecrf.internal.query.Sequence;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/**
 * The query for a sequence. More and closer matches score higher, as do rare words in short fields.
 */
public final class Relevance {
  private Relevance() {}

  public static Query of(Sequence sequence, Host host) {
    String field = sequence.field();
    Query matches = new IntervalQuery(field, new LabelIntervals(sequence, host));
    Set<BytesRef> words = new LinkedHashSet<>(sequence.phrases().flatMap(Phrase::words).toList());
    BooleanQuery.Builder relevance = new BooleanQuery.Builder();
    Set<BytesRef> counted = new HashSet<>();
    for (BytesRef word : words) {
      // A word and its lemma count as one term, or a rare form would outrank the one asked for.
      BytesRef lemma = new BytesRef(Markers.lemma(Term.toString(word)));
      if (words.contains(lemma) && counted.add(lemma)) {
        relevance.add(
            new SynonymQuery.Builder(field)
                .addTerm(new Term(field, word))
                .addTerm(new Term(field, lemma))
                .build(),
            BooleanClause.Occur.SHOULD);
      } else if (!counted.contains(word)) {
        relevance.add(new TermQuery(new Term(field, word)), BooleanClause.Occur.SHOULD);
      }
    }
    return words.isEmpty()
        ? matches
        : FunctionScoreQuery.boostByValue(matches, DoubleValuesSource.fromQuery(relevance.build()));
  }
}
