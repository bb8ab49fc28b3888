package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.chain.LayerLabels;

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

  final int[] labels; // [models]: a span's first position has B-, whatever its word has

  WordLabels(LabelWriter writer) {
    this.writer = writer;
    part = writer.annotator.annotation;
    labels = new int[part.layers.length];
  }

  /** The index of the model that writes a layer, or -1. */
  int model(String layer) {
    int model = part.layers.length - 1;
    while (model >= 0 && !part.layers[model].layer().name().equals(layer)) {
      model--;
    }
    return model;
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
    System.arraycopy(labels, 0, other.labels, 0, part.layers.length);
  }
}
