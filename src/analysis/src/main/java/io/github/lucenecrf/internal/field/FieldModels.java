package io.github.lucenecrf.internal.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.CrfTokenizerFactory;
import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.annotate.WordSource;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.field.FieldSettings.Facet;
import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.language.Component;
import io.github.lucenecrf.internal.language.FieldChains;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Layer;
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
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** The models and files of a labelled field, loaded and known to fit each other. */
public final class FieldModels {
  /**
   * The distinct spans of a value that reach its facets. Each takes some hundred bytes until the
   * document is indexed.
   */
  private static final int MAX_NAMES = 100_000;

  public final FieldSettings settings;

  /**
   * Whether the user's own field has the ready analyzer, and so takes its terms from our tagging.
   */
  public final boolean givesTerms;

  public final List<Facet> facets;

  /** It changes with anything that could change a label or a facet's value. */
  public final String version;

  final TokenizerModel tokenizer;
  final ModelChain chain;
  final @Nullable CrfModel lemmas;
  final FacetValues values;
  final boolean remembersNames;

  private final String tokenizerName;
  private final List<String> taggerNames;
  private final Optional<String> lemmaName;

  /** Faults of the settings are IllegalArgumentExceptions. */
  public FieldModels(FieldSettings settings, boolean givesTerms, ResourceLoader loader)
      throws IOException {
    this.settings = settings;
    this.givesTerms = givesTerms;
    Map<String, CrfModel> models = choose(loader);
    List<LoadedModel> all =
        new ArrayList<>(models.values().stream().map(CrfModel::loaded).toList());
    tokenizerName =
        settings
            .tokenizer()
            .or(() -> BuiltInModels.tokenizerFor(List.copyOf(models.keySet()), all))
            .orElse(settings.language().tokenizer());
    List<DictionaryLine> words =
        NamedResource.dictionary(settings.tokenizerDictionary(), false).require(loader);
    tokenizer =
        new TokenizerModel(NamedResource.model(tokenizerName).require(loader).loaded(), words);
    all.add(tokenizer.model);
    BuiltInModels.requireOneLanguage(all);
    List<String> lemmaNames =
        models.entrySet().stream()
            .filter(model -> model.getValue().loaded().lemmas() != null)
            .map(Map.Entry::getKey)
            .toList();
    if (lemmaNames.size() > 1) {
      throw new IllegalArgumentException(ModelChain.writtenTwice(LemmaTables.LAYER));
    }
    lemmaName = lemmaNames.stream().findFirst();
    lemmas = lemmaName.map(models::remove).orElse(null);
    taggerNames = List.copyOf(models.keySet());
    List<DictionaryLine> phrases =
        NamedResource.dictionary(settings.dictionary(), true).require(loader);
    chain = new ModelChain(models.values().stream().map(CrfModel::loaded).toList(), phrases);
    remembersNames = settings.rememberNames().orElse(chain.findsNames());
    chain.checkRemembering(remembersNames);
    values =
        new FacetValues(
            settings.merge(), NamedResource.aliases(settings.aliases()).require(loader));
    facets = checkedFacets();
    String made =
        List.of(
                settings.language().code(),
                all.stream().map(LoadedModel::checksum).toList(),
                entries(words),
                entries(phrases),
                remembersNames,
                settings.minConfidence(),
                settings.labelQueries(),
                facets.stream()
                    .map(facet -> facet.label() + ":" + facet.shared().orElse(""))
                    .sorted()
                    .toList(),
                settings.merge(),
                values.aliases())
            .toString();
    version = Sha256.of(made.getBytes(UTF_8)).substring(0, 12);
  }

  private static List<String> entries(List<DictionaryLine> lines) {
    return lines.stream().map(line -> line.phrase() + "\t" + line.label()).toList();
  }

