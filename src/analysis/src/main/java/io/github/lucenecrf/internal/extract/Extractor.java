package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.internal.facet.Aliases;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.factory.NamedResource;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.ResourceLoader;

/** Gives the facet values of a document's texts. Safe to share between threads. */
public final class Extractor implements Closeable {
  private final SpanFinder finder;
  private final Destinations destinations;
  private final FacetValues values;

  /** Loads the models and files that the settings name. */
  public Extractor(
      ExtractorSettings settings, Words words, Destinations destinations, ResourceLoader loader)
      throws IOException {
    this.destinations = destinations;
    values =
        new FacetValues(
            settings.merge,
            settings.aliases.isEmpty()
                ? Aliases.NONE
                : NamedResource.aliases(settings.aliases.get()).resolve(loader).orElseThrow());
    finder = new SpanFinder(settings, words, loader);
    if (!labels().containsAll(destinations.renamedLabels())) {
      finder.close();
      throw new IllegalArgumentException(
          "'rename' names " + destinations.renamedLabels() + ", but the labels are " + labels());
    }
  }

  /** The labels that it can find. */
  public List<String> labels() {
    return finder.labels;
  }

  public Destinations destinations() {
    return destinations;
  }

  /** The values for each field, from those of the sources. It passes over all but text. */
  public Map<String, List<Object>> extract(Map<String, List<Object>> bySource) throws IOException {
    Map<String, Set<Found>> byField = new LinkedHashMap<>();
    for (Map.Entry<String, List<Object>> source : bySource.entrySet()) {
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
