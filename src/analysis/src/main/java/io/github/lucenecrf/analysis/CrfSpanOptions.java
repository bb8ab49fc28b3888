package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.label.StreamLayers;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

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

  final @Nullable String layer;
  final Set<String> labels;
  final Mode mode;

  /** NaN if there is no floor. */
  final double minConfidence;

  /** The default settings. */
  public CrfSpanOptions() {
    this(null, Set.of(), Mode.ONLY, Double.NaN);
  }

  private CrfSpanOptions(
      @Nullable String layer, Set<String> labels, Mode mode, double minConfidence) {
    this.layer = layer;
    this.labels = labels;
    this.mode = mode;
    this.minConfidence = minConfidence;
  }

  /** The layer to read. Default: the last one that marks spans. */
  public CrfSpanOptions withLayer(String name) {
    return new CrfSpanOptions(name, labels, mode, minConfidence);
  }

  /** The types of span to take, such as {@code PER}. Default, and if empty: all. */
  public CrfSpanOptions withLabels(Collection<String> types) {
    return new CrfSpanOptions(layer, Set.copyOf(types), mode, minConfidence);
  }

  /** What becomes of the words. Default: {@link Mode#ONLY}. */
  public CrfSpanOptions withMode(Mode newMode) {
    return new CrfSpanOptions(layer, labels, Objects.requireNonNull(newMode), minConfidence);
  }

  /** Takes only spans this probable; needs {@link CrfTagOptions#withConfidence}. Default: all. */
  public CrfSpanOptions withMinConfidence(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("minConfidence must be from 0 to 1, not " + probability);
    }
    return new CrfSpanOptions(layer, labels, mode, probability);
  }

  /** Finds the layer in a stream, and checks that the settings fit it. */
  Layer layerIn(StreamLayers known) {
    String name = CrfSpanFilterFactory.NAME;
    Layer found =
        layer != null
            ? known.require(name, layer)
            : known.all().stream()
                .filter(Layer::marksSpans)
                .reduce((a, b) -> b)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            name
                                + ": no crfTag before it finds spans; add a model such as en-ner or en-chunk"));
    List<String> types = found.plainNames();
    if (!found.marksSpans()) {
      throw new IllegalArgumentException(
          name
              + ": the layer '"
              + layer
              + "' has no spans; to keep words by their tags, use Lucene's type filter");
    } else if (!types.containsAll(labels)) {
      throw new IllegalArgumentException(
          name + ": labels " + new TreeSet<>(labels) + " must be among " + types);
    } else if (!Double.isNaN(minConfidence) && !known.isConfident(found)) {
      throw new IllegalArgumentException(
          name
              + ": minConfidence needs confidence=\"true\" on the crfTag that writes '"
              + found.name()
              + "'");
    }
    return found;
  }
}
