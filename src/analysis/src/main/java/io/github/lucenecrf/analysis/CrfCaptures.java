package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.capture.Captures;
import io.github.lucenecrf.internal.capture.Counts;
import io.github.lucenecrf.internal.capture.Rows;
import io.github.lucenecrf.internal.capture.StoredText;
import io.github.lucenecrf.internal.match.Host;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;

/**
 * The text, as written, that the named clauses of a label query matched. It is safe to share
 * between threads.
 *
 * <pre>{@code
 * Query query = queries.parse("text", "buyer:(google|microsoft) buy/VERB target:you*");
 * CrfCaptures captures = new CrfCaptures(searcher, query, indexAnalyzer);
 * captures.count(10_000).values(); // {buyer={Google=1}, target={YouTube=1}}
 * captures.rows(hit.doc).values(); // [{buyer=Google, target=YouTube}]
 * }</pre>
 *
 * <p>The field must be stored. If it has the markers itself and no offsets, each hit is analysed
 * again; that needs lucene-memory.
 */
public final class CrfCaptures {
  /**
   * What was found.
   *
   * @param complete false if a limit was reached, so that there may be more
   */
  public record Found<T>(T values, boolean complete) {}

  /**
   * The characters {@code [start, end)} of a field. Its values count as joined by one character.
   */
  public record Mark(int start, int end) {}

  private final IndexSearcher searcher;
  private final Query query;
  private final Captures captures;

  /** Takes a query of {@link CrfQueryBuilder}, or any query that holds some. */
  public CrfCaptures(IndexSearcher searcher, Query query, Analyzer indexAnalyzer) {
    this.searcher = Objects.requireNonNull(searcher);
    this.query = query;
    captures =
        new Captures(
            searcher, query, Objects.requireNonNull(indexAnalyzer), StoredText.OWN, Host.LUCENE);
  }

  /**
   * For each name, in how many documents it matched each text, commonest first.
   *
   * @param maxHits how many hits to read, in the order of the index. Reading also stops at 100,000
   *     distinct texts.
   * @throws IllegalArgumentException if a hit's text is not stored
   */
  public Found<Map<String, Map<String, Integer>>> count(int maxHits) throws IOException {
    if (maxHits < 1) {
      throw new IllegalArgumentException("maxHits must be 1 or more, not " + maxHits);
    }
    ScoreDoc[] hits =
        searcher.search(query, Math.max(maxHits, maxHits + 1), Sort.INDEXORDER).scoreDocs;
    Counts counts =
        captures.count(
            Stream.of(hits).limit(maxHits).mapToInt(hit -> hit.doc).toArray(), () -> true);
    return new Found<>(
        counts.sorted(), counts.complete && hits.length <= maxHits && !searcher.timedOut());
  }

  /**
   * The first 100 matches in a hit of the query, each as a text for each name. Equal ones stand
   * once.
   *
   * @throws IllegalArgumentException if the hit's text is not stored
   */
  public Found<List<Map<String, String>>> rows(int doc) throws IOException {
    Objects.checkIndex(doc, searcher.getIndexReader().maxDoc());
    Rows rows = Objects.requireNonNull(captures.rows(new int[] {doc}).get(doc));
    return new Found<>(List.copyOf(rows.values), rows.complete);
  }

  /**
   * What to highlight in a field of a hit: the words that any clause matched, in order.
   *
   * @throws IllegalArgumentException if the hit's text is not stored
   */
  public List<Mark> marks(int doc, String field) throws IOException {
    Objects.checkIndex(doc, searcher.getIndexReader().maxDoc());
    return captures.marks(doc, field).stream()
        .flatMap(
            hits ->
                IntStream.range(0, hits.size())
                    .mapToObj(hit -> new Mark(hits.startOffset(hit), hits.endOffset(hit))))
        .distinct()
        .sorted(Comparator.comparingInt(Mark::start).thenComparingInt(Mark::end))
        .toList();
  }
}
