package io.github.lucenecrf.internal.annotate;

import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.facet.FacetValues;
import org.jspecify.annotations.Nullable;

/** Gathers the wanted spans of a layer as they are written. One may run over several windows. */
final class SpanReader {
  private final LayerLabels tagger;
  private final @Nullable String[] wanted; // [surface labels]
  private final double minConfidence;
  private final RecentText text;
  private final int most;

  // The span that is open.
  private final StringBuilder joined = new StringBuilder();
  private @Nullable String type;
  private int number;
  private int count; // of its words
  private int start;
  private int end;

  SpanReader(LayerLabels tagger, SpanChoice choice, RecentText text, int most) {
    this.most = most;
    this.tagger = tagger;
    wanted = choice.wanted(tagger.layer());
    minConfidence = choice.minConfidence();
    this.text = text;
  }

  void reset() {
    type = null;
  }

  void read(Annotation part) {
    Words words = part.words;
    for (int t = part.from; t < part.to; t++) {
      String own = wanted[tagger.label(t)];
      int length = words.text.end(t) - words.text.start(t);
      if (own == null
          || tagger.span(t) != number
          || count == SpanChoice.MAX_WORDS
          || joined.length() + length >= FacetValues.Found.MAX_CHARS) {
        close(part);
      }
      if (type == null && own != null && !(tagger.spanConfidence(t) < minConfidence)) {
        type = own;
        number = tagger.span(t);
        count = 0;
        start = words.start(t);
        joined.setLength(0);
      }
      if (type != null) {
        joined
            .append(count++ > 0 && words.start(t) > end ? " " : "")
            .append(words.text.chars(), words.text.start(t), length);
        end = words.end(t);
      }
    }
    if (part.endsSentence) {
      close(part);
    }
  }

  private void close(Annotation part) {
    if (type != null && part.spans.size() < most) {
      part.spans.add(FacetValues.Found.of(type, text.between(start, end), joined));
    }
    type = null;
  }
}
