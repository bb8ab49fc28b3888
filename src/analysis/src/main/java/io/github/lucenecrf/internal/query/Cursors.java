package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Opens cursors on one field of a segment.
 *
 * @param flags what to read of the postings, payloads apart
 */
record Cursors(Terms terms, int flags) {
  MatchIterator matches(List<Clause> clauses, Nearness nearness) throws IOException {
    WordParts words =
        new WordParts(new TermCursor(terms, new BytesRef(Markers.INSIDE_WORD), null, flags));
    List<Cursor> cursors = new ArrayList<>();
    for (Clause clause : clauses) {
      List<Cursor> ways = new ArrayList<>();
      for (Phrase phrase : clause.phrases()) {
        Cursor way = of(phrase, clause.label());
        ways.add(phrase.opensWord() ? new WordCursor(way, words, true) : way);
      }
      Cursor cursor = ways.isEmpty() ? of(Objects.requireNonNull(clause.label())) : union(ways);
      cursors.add(clause.isAnyWord() ? new WordCursor(cursor, words, false) : cursor);
    }
    return new MatchIterator(cursors, nearness, words);
  }

  private Cursor of(Phrase phrase, @Nullable Label label) throws IOException {
    BytesRef payload =
        label != null && label.storage() == Label.Storage.PAYLOAD
            ? new BytesRef(label.name())
            : null;
    List<Cursor> parts = new ArrayList<>();
    for (Phrase.Slot slot : phrase.slots()) {
      parts.add(union(open(slot.terms(), payload)));
    }
    if (label != null && payload == null) {
      parts.add(of(label));
    }
    return new PhraseCursor(
        phrase, parts, label != null && label.storage() == Label.Storage.SPAN_MARKERS);
  }

  private Cursor of(Label label) throws IOException {
    List<Cursor> markers = open(label.markers(), null);
    return switch (label.storage()) {
      case PAYLOAD ->
          new PayloadScan(terms, new BytesRef(label.name()), flags, PayloadScan.MAX_HITS);
      case TAG_MARKERS -> markers.get(0);
      case SPAN_MARKERS -> new SpanCursor(markers.get(0), markers.get(1));
    };
  }

  private List<Cursor> open(List<BytesRef> words, @Nullable BytesRef payload) throws IOException {
    List<Cursor> cursors = new ArrayList<>();
    for (BytesRef word : words) {
      cursors.add(new TermCursor(terms, word, payload, flags));
    }
    return cursors;
  }

  private static Cursor union(List<Cursor> parts) {
    return parts.size() == 1 ? parts.get(0) : new UnionCursor(parts);
  }
}
