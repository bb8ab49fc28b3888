package io.github.lucenecrf.internal.capture;

import io.github.lucenecrf.internal.match.Hits;
import io.github.lucenecrf.internal.match.Host;
import io.github.lucenecrf.internal.match.Reanalysis;
import io.github.lucenecrf.internal.match.SequenceMatcher;
import io.github.lucenecrf.internal.match.TermOffsets;
import io.github.lucenecrf.internal.query.Beside;
import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds sequences in one hit after another, with the stored text that their offsets point into. The
 * offsets come from the postings, or beside the user's field from {@link TermOffsets}, and else
 * from analysing that text again.
 */
final class HitReader {
  /** A longer text is cut. */
  private static final int MAX_CHARS = 256;

  /** A sequence in a document, with each clause's hits that are part of a match. */
  record Matched(Sequence sequence, SequenceMatcher matcher, List<Hits> parts, String whole) {
    String text(Hits hits, int hit) {
      int start = Math.min(hits.startOffset(hit), whole.length());
      int end = Math.min(Math.max(start, hits.endOffset(hit)), whole.length());
      if (end - start > MAX_CHARS) {
        end =
            start + MAX_CHARS - (Character.isLowSurrogate(whole.charAt(start + MAX_CHARS)) ? 1 : 0);
      }
      return whole.substring(start, end);
    }
  }

  private final List<LeafReaderContext> segments;
  private final StoredFields storedFields;
  private final int[] docs;
  private final Map<Sequence, BitSet> counting;
  private final Analyzer analyzer;
  private final StoredText stored;
  private final Host host;

  /** Whether the text of every match so far was among the stored values. */
  boolean complete = true;

  private final TermOffsets offsets = new TermOffsets();
  private int segment = -1;
  private final BitSet inSegment = new BitSet(); // its hits
  private final IdentityHashMap<Sequence, SequenceMatcher> onPostings =
      new IdentityHashMap<>(); // of the segment

  // Both are by field, for the current document.
  private final Map<String, List<String>> values = new HashMap<>();
  private final Map<String, LeafReader> analysed = new HashMap<>();

  /** Takes the hits in order, and for each sequence the indexes of those in which it counts. */
  HitReader(
      IndexReader index,
      int[] docs,
      Map<Sequence, BitSet> counting,
      Analyzer analyzer,
      StoredText stored,
      Host host)
      throws IOException {
    segments = index.leaves();
    storedFields = index.storedFields();
    this.docs = docs;
    this.counting = counting;
    this.analyzer = analyzer;
    this.stored = stored;
    this.host = host;
  }

  /** The sequences that match in a hit. Hits never go back. */
  List<Matched> read(int hit) throws IOException {
    int doc = docs[hit];
    if (segment != ReaderUtil.subIndex(doc, segments)) {
      segment = ReaderUtil.subIndex(doc, segments);
      onPostings.clear();
      inSegment.clear();
      for (int later = hit;
          later < docs.length && ReaderUtil.subIndex(docs[later], segments) == segment;
          later++) {
        inSegment.set(docs[later] - segments.get(segment).docBase);
      }
    }
    values.clear();
    analysed.clear();
    List<Matched> all = new ArrayList<>();
    for (Map.Entry<Sequence, BitSet> entry : counting.entrySet()) {
      Sequence sequence = entry.getKey();
      SequenceMatcher matcher = entry.getValue().get(hit) ? matcher(sequence, doc) : null;
      List<Hits> parts = matcher == null ? List.of() : matcher.participants();
      if (matcher != null && !parts.isEmpty()) {
        String field = sequence.textField();
        List<String> texts = values(field, doc);
        if (texts.isEmpty()) {
          throw host.refusal(
              "the field '"
                  + field
                  + "' is not stored, so it has no text to capture; store it, and index again");
        }
        Beside beside = sequence.beside();
        if (beside == null || place(parts, beside, sequence.field(), doc)) {
          String padding = " ".repeat(beside == null ? analyzer.getOffsetGap(field) : 1);
          all.add(new Matched(sequence, matcher, parts, String.join(padding, texts)));
        } else {
          complete = false;
        }
      }
    }
    return all;
  }

  /** Gives hits in a hidden field their offsets; false if the stored text lacks any. */
  private boolean place(List<Hits> parts, Beside beside, String hidden, int doc)
      throws IOException {
    LeafReaderContext own = segments.get(segment);
    offsets
        .reset(beside, own.reader().terms(hidden), doc - own.docBase)
        .add(values(beside.field(), doc));
    return parts.stream().allMatch(hits -> hits.size() == offsets.place(hits).size());
  }

  /** One that stands on the document, or null if that has no match. */
  private @Nullable SequenceMatcher matcher(Sequence sequence, int doc) throws IOException {
    String field = sequence.field();
    Terms terms = segments.get(segment).reader().terms(field);
    if (terms == null) {
      return null;
    }
    // Without text, the postings say whether there is a match to complain of.
    if (sequence.beside() != null
        || (terms.hasOffsets() && stored.isOwn(field))
        || values(field, doc).isEmpty()) {
      if (!onPostings.containsKey(sequence)) {
        onPostings.put(sequence, new SequenceMatcher(sequence, terms, inSegment, host));
      }
      SequenceMatcher matcher = onPostings.get(sequence);
      int local = doc - segments.get(segment).docBase;
      return matcher.advance(local) == local ? matcher : null;
    }
    List<String> texts = values(field, doc);
    LeafReader memory =
        analysed.computeIfAbsent(field, unused -> Reanalysis.of(analyzer, field, texts));
    SequenceMatcher matcher = SequenceMatcher.on(sequence, memory.terms(field), 0, host);
    return matcher.advance(0) == 0 ? matcher : null;
  }

  private List<String> values(String field, int doc) throws IOException {
    if (!values.containsKey(field)) {
      values.put(field, stored.values(storedFields, doc, field));
    }
    return values.get(field);
  }
}
