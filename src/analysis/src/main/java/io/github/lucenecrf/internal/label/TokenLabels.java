package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The current token's label in each layer: what stands behind the public label attribute. */
public final class TokenLabels {
  private static final int NO_WORD = -1;
  private static final Layer[] NO_LAYERS = {};
  private static final int[] NO_INTS = {};
  private static final float[] NO_FLOATS = {};

  /** It describes the stream and not the token, so it is never cleared or copied. */
  public final StreamLayers streamLayers;

  // Each array is [size]. Labels are ids, because storing a reference costs a GC barrier.
  private Layer[] layers = NO_LAYERS;
  private int[] labels = NO_INTS;
  private float[] confidences = NO_FLOATS;
  private float[] spanConfidences = NO_FLOATS;
  private int[] spans = NO_INTS;
  private int size;

  // Most consumers never look, so a filter only points at its results, to be copied on demand.
  private @Nullable ChainTagger tagger;
  private int word = NO_WORD;
  private boolean laterPart;

  public TokenLabels(StreamLayers streamLayers) {
    this.streamLayers = streamLayers;
  }

  /** Takes a word's labels, in place of any that layers of the same names had. */
  void point(ChainTagger results, int index, boolean isLaterPart) {
    fetch();
    if (tagger != results) {
      tagger = results;
    }
    word = index;
    laterPart = isLaterPart;
  }

  private void fetch() {
    for (int model = 0; word != NO_WORD && tagger != null && model < tagger.size(); model++) {
      LayerTagger result = tagger.layer(model);
      put(
          result.layer(),
          result.label(word, laterPart),
          result.span(word),
          result.confidence(word),
          result.spanConfidence(word));
    }
    word = NO_WORD;
  }

  private void put(Layer layer, int label, int span, float confidence, float spanConfidence) {
    int index = find(layer.name());
    if (index < 0) {
      index = size++;
      if (size > layers.length) {
        resize(size);
      }
    }
    if (layers[index] != layer) {
      layers[index] = layer;
    }
    labels[index] = label;
    spans[index] = span;
    confidences[index] = confidence;
    spanConfidences[index] = spanConfidence;
  }

  private void resize(int capacity) {
    spans = Arrays.copyOf(spans, capacity);
    layers = Arrays.copyOf(layers, capacity);
    labels = Arrays.copyOf(labels, capacity);
    confidences = Arrays.copyOf(confidences, capacity);
    spanConfidences = Arrays.copyOf(spanConfidences, capacity);
  }

  /** The token's label in a layer as {@code span << 32 | label}, or -1 if it has none. */
  public long spanAndLabel(Layer layer) {
    for (int model = 0; word != NO_WORD && tagger != null && model < tagger.size(); model++) {
      LayerTagger result = tagger.layer(model);
      if (result.layer() == layer) {
        return (long) result.span(word) << 32 | result.label(word, laterPart);
      }
    }
    int index = indexOf(layer.name());
    return index < 0 || layers[index] != layer ? -1 : (long) spans[index] << 32 | labels[index];
  }

  private int indexOf(String layer) {
    fetch();
    return find(layer);
  }

  private int find(String layer) {
    for (int i = 0; i < size; i++) {
      if (layers[i].name().equals(layer)) {
        return i;
      }
    }
    return -1;
  }

  public List<String> layers() {
    fetch();
    return Arrays.stream(layers, 0, size).map(Layer::name).toList();
  }

  public @Nullable String label(String layer) {
    int index = indexOf(layer);
    return index < 0 ? null : layers[index].label(labels[index]);
  }

  public float confidence(String layer) {
    int index = indexOf(layer);
    return index < 0 ? Float.NaN : confidences[index];
  }

  public float spanConfidence(String layer) {
    int index = indexOf(layer);
    return index < 0 ? Float.NaN : spanConfidences[index];
  }

  public void clear() {
    word = NO_WORD;
    size = 0;
  }

  public void copyTo(TokenLabels other) {
    fetch();
    int count = size;
    other.clear();
    if (other.layers.length < count) {
      other.resize(count);
    }
    for (int i = 0; i < count; i++) {
      other.put(layers[i], labels[i], spans[i], confidences[i], spanConfidences[i]);
    }
  }
}
