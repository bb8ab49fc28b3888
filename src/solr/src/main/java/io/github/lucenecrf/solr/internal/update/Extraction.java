package io.github.lucenecrf.solr.internal.update;

import io.github.lucenecrf.internal.extract.Extractor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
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

/** One configured processor: which fields it reads, what it finds in them, and where that goes. */
public record Extraction(Predicate<String> reads, Extractor extractor) {
  /**
   * The text of each source in a document, with that which copyField will bring it. A copy of what
   * the chain derives is no text: the old names would come back by it.
   */
  Map<String, List<Object>> texts(
      SolrInputDocument document, IndexSchema schema, List<Extraction> chain) {
    Map<String, List<Object>> texts = new LinkedHashMap<>();
    Set<String> derived = null;
    for (SolrInputField field : document) {
      Collection<?> values = FieldValues.of(field.getValue());
      if (reads.test(field.getName())) {
        texts.computeIfAbsent(field.getName(), unused -> new ArrayList<>()).addAll(values);
      }
      for (CopyField copy : schema.getCopyFieldsList(field.getName())) {
        String source = copy.getDestination().getName();
        if (!reads.test(source)) {
          continue;
        }
        derived = derived == null ? derived(document, schema, chain) : derived;
        if (!derived.contains(field.getName())) {
          List<Object> copied = texts.computeIfAbsent(source, unused -> new ArrayList<>());
          values.stream()
              .filter(CharSequence.class::isInstance)
              .forEach(text -> copied.add(copy.getLimitedValue(text.toString())));
        }
      }
    }
    return texts;
  }

  private static Set<String> derived(
      SolrInputDocument document, IndexSchema schema, List<Extraction> chain) {
    Set<String> derived = new HashSet<>();
    chain.forEach(one -> derived.addAll(one.fieldsOf(document.getFieldNames(), schema)));
    chain.forEach(one -> derived.removeAll(one.extractor.namedSources));
    return derived;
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
        Stream.of(
                fields.stream().flatMap(field -> sourcesFedBy(field, schema).stream()),
                fields.stream().flatMap(extractor::sourcesOf).filter(reads),
                extractor.namedSources.isEmpty()
                    ? schema.getFields().keySet().stream().filter(reads)
                    : Stream.<String>of())
            .flatMap(sources -> sources)
            .toList());
  }
}
