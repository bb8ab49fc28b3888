package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.queries.intervals.IntervalIterator;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a query in one segment. Only Lucene's scorer reads them, and it counts a match for
 * less the longer it is; so each is given as an interval of its gaps alone.
 */
final class MatchIterator extends IntervalIterator {
  private final List<Cursor> clauses;
  private final Nearness nearness;
  private final WordParts words;
  private int doc = -1;
  private int @Nullable [] gaps; // [matches]; null until the document's positions are read
  private int match;

  MatchIterator(List<Cursor> clauses, Nearness nearness, WordParts words) {
    this.words = words;
    this.clauses = clauses;
    this.nearness = nearness;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    gaps = null;
    match = -1;
    doc = Cursor.advanceAll(clauses, target);
    return doc;
  }

  @Override
  public int nextInterval() throws IOException {
    if (gaps == null) {
      gaps = nearness.matches(hits(), wordOf());
    }
    match = Math.min(match + 1, gaps.length);
    return start();
  }

  /** The hits in the current document that are part of some match. */
  List<Hit> participants() throws IOException {
    return nearness.participants(hits(), wordOf());
  }

  private IntUnaryOperator wordOf() throws IOException {
    if (!nearness.countsWords(clauses.size())) {
      return IntUnaryOperator.identity();
    }
    words.load(doc);
    return words::word;
  }

  /** Each clause's hits in the current document. */
  List<List<Hit>> hits() throws IOException {
    List<List<Hit>> hits = new ArrayList<>();
    for (Cursor clause : clauses) {
      hits.add(hits.contains(List.of()) ? List.of() : clause.hits());
    }
    return hits;
  }

  @Override
  public int start() {
    return gaps == null ? -1 : match < gaps.length ? 0 : NO_MORE_INTERVALS;
  }

  @Override
  public int end() {
    return gaps != null && match < gaps.length ? gaps[match] : start();
  }

  @Override
  public int gaps() {
    return end();
  }

  @Override
  public float matchCost() {
    return 100f * clauses.size();
  }

  @Override
  public long cost() {
    return Cursor.leastCost(clauses);
  }
}
