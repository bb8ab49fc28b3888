package io.github.lucenecrf.solr;

import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.solr.schema.IndexSchema;

/** One configured processor: which fields it reads, what it finds in them, and where that goes. */
record Extraction(
    SourceFields sources,
    Predicate<String> reads,
    SpanFinder finder,
    Destinations destinations,
    FacetValues values) {
  /** The values for each field, from those of the sources. */
  Map<String, List<Object>> extract(Map<String, List<Object>> bySource) throws IOException {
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

  /** The fields that a field's spans can go to; none if it is no source. */
  Set<String> fieldsFrom(String source) {
    return !reads.test(source)
        ? Set.of()
        : finder.labels.stream()
            .flatMap(label -> destinations.of(source, label).stream())
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The sources that fill a field, as far as the settings and the schema name them. */
  List<String> sourcesOf(String field, IndexSchema schema) {
    return (sources.names().isEmpty() ? schema.getFields().keySet() : sources.names())
        .stream().filter(source -> fieldsFrom(source).contains(field)).sorted().toList();
  }

  /** Whether any source may fill a field, dynamic ones included. */
  boolean fills(String field, IndexSchema schema) {
    return !sourcesOf(field, schema).isEmpty()
        || finder.labels.stream()
            .anyMatch(label -> destinations.fixed(label).equals(Optional.of(field)));
  }
}
