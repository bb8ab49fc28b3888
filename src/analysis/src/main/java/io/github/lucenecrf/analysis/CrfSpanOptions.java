package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.annotate.SpanChoice;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;

/** The settings of a {@link CrfSpanFilter}. Immutable: a {@code with} method returns a copy. */
public final class CrfSpanOptions {
  /** What becomes of the words. */
  public enum Mode {
    /** Only spans come out, each at the position of its first word. */
    ONLY,
    /** A span takes the place of its words, and one position. Other words stay. */
    REPLACE,
    /** All words stay. A span comes before its first word, with the length of all of them. */
    STACK
  }

  final SpanChoice spans;
  final Mode mode;

  /** The default settings. */
  public CrfSpanOptions() {
    this(SpanChoice.ALL, Mode.ONLY);
  }

  CrfSpanOptions(SpanChoice spans, Mode mode) {
    this.spans = spans;
    this.mode = mode;
  }

  /** The layer to read. Default: the last one that marks spans. */
  public CrfSpanOptions withLayer(String name) {
    return new CrfSpanOptions(new SpanChoice(name, spans.types(), spans.minConfidence()), mode);
  }

  /** The types of span to take, such as {@code PER}. Default, and if empty: all. */
  public CrfSpanOptions withLabels(Collection<String> types) {
    return new CrfSpanOptions(
        new SpanChoice(spans.layer(), Set.copyOf(types), spans.minConfidence()), mode);
  }

  /** What becomes of the words. Default: {@link Mode#ONLY}. */
  public CrfSpanOptions withMode(Mode newMode) {
    return new CrfSpanOptions(spans, Objects.requireNonNull(newMode));
  }

  /** Takes only spans this probable; needs {@link CrfTagOptions#withConfidence}. Default: all. */
  public CrfSpanOptions withMinConfidence(double probability) {
    return new CrfSpanOptions(new SpanChoice(spans.layer(), spans.types(), probability), mode);
  }
}
