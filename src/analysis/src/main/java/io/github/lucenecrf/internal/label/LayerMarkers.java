package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Arrays;

/** Chooses one layer's marker for each position of a stream. */
public final class LayerMarkers {
  public static final int NONE = -1;
  private static final long NO_SPAN = Long.MIN_VALUE;

  public final Layer layer;

  /** [2 * surface label + 1 if its span goes on]; empty outside spans. */
  public final String[] terms;

  private long span;
  private boolean positionDone;

  public LayerMarkers(Layer layer) {
    this.layer = layer;
    terms = new String[2 * layer.size()];
    Arrays.setAll(terms, marker -> term(layer, marker / 2, marker % 2 == 1));
  }

  private static String term(Layer layer, int label, boolean goesOn) {
    Markers.Role role =
        !layer.marksSpans() ? Markers.Role.TAG : goesOn ? Markers.Role.INSIDE : Markers.Role.BEGIN;
    return layer.marksSpans() && !layer.isSpanLabel(label)
        ? ""
        : Markers.term(layer.name(), layer.plainName(label), role);
  }

  public void reset() {
    span = NO_SPAN;
    positionDone = false;
  }

  /**
   * The index of the token's marker, or {@link #NONE}. Spans are told apart by number, since a
   * filter may have removed or repeated a B- word.
   */
  public int next(TokenLabels labels, boolean newPosition) {
    positionDone &= !newPosition;
    long found = positionDone ? -1 : labels.spanAndLabel(layer);
    if (found == -1) {
      return NONE;
    }
    positionDone = true;
    int marker = 2 * (int) found + (found >> 32 == span ? 1 : 0);
    span = found >> 32;
    return layer.marksSpans() && !layer.isSpanLabel((int) found) ? NONE : marker;
  }
}
