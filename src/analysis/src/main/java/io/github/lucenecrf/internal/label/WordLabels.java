package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.span.Layer;

/** What one tagger says of a token: the word of its window that the token stands for. */
public final class WordLabels {
  public final LabelWriter writer;
  public Annotation part;
  public int word;

  /** Whether the token's term is that word, and not a synonym or a part of it. */
  public boolean isTerm;

  /** Whether the token is the first of several standard terms of the word. */
  boolean opensWord;

  /** Whether the token keeps the word's labels, but has come to stand for other text. */
  boolean joined;

  final boolean[] continues; // [models]: whether the position before is in the same span

  WordLabels(LabelWriter writer) {
    this.writer = writer;
    part = writer.annotator.annotation;
    continues = new boolean[part.layers.length];
  }

  /** The index of the model that writes a layer, or -1. */
  int model(String layer) {
    int model = part.layers.length - 1;
    while (model >= 0 && !part.layers[model].layer().name().equals(layer)) {
      model--;
    }
    return model;
  }

  /** The first position of a span has B- and the others I-, however many tokens its words have. */
  int label(int model) {
    Layer layer = part.layers[model].layer();
    int label = part.layers[model].label(word);
    return continues[model] ? layer.continuation(label) : layer.beginning(label);
  }

  public LayerLabels in(String layer) {
    return part.layers[model(layer)];
  }

  void copyTo(WordLabels other, boolean lasting) {
    other.part = lasting ? part.frozen() : part;
    other.word = word;
    other.isTerm = isTerm;
    other.opensWord = opensWord;
    other.joined = joined;
    System.arraycopy(continues, 0, other.continues, 0, continues.length);
  }
}
