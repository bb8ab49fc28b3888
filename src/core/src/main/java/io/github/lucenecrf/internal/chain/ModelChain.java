package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.compiled.ChainWords;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.compound.Splitter;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import io.github.lucenecrf.internal.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Models that run in order, each able to read the layers of those before it. Immutable. */
public final class ModelChain {
  /** Stands for the words themselves as a column's source. */
  static final int WORDS = -1;

  /** Stands for the {@link Spacing} before each word. */
  static final int SPACINGS = -2;

  static final int LEMMAS = -3;

  private final List<LoadedModel> models;
  private final List<LoadedModel> taggers = new ArrayList<>();
  private final List<String> layers = new ArrayList<>(); // [taggers]
  private final List<int[]> sources =
      new ArrayList<>(); // [taggers][columns]: as above, or a tagger
  private final Map<String, LayerDictionary> dictionaries; // by layer
  final ChainWords words;
  @Nullable LemmaTables lemmas;

  /**
   * Checks and compiles the models. One of them may be a lemma model.
   *
   * @throws IllegalArgumentException if a layer is written twice, or read before it is written, or
   *     a dictionary line fits no layer
   */
  public ModelChain(List<LoadedModel> models, List<DictionaryLine> dictionary) {
    this.models = List.copyOf(models);
    BuiltInModels.requireOneLanguage(models);
    for (LoadedModel model : models) {
      String layer = model.layer().name();
      if (source(layer) != WORDS) {
        throw new IllegalArgumentException(writtenTwice(layer));
      } else if (TokenizerLabels.isTokenizer(model.signature())) {
        throw new IllegalArgumentException(
            "a tokenizer model finds words and cannot label them; name it as the model of the tokenizer crf");
      } else if (layer.equals(Splitter.LAYER) && model.builtInName() != null) {
        throw new IllegalArgumentException(
            model.builtInName()
                + " splits words and cannot label them; name it as the model of the filter crfCompound");
      } else if (!model.template().isBinary()) {
        throw new IllegalArgumentException(
            "the model for '"
                + layer
                + "' reads attributes or numbers, which a text does not have; train it on words");
      }
      int[] read = sources(model);
      if (model.lemmas() != null) {
        lemmas = model.lemmas();
      } else {
        taggers.add(model);
        layers.add(layer);
        sources.add(read);
      }
    }
    dictionaries = LayerDictionary.byLayer(taggers, dictionary);
    List<CompiledModel> sharing = new ArrayList<>();
    List<CompiledModel> gated = new ArrayList<>();
    for (LoadedModel model : taggers) {
      model.compiled().ifPresent((model.gate() == null ? sharing : gated)::add);
    }
    words = new ChainWords(sharing, gated);
  }

  /** Says that two models write one layer, and what to do. */
  public static String writtenTwice(String layer) {
    return "two models write the layer '" + layer + "'; drop one, or train it with another --layer";
  }

  /** Whether a model has the label of a dictionary's line. */
  public boolean hasLabel(DictionaryLine line) {
    return taggers.stream()
        .map(LoadedModel::layer)
        .anyMatch(
            layer ->
                layer.plainNames().stream()
                        .anyMatch(
                            name ->
                                line.label().equals(name)
                                    || line.label().equals(layer.name() + ":" + name))
                    || (layer.marksSpans()
                        && line.label().matches("(" + Pattern.quote(layer.name()) + ":)?O")));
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
      found[column] = source(needed);
      if (found[column] == WORDS) {
        throw new IllegalArgumentException(
            "the model for '"
                + model.signature().layer()
                + "' reads the layer '"
                + needed
                + "', which no model before it writes; add "
                + BuiltInModels.suggest(needed, model.builtInName())
                + " before it in the same list");
      }
    }
    return found;
  }

  /** What gives a column so far; {@link #WORDS} if nothing does. */
  private int source(String column) {
    return layers.contains(column)
        ? layers.indexOf(column)
        : column.equals(Spacing.COLUMN)
            ? SPACINGS
            : column.equals(LemmaTables.LAYER) && lemmas != null ? LEMMAS : WORDS;
  }

  public List<LoadedModel> models() {
    return models;
  }

  /** The models but for a lemma model. */
  public List<LoadedModel> taggers() {
    return Collections.unmodifiableList(taggers);
  }

  /** The layers' names, in the taggers' order. */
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

  public boolean findsNames() {
    return taggers.stream().anyMatch(model -> LayerTagger.findsNames(model.layer()));
  }

  /** Refuses to remember names where there are none. */
  public void checkRemembering(boolean on) {
    if (on && !findsNames()) {
      throw new IllegalArgumentException(
          "rememberNames needs a model that finds names, such as en-ner, but the layers are "
              + String.join(", ", layers));
    }
  }

  int[] sources(int index) {
    return sources.get(index);
  }

  @Nullable LayerDictionary dictionary(int index) {
    return dictionaries.get(layers.get(index));
  }
}
