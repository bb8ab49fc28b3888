package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.span.Layer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The current token's label in each layer: what stands behind the public label attribute. */
public final class TokenLabels {
  private static final int NO_WORD = -1;

  /** One layer's label. It is reused from token to token. */
  private static final class Entry {
    Layer layer;
    int label;
    int span;
    float confidence;
    float spanConfidence;

    Entry(Layer layer) {
      this.layer = layer;
    }
  }

  /** It describes the stream and not the token, so it is never cleared or copied. */
  public final StreamLayers streamLayers;

  private final List<Entry> entries = new ArrayList<>(0);
  private int size; // of the entries, those that this token has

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
    tagger = results;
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
    Entry entry = find(layer.name());
    if (entry == null) {
      if (size == entries.size()) {
        entries.add(new Entry(layer));
      }
      entry = entries.get(size++);
    }
    entry.layer = layer;
    entry.label = label;
    entry.span = span;
    entry.confidence = confidence;
    entry.spanConfidence = spanConfidence;
  }

  /** The token's label in a layer as {@code span << 32 | label}, or -1 if it has none. */
  public long spanAndLabel(Layer layer) {
    for (int model = 0; word != NO_WORD && tagger != null && model < tagger.size(); model++) {
      LayerTagger result = tagger.layer(model);
      if (result.layer() == layer) {
        return (long) result.span(word) << 32 | result.label(word, laterPart);
      }
    }
    Entry entry = get(layer.name());
    return entry == null || entry.layer != layer ? -1 : (long) entry.span << 32 | entry.label;
  }

  private @Nullable Entry get(String layer) {
    fetch();
    return find(layer);
  }

  private @Nullable Entry find(String layer) {
    for (int i = 0; i < size; i++) {
      if (entries.get(i).layer.name().equals(layer)) {
        return entries.get(i);
      }
    }
    return null;
  }

  public List<String> layers() {
    fetch();
    return entries.stream().limit(size).map(entry -> entry.layer.name()).toList();
  }

  public @Nullable String label(String layer) {
    Entry entry = get(layer);
    return entry == null ? null : entry.layer.label(entry.label);
  }

  public float confidence(String layer) {
    Entry entry = get(layer);
    return entry == null ? Float.NaN : entry.confidence;
  }

  public float spanConfidence(String layer) {
    Entry entry = get(layer);
    return entry == null ? Float.NaN : entry.spanConfidence;
  }

  public void clear() {
    word = NO_WORD;
    size = 0;
  }

  public void copyTo(TokenLabels other) {
    fetch();
    int count = size;
    other.clear();
    for (int i = 0; i < count; i++) {
      Entry entry = entries.get(i);
      other.put(entry.layer, entry.label, entry.span, entry.confidence, entry.spanConfidence);
    }
  }
}
