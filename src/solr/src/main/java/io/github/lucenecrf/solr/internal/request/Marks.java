package io.github.lucenecrf.solr.internal.request;

import io.github.lucenecrf.internal.field.FieldNames;
import io.github.lucenecrf.internal.match.Highlights;
import io.github.lucenecrf.internal.match.Hits;
import io.github.lucenecrf.internal.match.Reanalysis;
import io.github.lucenecrf.internal.match.SequenceMatcher;
import io.github.lucenecrf.internal.match.TermOffsets;
import io.github.lucenecrf.internal.query.Sequence;
import io.github.lucenecrf.solr.internal.field.LabelledText;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.CopyField;
import org.apache.solr.schema.IndexSchema;

/**
 * Finds what a highlighter must mark in one document, for the sequences that count in it.
 *
 * @param doc its number in the whole index
 */
public record Marks(SolrQueryRequest request, int doc, List<Sequence> sequences) {
  public record Mark(int start, int end, Term term) {}

  /**
   * The marks in some values of a field, by their offsets. The text of a copyField's source has the
   * labels of its copy, and any other text its own.
   *
   * @param shown the values, of which the last may be cut short
   * @param all whether they are the field's from its first on
   */
  public Queue<Mark> in(String field, List<String> shown, boolean all) throws IOException {
    IndexSchema schema = request.getSchema();
    List<LeafReaderContext> segments = request.getSearcher().getIndexReader().leaves();
    LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
    int local = doc - segment.docBase;
    int length = shown.stream().mapToInt(value -> value.length() + 1).sum() - 1;
    Map<String, LeafReader> analysed = new HashMap<>();
    Map<String, TermOffsets> scanned = new HashMap<>();
    Queue<Mark> marks =
        new PriorityQueue<>(Comparator.comparingInt(Mark::start).thenComparingInt(Mark::end));
    for (Sequence sequence : sequences) {
      List<CopyField> copies = new CopiedText(schema).copies(field, sequence.textField());
      String labelled = copies.isEmpty() ? field : sequence.textField();
      Hits hits;
      if (schema.getFieldTypeNoEx(labelled) instanceof LabelledText type) {
        Terms hidden = segment.reader().terms(FieldNames.beside(labelled).labels());
        if (hidden == null) {
          continue;
        } else if (!scanned.containsKey(labelled)) {
          scanned.put(
              labelled,
              add(
                  new TermOffsets().reset(type.beside(labelled), hidden, local),
                  whole(field, shown, all),
                  copies));
        }
        hits =
            scanned
                .get(labelled)
                .place(SequenceMatcher.marks(sequence, hidden, local, SolrHost.INSTANCE));
      } else {
        Terms postings = all && labelled.equals(field) ? segment.reader().terms(field) : null;
        hits =
            postings != null && postings.hasOffsets() && !sequence.scans()
                ? SequenceMatcher.marks(sequence, postings, local, SolrHost.INSTANCE)
                : SequenceMatcher.marks(
                    sequence,
                    analysed
                        .computeIfAbsent(
                            labelled, name -> Reanalysis.of(schema.getIndexAnalyzer(), name, shown))
                        .terms(labelled),
                    0,
                    SolrHost.INSTANCE);
      }
      Term term = Highlights.standIn(sequence);
      for (int hit = 0; hit < hits.size(); hit++) {
        if (hits.endOffset(hit) <= length) {
          marks.add(new Mark(hits.startOffset(hit), hits.endOffset(hit), term));
        }
      }
    }
    return marks;
  }

  /** The values as they are stored, since only a whole one finds its labels. */
  private List<String> whole(String field, List<String> shown, boolean all) throws IOException {
    List<String> stored =
        List.of(request.getSearcher().getDocFetcher().doc(doc, Set.of(field)).getValues(field));
    List<String> whole =
        all
            ? stored
            : stored.stream()
                .filter(value -> value.startsWith(shown.get(0)))
                .min(Comparator.comparingInt(String::length))
                .stream()
                .toList();
    return whole.isEmpty() ? shown : whole;
  }

  private static TermOffsets add(TermOffsets offsets, List<String> values, List<CopyField> copies)
      throws IOException {
    int start = 0;
    for (String value : values) {
      offsets.add(copies.isEmpty() ? value : copies.get(0).getLimitedValue(value), start);
      start += value.length() + 1;
    }
    return offsets;
  }
}
