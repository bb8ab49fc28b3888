package io.github.lucenecrf.internal.span;

import java.util.ArrayList;
import java.util.List;

/** The tokens {@code [start, end)} as a span of a type. */
public record Span(int start, int end, String type) {
  /** The same span in characters, given those of each token. */
  public Span in(List<Span> tokens) {
    return new Span(tokens.get(start).start, tokens.get(end - 1).end, type);
  }

  /** Reads spans as conlleval does: one may open with {@code I-}. */
  public static List<Span> read(List<String> labels) {
    List<Span> spans = new ArrayList<>();
    SpanTag previous = SpanTag.OUTSIDE;
    for (int t = 0; t < labels.size(); t++) {
      SpanTag tag = SpanTag.of(labels.get(t));
      if (tag.inSpan()) {
        int start = tag.continues(previous) ? spans.remove(spans.size() - 1).start : t;
        spans.add(new Span(start, t + 1, tag.type()));
      }
      previous = tag;
    }
    return spans;
  }
}
