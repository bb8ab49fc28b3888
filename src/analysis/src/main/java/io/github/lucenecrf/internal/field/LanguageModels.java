package io.github.lucenecrf.internal.field;

import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.annotate.TextWords;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.compound.Splitter;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.terms.Corrections;
import io.github.lucenecrf.internal.terms.Folding;
import io.github.lucenecrf.internal.terms.Vocabulary;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.ResourceLoader;

/** The models that read a field's values in one language, known to fit each other. */
final class LanguageModels {
  /**
   * The distinct spans of a value that reach its facets. Each takes some hundred bytes until the
   * document is indexed.
   */
  private static final int MAX_NAMES = 100_000;

  final Language language;
  final TokenizerModel tokenizer;
  final ModelChain chain;
  final Vocabulary vocabulary;
  final boolean remembersNames;

  /** The models that could change a label. */
  final List<LoadedModel> all = new ArrayList<>();

  private final FieldSettings settings;

  /**
   * The files that all languages of a field share.
   *
   * @param models the user's, by name
   */
  record Files(
      Map<String, LoadedModel> models,
      List<DictionaryLine> words,
      List<DictionaryLine> phrases,
      Corrections lemmas,
      Folding folding) {}

  LanguageModels(
      Language language,
      FieldSettings settings,
      FieldModels.Use use,
      Files files,
      ResourceLoader loader)
      throws IOException {
    this.language = language;
    this.settings = settings;
    Map<String, LoadedModel> models = choose(use, files.models, loader);
    all.addAll(models.values());
    String tokenizerName =
        settings
            .tokenizer()
            .filter(
                name ->
                    !settings.isMixed() || Language.ofModel(name).orElse(language).equals(language))
            .or(() -> BuiltInModels.tokenizerFor(List.copyOf(models.keySet()), all))
            .orElse(language.tokenizer());
    tokenizer = new TokenizerModel(load(tokenizerName, loader), files.words);
    all.add(tokenizer.model);
    BuiltInModels.requireOneLanguage(all);

    List<LoadedModel> lemmas =
        models.values().stream().filter(model -> model.lemmas() != null).toList();
    List<LoadedModel> taggers =
        models.values().stream().filter(model -> model.lemmas() == null).toList();
    new ModelChain(
        Stream.concat(taggers.stream(), lemmas.stream()).toList(),
        List.of()); // to check the lemmas' tags
    ModelChain bare = new ModelChain(taggers, List.of());
    chain =
        bare.with(
            files.phrases.stream()
                .filter(line -> !settings.isMixed() || bare.hasLabel(line))
                .toList());
    remembersNames = settings.rememberNames().orElse(chain.findsNames());
    chain.checkRemembering(remembersNames);

    Optional<String> compounds =
        language.model(Splitter.LAYER).filter(unused -> use != FieldModels.Use.LABELS);
    vocabulary =
        new Vocabulary(
            language,
            files.folding,
            files.lemmas,
            tokenizer,
            lemmas.isEmpty() ? null : lemmas.get(0).lemmas(),
            compounds.isEmpty() ? null : load(compounds.get(), loader));
  }

  static LoadedModel load(String name, ResourceLoader loader) throws IOException {
    return NamedResource.model(name).require(loader).loaded();
  }

  /** The language's models that are needed and not replaced, and then the user's; by name. */
  private Map<String, LoadedModel> choose(
      FieldModels.Use use, Map<String, LoadedModel> given, ResourceLoader loader)
      throws IOException {
    Map<String, LoadedModel> own = new LinkedHashMap<>(given);
    own.values()
        .removeIf(
            model -> settings.isMixed() && !languageOf(model).orElse(language).equals(language));
    boolean lemmatises = settings.labelQueries() || use != FieldModels.Use.LABELS;
    boolean tags =
        lemmatises
            || own.values().stream()
                .anyMatch(model -> model.signature().columns().contains(LemmaTables.INPUT));
    Map<String, LoadedModel> models = new LinkedHashMap<>();
    for (String layer :
        List.of(
            tags ? LemmaTables.INPUT : "",
            use == FieldModels.Use.TERMS ? "" : "entity",
            lemmatises ? LemmaTables.LAYER : "")) {
      Optional<String> name = language.model(layer);
      if (name.isPresent()
          && own.values().stream().noneMatch(model -> model.layer().name().equals(layer))) {
        models.put(name.get(), load(name.get(), loader));
      }
    }
    models.putAll(own);
    return models;
  }

  /** The language that a model is built in for, or was trained on; none if it does not say. */
  static Optional<Language> languageOf(LoadedModel model) {
    return Language.ofModel(model.builtInName())
        .or(() -> Language.find(model.provenance().get(BuiltInModels.LANGUAGE)));
  }

  List<Layer> spanLayers() {
    return chain.taggers().stream().map(LoadedModel::layer).filter(Layer::marksSpans).toList();
  }

  /** An annotator that gathers the spans of some facets. */
  Annotator annotator(TextWords words, List<FieldSettings.Facet> facets, boolean confident) {
    Annotator annotator =
        new Annotator(
            words, chain, Decoding.of(confident || settings.minConfidence() > 0, remembersNames));
    annotator.readNormalText();
    for (Layer layer : spanLayers()) {
      Set<String> types =
          facets.stream()
              .map(FieldSettings.Facet::label)
              .filter(layer.plainNames()::contains)
              .collect(Collectors.toSet());
      if (!types.isEmpty()) {
        annotator.gather(new SpanChoice(layer.name(), types, settings.minConfidence()), MAX_NAMES);
      }
    }
    return annotator;
  }
}
