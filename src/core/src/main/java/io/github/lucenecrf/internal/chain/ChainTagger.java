package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.compiled.WindowWords;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.lemma.Lemmatizer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's run of a {@link ModelChain} over a window of words. */
public final class ChainTagger {
  /** The window, for the caller to fill. */
  public final Words words = new Words();

  public final LayerTagger[] layers; // [taggers]
  public final TokenColumn lemmas = new TokenColumn();

  private final WindowWords lookups;
  private final @Nullable TokenColumn[] outputs; // [taggers]; null where no later model reads it
  private @Nullable TokenColumn spacings; // as text, if a model reads them
  private final @Nullable Lemmatizer lemmatizer;
  private final int tags; // the tagger whose labels the lemmas go by

  /** Makes a tagger with an empty window. */
  public ChainTagger(ModelChain chain, Decoding decoding) {
    lookups = chain.words.newWindow();
    layers = new LayerTagger[chain.taggers().size()];
    outputs = new TokenColumn[layers.length];
    for (int m = 0; m < layers.length; m++) {
      TokenColumn[] inputs =
          Arrays.stream(chain.sources(m)).mapToObj(this::column).toArray(TokenColumn[]::new);
      layers[m] =
          new LayerTagger(chain.taggers().get(m), lookups, chain.dictionary(m), inputs, decoding);
    }
    tags = chain.layers().indexOf(LemmaTables.INPUT);
    lemmatizer = chain.lemmas == null ? null : new Lemmatizer(chain.lemmas, layers[tags].layer());
  }

  private TokenColumn column(int source) {
    if (source == ModelChain.SPACINGS) {
      spacings = Objects.requireNonNullElseGet(spacings, TokenColumn::new);
      return spacings;
    } else if (source < 0) {
      return source == ModelChain.WORDS ? words.text : lemmas;
    }
    TokenColumn column = Objects.requireNonNullElseGet(outputs[source], TokenColumn::new);
    outputs[source] = column;
    return column;
  }

  /** Starts on a new text. */
  public void forget() {
    for (LayerTagger layer : layers) {
      layer.forget();
    }
  }

  /** Labels the words from {@code from} on. Those before are context, and keep their results. */
  public void tag(int from) {
    lookups.moved();
    if (spacings != null) {
      words.writeSpacings(spacings);
    }
    for (int m = 0; m < layers.length; m++) {
      layers[m].tag(from);
      TokenColumn output = outputs[m];
      if (output != null) {
        layers[m].writeColumn(output);
      }
      if (m == tags && lemmatizer != null) {
        lemmas.truncate(0);
        lemmatizer.prefetch(words.text);
        for (int t = 0; t < words.size(); t++) {
          lemmatizer.addLemma(words.text, t, layers[m].label(t), lemmas);
        }
      }
    }
  }

  /** Removes the first words of a tagged window; the others keep their results. */
  public void dropFirst(int count) {
    words.dropFirst(count);
    for (LayerTagger layer : layers) {
      layer.keep(count, words.size());
    }
  }
}
