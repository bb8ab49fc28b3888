package io.github.lucenecrf.solr.internal.request;

import io.github.lucenecrf.internal.match.Highlights;
import io.github.lucenecrf.internal.match.Hits;
import io.github.lucenecrf.internal.match.Reanalysis;
import io.github.lucenecrf.internal.match.SequenceMatcher;
import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/** Finds what a highlighter must mark in one document, for the sequences that count in it. */
public record Marks(SolrQueryRequest request, List<Sequence> sequences) {
  public record Mark(int start, int end, Term term) {}

  /**
   * The marks in some values of a field, by their offsets. The text of a copyField's source has the
   * labels of its copy, and any other text its own.
   *
   * @param postings the field's in the document's segment, if the values are all that it has
   */
  public Queue<Mark> in(String field, List<String> values, @Nullable Terms postings, int doc)
      throws IOException {
    IndexSchema schema = request.getSchema();
    Map<String, LeafReader> analysed = new HashMap<>();
    Queue<Mark> marks =
        new PriorityQueue<>(Comparator.comparingInt(Mark::start).thenComparingInt(Mark::end));
    for (Sequence sequence : sequences) {
      String labelled =
          new CopiedText(schema).copies(field, sequence.field()).isEmpty()
              ? field
              : sequence.field();
      Hits hits;
      if (postings != null
          && postings.hasOffsets()
          && labelled.equals(field)
          && !sequence.scans()) {
        hits = SequenceMatcher.marks(sequence, postings, doc, SolrHost.INSTANCE);
      } else {
        LeafReader memory =
            analysed.computeIfAbsent(
                labelled, name -> Reanalysis.of(schema.getIndexAnalyzer(), name, values));
        hits = SequenceMatcher.marks(sequence, memory.terms(labelled), 0, SolrHost.INSTANCE);
      }
      Term term = Highlights.standIn(sequence);
      for (int hit = 0; hit < hits.size(); hit++) {
        marks.add(new Mark(hits.startOffset(hit), hits.endOffset(hit), term));
      }
    }
    return marks;
  }
}
