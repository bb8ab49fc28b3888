package io.github.lucenecrf.internal.annotate;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.facet.FacetValues;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one sentence, or of one part of a long one. An {@link Annotator} fills the same
 * object again and again, and callers only read it.
 */
public final class Annotation {
  /** Those in {@code [from, to)} are this part's. The others are there for the models to see. */
  public final Words words;

  public int from;
  public int to;

  /** The number of the sentence in the text, from 0. */
  public int sentence;

  public boolean endsSentence;

  /** Each tagger's labels of the words, in the order of the models. */
  public final LayerLabels[] layers;

  /** The lemma of each word, if there is a lemma model. */
  public final TokenColumn lemmas;

  /** The wanted spans of the whole text so far, each once. */
  public final Set<FacetValues.Found> spans = new LinkedHashSet<>();

  @Nullable Annotation frozen;

  Annotation(Words words, LayerLabels[] layers, TokenColumn lemmas) {
    this.words = words;
    this.layers = layers;
    this.lemmas = lemmas;
  }

  /** This part's words and labels, for whoever needs them after the annotator has moved on. */
  public Annotation frozen() {
    if (frozen == null) {
      LayerLabels[] copies = new LayerLabels[layers.length];
      Arrays.setAll(copies, model -> layers[model].copy(words.size()));
      frozen = new Annotation(words.copy(), copies, new TokenColumn());
      frozen.to = to;
      frozen.frozen = frozen;
    }
    return frozen;
  }

  /** For each type of those spans, the values that a facet shows. */
  public Map<String, List<String>> facetValues(FacetValues rules) {
    return spans.stream()
        .collect(
            Collectors.groupingBy(
                FacetValues.Found::label,
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), rules::of)));
  }
}
