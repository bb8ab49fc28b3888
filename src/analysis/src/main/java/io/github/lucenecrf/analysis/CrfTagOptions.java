package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import io.github.lucenecrf.internal.window.Window;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The models and settings of a {@link CrfTagFilter}. Immutable: make one, and share it between all
 * streams. Each {@code with} method returns a changed copy.
 */
public final class CrfTagOptions {
  static final int DEFAULT_WINDOW = Window.SENTENCE_WORDS;
  static final int MAX_WINDOW = 1 << 16;

  /** In place of a model's index: no layer. */
  private static final int NONE = -1;

  ModelChain chain;
  int type;
  int payload = NONE;
  int window = DEFAULT_WINDOW;
  boolean confidence;
  boolean posterior;
  boolean discardPunctuation;
  boolean standardTerms;
  boolean rememberNames;

  private CrfTagOptions(ModelChain chain) {
    this.chain = chain;
  }

  /**
   * Compiles models that will run in this order, with the default settings.
   *
   * @throws IllegalArgumentException if a model reads a layer that no earlier one writes, or two
   *     write the same layer
   */
  public static CrfTagOptions of(CrfModel... models) {
    if (models.length == 0) {
      throw new IllegalArgumentException("name at least one model");
    }
    Stream.of(models).forEach(model -> model.loaded().requireWeights());
    return new CrfTagOptions(
        new ModelChain(Stream.of(models).map(CrfModel::loaded).toList(), List.of()));
  }

  /**
   * Copies this layer's label to the type; {@code none} keeps the type. Default: the first layer.
   */
  public CrfTagOptions withType(String layer) {
    return with(copy -> copy.type = layer("type", layer));
  }

  /** Copies this layer's label, in UTF-8, to the payload. Default: {@code none}. */
  public CrfTagOptions withPayload(String layer) {
    return with(copy -> copy.payload = layer("payload", layer));
  }

  /** Works out the probabilities in {@link CrfLabelAttribute}, which takes longer. Default: off. */
  public CrfTagOptions withConfidence(boolean on) {
    return with(copy -> copy.confidence = on);
  }

  /** Gives each word its most probable label, in place of the best sequence's. Default: off. */
  public CrfTagOptions withPosteriorDecoding(boolean on) {
    return with(copy -> copy.posterior = on);
  }

  /** Drops punctuation after the models have seen it, leaving no empty position. Default: off. */
  public CrfTagOptions withDiscardPunctuation(boolean on) {
    return with(copy -> copy.discardPunctuation = on);
  }

  /**
   * Gives out the terms, positions and offsets of Lucene's {@code StandardTokenizer}, each with the
   * labels of its word. The filter must then follow a {@link CrfTokenizer}. Default: off, which
   * gives out the tokens that came in.
   */
  public CrfTagOptions withStandardTerms(boolean on) {
    return with(copy -> copy.standardTerms = on);
  }

  /**
   * Lets a name keep its type through the rest of a value: a surname follows its full name, and an
   * acronym its expansion, unless the words around it speak strongly against that. Default: off.
   *
   * @throws IllegalArgumentException if no model writes the layer {@code entity} or the type {@code
   *     PER}
   */
  public CrfTagOptions withRememberNames(boolean on) {
    chain.checkRemembering(on);
    return with(copy -> copy.rememberNames = on);
  }

  /** Labels a longer sentence this many words at a time, from 1 to 65,536. Default: 512. */
  public CrfTagOptions withWindow(int words) {
    if (words < 1 || words > MAX_WINDOW) {
      throw new IllegalArgumentException(
          "window must be from 1 to " + MAX_WINDOW + ", not " + words);
    }
    return with(copy -> copy.window = words);
  }

  /**
   * Gives each phrase its label wherever it occurs, in place of any phrases given before; the words
   * around it adapt. A label is a tag ({@code NOUN}) or a span type ({@code ORG}), with {@code
   * layer:} before it if layers share it. A phrase in lower case matches any case.
   */
  public CrfTagOptions withUserDictionary(Map<String, String> labelsByPhrase) {
    return withDictionary(
        new TreeMap<>(labelsByPhrase)
            .entrySet().stream()
                .map(
                    e ->
                        new DictionaryLine(
                            e.getKey(), e.getValue(), "the entry '" + e.getKey() + "'"))
                .toList());
  }

  /** The same for the lines of a file. It is not part of the API. */
  public CrfTagOptions withDictionary(List<DictionaryLine> lines) {
    return with(copy -> copy.chain = chain.with(lines));
  }

  Decoding decoding() {
    return new Decoding(posterior, confidence, rememberNames, window);
  }

  LabelWriter.Output output() {
    return new LabelWriter.Output(type, payload, standardTerms, discardPunctuation);
  }

  private int layer(String argument, String name) {
    if (!name.equals("none") && !chain.layers().contains(name)) {
      throw new IllegalArgumentException(
          argument
              + "=\""
              + name
              + "\" is not a layer of these models; use "
              + String.join(", ", chain.layers())
              + " or none");
    }
    return chain.layers().indexOf(name);
  }

  private CrfTagOptions with(Consumer<CrfTagOptions> change) {
    CrfTagOptions copy = new CrfTagOptions(chain);
    copy.type = type;
    copy.payload = payload;
    copy.window = window;
    copy.confidence = confidence;
    copy.posterior = posterior;
    copy.discardPunctuation = discardPunctuation;
    copy.standardTerms = standardTerms;
    copy.rememberNames = rememberNames;
    change.accept(copy);
    return copy;
  }
}
