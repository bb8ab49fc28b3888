package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.compiled.ChainWords;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import io.github.lucenecrf.internal.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Models that run in order, each able to read the layers of those before it. Immutable. */
public final class ModelChain {
  /** Stands for the words themselves as a column's source. */
  static final int WORDS = -1;

  /** Stands for the {@link Spacing} before each word. */
  static final int SPACINGS = -2;

  private final List<LoadedModel> models;
  private final List<String> layers = new ArrayList<>();
  private final Map<String, LayerDictionary> dictionaries; // by layer
  final ChainWords words;
  private final int[][] sources; // [models][columns]: WORDS, SPACINGS or an earlier model

  /**
   * Checks and compiles the models.
   *
   * @throws IllegalArgumentException if a layer is written twice, or read before it is written, or
   *     a dictionary line fits no layer
   */
  public ModelChain(List<LoadedModel> models, List<DictionaryLine> dictionary) {
    if (models.isEmpty()) {
      throw new IllegalArgumentException("name at least one model");
    }
    this.models = List.copyOf(models);
    sources = new int[models.size()][];
    for (LoadedModel model : models) {
      model.requireWeights();
      String layer = model.layer().name();
      if (layers.contains(layer)) {
        throw new IllegalArgumentException(writtenTwice(layer));
      }
      if (TokenizerLabels.isTokenizer(model.signature())) {
        throw new IllegalArgumentException(
            "a tokenizer model finds words and cannot label them; name it as the model of the tokenizer crf");
      } else if (!model.template().isBinary()) {
        throw new IllegalArgumentException(
            "the model for '"
                + layer
                + "' reads attributes or numbers, which a token stream does not have; train it on words");
      }
      sources[layers.size()] = sources(model);
      layers.add(layer);
    }
    dictionaries = LayerDictionary.byLayer(models, dictionary);
    words = new ChainWords(models.stream().flatMap(model -> model.compiled().stream()).toList());
  }

  /** Says that two models write one layer, and what to do. */
  public static String writtenTwice(String layer) {
    return "two models write the layer '" + layer + "'; drop one, or train it with another --layer";
  }

  /** The same models with another dictionary. */
  public ModelChain with(List<DictionaryLine> dictionary) {
    return new ModelChain(models, dictionary);
  }

  private int[] sources(LoadedModel model) {
    int[] found = new int[model.signature().columns().size()];
    Arrays.fill(found, WORDS);
    for (int column : model.extraColumns()) {
      String needed = model.signature().columns().get(column);
      if (!layers.contains(needed) && !needed.equals(Spacing.COLUMN)) {
        throw new IllegalArgumentException(
            "the model for '"
                + model.signature().layer()
                + "' reads the layer '"
                + needed
                + "', which no model before it writes; add "
                + BuiltInModels.suggest(needed)
                + " before it in the same list");
      }
      found[column] = layers.contains(needed) ? layers.indexOf(needed) : SPACINGS;
    }
    return found;
  }

  public int size() {
    return models.size();
  }

  public LoadedModel model(int index) {
    return models.get(index);
  }

  /** The layers' names, in the models' order. */
  public List<String> layers() {
    return Collections.unmodifiableList(layers);
  }

  /** How many words to either side of a cut must be decoded for the cut not to show. */
  public int context() {
    return Window.context(
        models.stream().mapToInt(model -> model.template().lookaround()).sum()
            + dictionaries.values().stream()
                .mapToInt(dictionary -> dictionary.trie.longest())
                .max()
                .orElse(0));
  }

  /** Whether a model finds names, as opposed to chunks or dates. */
  public boolean findsNames(int index) {
    return findsNames(models.get(index));
  }

  public static boolean findsNames(LoadedModel model) {
    Layer layer = model.layer();
    return layer.marksSpans()
        && (layer.name().equals("entity") || layer.plainNames().contains(LayerTagger.PERSON));
  }

  int[] sources(int index) {
    return sources[index];
  }

  @Nullable LayerDictionary dictionary(int index) {
    return dictionaries.get(layers.get(index));
  }
}
