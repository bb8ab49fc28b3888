package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.CrfTagOptions;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** Gives the facet values of a document's texts. Safe to share between threads. */
public final class Extractor implements Closeable {
  public final Destinations destinations;
  public final Collection<String> namedSources;

  private final SpanFinder finder;
  private final List<String> labels;
  private final FacetValues values;
  private final boolean keepExisting;

  /**
   * Loads the models and files that the settings name.
   *
   * @param analyzer what gives the words, in place of a tokenizer model
   * @param namedSources none if a pattern or a selector chooses them
   */
  public Extractor(
      ExtractorSettings settings,
      @Nullable HostAnalyzer analyzer,
      Collection<String> namedSources,
      Destinations destinations,
      ResourceLoader loader)
      throws IOException {
    this.destinations = destinations;
    this.namedSources = namedSources;
    keepExisting = settings.keepExisting();
    values =
        new FacetValues(
            settings.merge(), NamedResource.aliases(settings.aliases()).require(loader));
    finder = finder(settings, analyzer, loader);
    Set<String> chosen = settings.spans().types();
    labels =
        finder.types().stream().filter(type -> chosen.isEmpty() || chosen.contains(type)).toList();
    if (!labels.containsAll(destinations.renamedLabels())) {
      finder.close();
      throw new IllegalArgumentException(
          "'rename' names " + destinations.renamedLabels() + ", but the labels are " + labels);
    }
  }

  private static SpanFinder finder(
      ExtractorSettings settings, @Nullable HostAnalyzer analyzer, ResourceLoader loader)
      throws IOException {
    if (analyzer != null && settings.tokenizer().isPresent()) {
      throw new IllegalArgumentException("give a tokenizer or an analyzer, not both");
    }
    List<CrfModel> models = new ArrayList<>();
    for (String name : settings.models()) {
      models.add(NamedResource.model(name).require(loader));
    }
    List<LoadedModel> loaded = models.stream().map(CrfModel::loaded).toList();
    List<DictionaryLine> phrases =
        NamedResource.dictionary(settings.dictionary(), true).require(loader);
    ModelChain chain = new ModelChain(loaded, phrases);
    boolean remembers = settings.rememberNames().orElse(chain.findsNames());
    chain.checkRemembering(remembers);
    boolean confident = settings.spans().minConfidence() > 0;
    if (analyzer == null) {
      String tokenizer =
          settings
              .tokenizer()
              .or(() -> BuiltInModels.tokenizerFor(settings.models(), loaded))
              .orElse(Language.ENGLISH.tokenizer());
      return new TextSpans(
          new TokenizerModel(NamedResource.model(tokenizer).require(loader).loaded(), List.of()),
          chain,
          Decoding.of(confident, remembers),
          settings.spans());
    }

    return new AnalyzerSpans(
        analyzer,
        models.isEmpty()
            ? null
            : CrfTagOptions.of(models.toArray(CrfModel[]::new))
                .withDictionary(phrases)
                .withConfidence(confident)
                .withRememberNames(remembers),
        settings.spans());
  }

  /** The fields that the spans of these sources can go to. */
  public Set<String> fieldsFrom(Collection<String> sources) {
    Set<String> fields = new TreeSet<>();
    for (String source : sources) {
      labels.forEach(label -> destinations.of(source, label).ifPresent(fields::add));
    }
    return fields;
  }

  /** The sources that a pattern would fill a field from, as far as its name tells. */
  public Stream<String> sourcesOf(String field) {
    return labels.stream().flatMap(label -> destinations.sourceOf(field, label).stream());
  }

  /** The fields that are its to fill in a document with these sources, also from absent ones. */
  public Set<String> fieldsOf(Collection<String> sources) {
    Set<String> fields = fieldsFrom(sources);
    fields.addAll(fieldsFrom(namedSources));
    labels.forEach(label -> destinations.fixed(label).ifPresent(fields::add));
    return fields;
  }

  /** Whether one of those keeps the values that it came with. A text is never replaced. */
  public boolean keeps(String field) {
    return keepExisting
        || namedSources.contains(field)
        || (destinations.pattern != null
            && fieldsFrom(List.of(field)).contains(field)
            && !fieldsOf(List.of()).contains(field));
  }

  /** The values for each field, from those of the sources. It passes over all but text. */
  public Map<String, List<Object>> extract(Map<String, List<Object>> bySource) throws IOException {
    Set<String> derived = namedSources.isEmpty() ? fieldsOf(bySource.keySet()) : Set.of();
    Map<String, Set<Found>> byField = new LinkedHashMap<>();
    for (Map.Entry<String, List<Object>> source : bySource.entrySet()) {
      if (derived.contains(source.getKey()) && !keeps(source.getKey())) {
        continue; // a pattern matches the old values too, and they must not come back
      }
      Set<Found> found = new LinkedHashSet<>();
      for (Object value : source.getValue()) {
        if (value instanceof CharSequence text) {
          finder.find(text.toString(), found);
        }
      }
      for (Found span : found) {
        destinations
            .of(source.getKey(), span.label())
            .ifPresent(
                field -> byField.computeIfAbsent(field, unused -> new LinkedHashSet<>()).add(span));
      }
    }
    Map<String, List<Object>> result = new LinkedHashMap<>();
    byField.forEach((field, spans) -> result.put(field, new ArrayList<>(values.of(spans))));
    return result;
  }

  @Override
  public void close() {
    finder.close();
  }
}
