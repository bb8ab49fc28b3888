package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.span.Span;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How well the spans of some files fit the words that they were cut into. */
public final class SpanFit {
  private @Nullable String tokenizer;
  private int spans;
  private int misfits;
  private String example = "";
  private String exampleFile = "";

  void cutBy(String name) {
    tokenizer = name;
  }

  void add(TextFile file, Passage passage, Span span, boolean fits) {
    spans++;
    if (!fits && misfits++ == 0) {
      example =
          "'" + passage.text().substring(span.start(), span.end()) + "' on line " + passage.line();
      exampleFile = file.name();
    }
  }

  /** Says it, if anything was cut. */
  public void report(String source, Consumer<String> notices) {
    if (tokenizer != null) {
      notices.accept(
          source
              + ": cut into words by "
              + tokenizer
              + (spans == 0
                  ? ""
                  : String.format(
                      Locale.ROOT, "; %,d of %,d spans do not fit them", misfits, spans))
              + (misfits == 0
                  ? ""
                  : ", such as "
                      + example
                      + (exampleFile.equals(source) ? "" : " of " + exampleFile))
              + (misfits > 2 && 2 * misfits > spans
                  ? ". Is a span's end its last character? It must be the one after."
                  : ""));
    }
  }
}
