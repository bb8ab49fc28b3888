package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.span.Layer;
import org.jspecify.annotations.Nullable;

/** Chooses one layer's marker for each position of a stream. */
public final class LayerMarkers {
  private static final long NO_SPAN = Long.MIN_VALUE;

  private final Layer layer;
  // Both are [surface labels], and null outside spans.
  private final @Nullable String[] opening;
  private final @Nullable String[] continuing;
  private long span;
  private boolean positionDone;

  public LayerMarkers(Layer layer) {
    this.layer = layer;
    opening = new String[layer.size()];
    continuing = new String[layer.size()];
    for (int label = 0; label < layer.size(); label++) {
      if (!layer.marksSpans()) {
        opening[label] = Markers.term(layer.name(), layer.label(label), Markers.Role.TAG);
        continuing[label] = opening[label];
      } else if (layer.isSpanLabel(label)) {
        opening[label] = Markers.term(layer.name(), layer.plainName(label), Markers.Role.BEGIN);
        continuing[label] = Markers.term(layer.name(), layer.plainName(label), Markers.Role.INSIDE);
      }
    }
  }

  public void reset() {
    span = NO_SPAN;
    positionDone = false;
  }

  /** Spans are told apart by number, since a filter may have removed or repeated a B- word. */
  public @Nullable String next(TokenLabels labels, boolean newPosition) {
    positionDone &= !newPosition;
    long found = positionDone ? -1 : labels.spanAndLabel(layer);
    if (found == -1) {
      return null;
    }
    positionDone = true;
    boolean sameSpan = found >> 32 == span;
    span = found >> 32;
    return (sameSpan ? continuing : opening)[(int) found];
  }
}
