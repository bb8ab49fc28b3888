package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a text whose spans are marked inside it. Faults are {@link IllegalArgumentException}s. */
final class MarkedText {
  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();
  private @Nullable Span open;

  void append(String more) {
    text.append(more);
  }

  void open(String type) {
    if (open != null) {
      throw new IllegalArgumentException(
          "a span of "
              + type
              + " opens inside one of "
              + open.type()
              + "; a token can have one label only");
    }
    open = new Span(text.length(), 0, type);
  }

  void close() {
    if (open == null) {
      throw new IllegalArgumentException("a span ends here that was never opened");
    } else if (open.type().isBlank() || text.substring(open.start()).isBlank()) {
      throw new IllegalArgumentException("a span needs a label and some text");
    }
    spans.add(Passage.trimmed(text, new Span(open.start(), text.length(), open.type())));
    open = null;
  }

  Passage finish(int line) {
    if (open != null) {
      throw new IllegalArgumentException("the span of " + open.type() + " is not closed");
    }
    return new Passage(text.toString(), spans, line);
  }
}
