package io.github.lucenecrf.solr;

import io.github.lucenecrf.internal.extract.Extractor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.solr.schema.IndexSchema;

/** One configured processor: which fields it reads, what it finds in them, and where that goes. */
record Extraction(SourceFields sources, Predicate<String> reads, Extractor extractor) {
  /** The fields that a field's spans can go to; none if it is no source. */
  Set<String> fieldsFrom(String source) {
    return !reads.test(source)
        ? Set.of()
        : extractor.labels().stream()
            .flatMap(label -> extractor.destinations().of(source, label).stream())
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
        || extractor.labels().stream()
            .anyMatch(label -> extractor.destinations().fixed(label).equals(Optional.of(field)));
  }
}
