package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.query.Alternative;
import io.github.lucenecrf.internal.query.Clause;
import io.github.lucenecrf.internal.query.Label;
import io.github.lucenecrf.internal.query.Phrase;
import io.github.lucenecrf.internal.query.PrefixTerms;
import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Opens cursors on one field of a segment. */
final class Cursors {
  /** Each open term takes some kilobytes of buffers, so a prefix of more is scanned. */
  private static final int MAX_OPEN_TERMS = 512;

  private final TermsEnum dictionary;
  private Reading reading;

  /** The positions that carry on a word. Without their markers, each position is a word. */
  final Lookup wordParts;

  /** The first position of each sentence. */
  final Lookup sentences;

  Cursors(Reading reading) throws IOException {
    this.reading = reading;
    dictionary = reading.terms().iterator();
    wordParts = new Lookup(of(new BytesRef(Markers.INSIDE_WORD), null));
    sentences = new Lookup(of(new BytesRef(Markers.SENTENCE), null));
  }

  /** A cursor for each clause. A scan reads only the documents that the other clauses reach. */
  List<Cursor> of(Sequence sequence) throws IOException {
    List<Clause> cheap =
        sequence.clauses().stream()
            .filter(clause -> clause.alternatives().stream().noneMatch(Alternative::scans))
            .toList();
    if (reading.wanted() == null && !cheap.isEmpty() && cheap.size() < sequence.clauses().size()) {
      BitSet reached = new BitSet();
      Intersection docs = new Intersection(of(cheap));
      for (int doc = docs.advance(0);
          doc != DocIdSetIterator.NO_MORE_DOCS;
          doc = docs.advance(doc + 1)) {
        reached.set(doc);
      }
      reading = new Reading(reading.terms(), reading.flags(), reached, reading.host());
    }
    return of(sequence.clauses());
  }

  private List<Cursor> of(List<Clause> clauses) throws IOException {
    List<Cursor> cursors = new ArrayList<>();
    for (Clause clause : clauses) {
      cursors.add(of(clause));
    }
    return cursors;
  }

  private Cursor of(Clause clause) throws IOException {
    List<Cursor> alternatives = new ArrayList<>();
    for (Alternative alternative : clause.alternatives()) {
      alternatives.add(of(alternative));
    }
    return UnionCursor.of(alternatives);
  }

  private Cursor of(Alternative alternative) throws IOException {
    Label label = alternative.label();
    if (alternative.phrases().isEmpty()) {
      Cursor labelled = of(Objects.requireNonNull(label));
      return alternative.isAnyWord() ? new WordCursor(labelled, wordParts, false) : labelled;
    }
    BytesRef payload =
        label != null && alternative.readsPayloads() ? new BytesRef(label.name()) : null;
    Cursor markers = label == null || payload != null ? null : of(label);
    Lookup labelled = markers == null ? null : new Lookup(markers);
    List<Cursor> phrases = new ArrayList<>();
    for (Phrase phrase : alternative.phrases()) {
      List<Cursor> slots = new ArrayList<>();
      for (Phrase.Slot slot : phrase.slots()) {
        slots.add(of(slot, payload));
      }
      Cursor places =
          new PhraseCursor(
              phrase,
              slots,
              labelled,
              label != null && label.storage() == Label.Storage.SPAN_MARKERS);
      phrases.add(phrase.opensWord() ? new WordCursor(places, wordParts, true) : places);
    }
    return markers == null
        ? UnionCursor.of(phrases)
        : new NarrowedCursor(UnionCursor.of(phrases), markers);
  }

  private Cursor of(Label label) throws IOException {
    List<BytesRef> markers = label.markers();
    return switch (label.storage()) {
      case PAYLOAD ->
          new TermScan(reading, new BytesRef(), new BytesRef(label.name()), TermScan.MAX_HITS);
      case TAG_MARKERS -> of(markers.get(0), null);
      case SPAN_MARKERS ->
          new SpanCursor(of(markers.get(0), null), new Lookup(of(markers.get(1), null)));
    };
  }

  private Cursor of(Phrase.Slot slot, @Nullable BytesRef payload) throws IOException {
    List<Cursor> cursors = new ArrayList<>();
    for (BytesRef term : slot.terms()) {
      cursors.add(slot.prefix() ? expand(term, payload) : of(term, payload));
    }
    return UnionCursor.of(cursors);
  }

  private Cursor expand(BytesRef prefix, @Nullable BytesRef payload) throws IOException {
    if (PrefixTerms.areMoreThan(MAX_OPEN_TERMS, reading.terms(), prefix)) {
      return new TermScan(reading, prefix, payload, TermScan.MAX_HITS);
    }
    List<Cursor> cursors = new ArrayList<>();
    for (TermsEnum all = new PrefixTerms(reading.terms(), prefix); all.next() != null; ) {
      cursors.add(new TermCursor(all, payload, reading.flags()));
    }
    return UnionCursor.of(cursors);
  }

  private Cursor of(BytesRef term, @Nullable BytesRef payload) throws IOException {
    return new TermCursor(dictionary.seekExact(term) ? dictionary : null, payload, reading.flags());
  }
}
