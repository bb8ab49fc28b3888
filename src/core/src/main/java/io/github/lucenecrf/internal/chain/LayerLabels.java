package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.span.Layer;
import java.util.Arrays;

/** One model's results for a window of words. Each array is [words]. */
public class LayerLabels {
  final Layer layer;
  final boolean confident;
  int[] path = new int[0]; // model labels
  int[] labels = new int[0]; // surface labels
  int[] spans = new int[0];
  float[] confidences = new float[0];
  float[] spanConfidences = new float[0];

  LayerLabels(Layer layer, boolean confident) {
    this.layer = layer;
    this.confident = confident;
  }

  public final Layer layer() {
    return layer;
  }

  /** The label of a word as the model spells it, as an id in its signature. */
  public final int modelLabel(int word) {
    return path[word];
  }

  /** The surface label of a word, as an id in {@link #layer}. */
  public final int label(int word) {
    return labels[word];
  }

  /** A number that the words of one span share, and that the spans around it do not. */
  public final int span(int word) {
    return spans[word];
  }

  /** The probability of the word's label, or NaN if confidences are off. */
  public final float confidence(int word) {
    return confident ? confidences[word] : Float.NaN;
  }

  /** The probability of the word's span; NaN if it is in none, or confidences are off. */
  public final float spanConfidence(int word) {
    return confident ? spanConfidences[word] : Float.NaN;
  }

  /** The results of the first words, which the next window leaves alone. */
  public final LayerLabels copy(int count) {
    LayerLabels copy = new LayerLabels(layer, confident);
    copy.take(this, count);
    return copy;
  }

  /** Takes new arrays of a length, which start as the other's. */
  final void take(LayerLabels other, int length) {
    path = Arrays.copyOf(other.path, length);
    labels = Arrays.copyOf(other.labels, length);
    spans = Arrays.copyOf(other.spans, length);
    confidences = Arrays.copyOf(other.confidences, length);
    spanConfidences = Arrays.copyOf(other.spanConfidences, length);
  }
}
