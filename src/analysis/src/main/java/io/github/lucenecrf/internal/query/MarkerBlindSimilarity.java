package io.github.lucenecrf.internal.query;

import io.github.lucenecrf.internal.format.Markers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.lucene.index.FieldInvertState;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A similarity that scores as if the index had no markers. They never count in a document's length,
 * being stacked, but Lucene counts them in the field's average.
 */
public final class MarkerBlindSimilarity extends Similarity {
  private static final BytesRef MARKERS = new BytesRef(String.valueOf(Markers.SEPARATOR));

  // How often markers occur, by segment and field. A walk over their terms counts that once.
  private static final Map<IndexReader.CacheKey, Map<String, Long>> COUNTED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Similarity base;
  private final Supplier<@Nullable IndexReader> searched;

  /**
   * Lucene gives a similarity no index, so the supplier finds the one being searched, if it can.
   */
  public MarkerBlindSimilarity(Similarity base, Supplier<@Nullable IndexReader> searched) {

    this.base = base;
    this.searched = searched;
  }

  @Override
  public long computeNorm(FieldInvertState state) {
    return base.computeNorm(state);
  }

  @Override
  public SimScorer scorer(float boost, CollectionStatistics field, TermStatistics... terms) {
    // The statistics may be those of all shards, so this index only says what share are words.
    long words =
        Math.max(
            field.docCount(),
            Math.round((double) field.sumTotalTermFreq() * shareOfWords(field.field())));
    return base.scorer(
        boost,
        new CollectionStatistics(
            field.field(),
            field.maxDoc(),
            field.docCount(),
            words,
            Math.min(words, field.sumDocFreq())),
        terms);
  }

  private double shareOfWords(String field) {
    IndexReader index = searched.get();
    long all = 0;
    long markers = 0;
    try {
      for (LeafReaderContext segment :
          index == null ? List.<LeafReaderContext>of() : index.leaves()) {
        all += segment.reader().getSumTotalTermFreq(field);
        markers += markers(segment.reader(), field);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all == 0 ? 1 : (double) (all - markers) / (double) all;
  }

  private long markers(LeafReader segment, String field) throws IOException {
    IndexReader.CacheHelper core = segment.getCoreCacheHelper();
    Map<String, Long> known =
        core == null
            ? new HashMap<>()
            : COUNTED.computeIfAbsent(core.getKey(), unused -> new ConcurrentHashMap<>());
    Long count = known.get(field);
    if (count == null) {
      long sum = 0;
      for (TermsEnum terms = new PrefixTerms(Terms.getTerms(segment, field), MARKERS);
          terms.next() != null; ) {
        sum += terms.totalTermFreq();
      }
      count = sum;
      known.put(field, count);
    }
    return count;
  }

  @Override
  public String toString() {
    return base + " without markers";
  }
}