  /** The language's models that are needed and not replaced, and then the user's; by name. */
  private Map<String, CrfModel> choose(ResourceLoader loader) throws IOException {
    Map<String, CrfModel> own = new LinkedHashMap<>();
    for (String name : settings.models()) {
      own.put(name, NamedResource.model(name).require(loader));
    }
    boolean lemmatises = settings.labelQueries() || givesTerms;
    boolean tags =
        settings.labelQueries()
            || (givesTerms && settings.language().model(LemmaTables.LAYER).isPresent())
            || own.values().stream()
                .anyMatch(
                    model ->
                        model.inputs().contains(LemmaTables.INPUT)
                            || model.loaded().lemmas() != null);
    Map<String, CrfModel> models = new LinkedHashMap<>();
    for (String layer :
        List.of(tags ? LemmaTables.INPUT : "", "entity", lemmatises ? LemmaTables.LAYER : "")) {
      Optional<String> name = settings.language().model(layer);
      if (name.isPresent()
          && own.values().stream().noneMatch(model -> model.layer().equals(layer))) {
        models.put(name.get(), NamedResource.model(name.get()).require(loader));
      }
    }
    models.putAll(own);
    return models;
  }

  private List<Facet> checkedFacets() {
    List<String> types =
        spanLayers().stream().flatMap(layer -> layer.plainNames().stream()).distinct().toList();
    List<Facet> found =
        settings.facets().stream().filter(facet -> types.contains(facet.label())).toList();
    String known =
        types.isEmpty()
            ? "no model of the field finds spans"
            : "the field's models find " + String.join(", ", types);
    if (settings.chosenFacets().isPresent() && !found.equals(settings.facets())) {
      throw new IllegalArgumentException(
          "facets names "
              + settings.facets().stream()
                  .map(Facet::label)
                  .filter(label -> !types.contains(label))
                  .toList()
              + ", but "
              + known);
    } else if (found.isEmpty() && !settings.labelQueries()) {
      throw new IllegalArgumentException(
          "labelQueries=\"false\" needs facets, but there are none; " + known);
    } else if (types.isEmpty() && settings.minConfidence() > 0) {
      throw new IllegalArgumentException("minConfidence is for spans, but " + known);
    } else if (found.isEmpty() && settings.aliases().isPresent()) {
      throw new IllegalArgumentException("aliases are for facets, but there are none; " + known);
    }
    for (Layer layer : spanLayers()) { // which must give probabilities, if there is a floor
      new SpanChoice(layer.name(), Set.of(), settings.minConfidence()).among(chain.taggers());
    }
    return found;
  }

  List<Layer> spanLayers() {
    return chain.taggers().stream().map(LoadedModel::layer).filter(Layer::marksSpans).toList();
  }

  /** An annotator that gathers the spans of the facets. */
  Annotator annotator(WordSource words, boolean confident) {
    Annotator annotator =
        new Annotator(
            words, chain, Decoding.of(confident || settings.minConfidence() > 0, remembersNames));
    for (Layer layer : spanLayers()) {
      Set<String> types =
          facets.stream()
              .map(Facet::label)
              .filter(layer.plainNames()::contains)
              .collect(Collectors.toSet());
      if (!types.isEmpty()) {
        annotator.gather(new SpanChoice(layer.name(), types, settings.minConfidence()), MAX_NAMES);
      }
    }
    return annotator;
  }

  /** The names that such an annotator has gathered, by the field of their facet. */
  Map<String, List<FacetValues.Name>> names(Annotation whole, FieldNames fields) {
    Map<String, List<FacetValues.Name>> names = new LinkedHashMap<>();
    for (Facet facet : facets) {
      List<FacetValues.Name> own =
          names.computeIfAbsent(fields.of(facet), unused -> new ArrayList<>());
      for (FacetValues.Found span : whole.spans) {
        if (span.label().equals(facet.label())) {
          own.add(values.name(span));
        }
      }
    }
    return names;
  }

  /** The filters that make an indexed term of a standard one, and stack its lemma. */
  List<Component> termFilters() {
    return FieldChains.plain(settings.language(), List.of(), lemmaName).index();
  }

  /** The language's ready analyzers, with these models. */
  public FieldChains readyAnalyzers() {
    Component words = Component.of(CrfTokenizerFactory.NAME, "model", tokenizerName);
    Component tagger = FieldChains.tagger(taggerNames, remembersNames);
    settings.tokenizerDictionary().ifPresent(file -> words.arguments().put("userDictionary", file));
    settings.dictionary().ifPresent(file -> tagger.arguments().put("userDictionary", file));
    return FieldChains.plain(
        settings.language(),
        lemmas == null ? List.of(FieldChains.STANDARD) : List.of(words, tagger),
        lemmaName);
  }
}
