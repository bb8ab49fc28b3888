package io.github.lucenecrf.solr.internal.update;

import io.github.lucenecrf.internal.extract.Extractor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.CopyField;
import org.apache.solr.schema.IndexSchema;

/**
 * One configured processor: which fields it reads, what it finds in them, and where that goes.
 *
 * @param named its sources, if they are given by name
 */
public record Extraction(Set<String> named, Predicate<String> reads, Extractor extractor) {
  /** The text of each source in a document, with that which copyField will bring it. */
  Map<String, List<Object>> texts(SolrInputDocument document, IndexSchema schema) {
    Map<String, List<Object>> texts = new LinkedHashMap<>();
    for (SolrInputField field : document) {
      Collection<?> values = FieldValues.of(field.getValue());
      if (reads.test(field.getName())) {
        texts.computeIfAbsent(field.getName(), unused -> new ArrayList<>()).addAll(values);
      }
      for (CopyField copy : schema.getCopyFieldsList(field.getName())) {
        String source = copy.getDestination().getName();
        if (reads.test(source)) {
          List<Object> copied = texts.computeIfAbsent(source, unused -> new ArrayList<>());
          values.stream()
              .filter(CharSequence.class::isInstance)
              .forEach(text -> copied.add(copy.getLimitedValue(text.toString())));
        }
      }
    }
    return texts;
  }

  /** The sources that a field is, or is copied to. */
  List<String> sourcesFedBy(String field, IndexSchema schema) {
    return Stream.concat(
            Stream.of(field),
            schema.getCopyFieldsList(field).stream().map(copy -> copy.getDestination().getName()))
        .filter(reads)
        .toList();
  }

  /**
   * The fields that are its to fill in a document with these, also from sources that are absent.
   */
  Set<String> fieldsOf(Collection<String> fields, IndexSchema schema) {
    return extractor.fieldsOf(
        Stream.concat(
                fields.stream().flatMap(field -> sourcesFedBy(field, schema).stream()),
                named.isEmpty() ? schema.getFields().keySet().stream().filter(reads) : Stream.of())
            .toList());
  }
}
