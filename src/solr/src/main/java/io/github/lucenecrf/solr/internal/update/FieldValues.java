package io.github.lucenecrf.solr.internal.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrDocumentBase;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.jspecify.annotations.Nullable;

/** Tells apart what a field of an incoming document can hold. */
final class FieldValues {
  private FieldValues() {}

  static Collection<?> of(@Nullable Object values) {
    return values instanceof Collection<?> many
        ? many
        : values instanceof Object[] array
            ? Arrays.asList(array)
            : values == null ? List.of() : List.of(values);
  }

  /** Each value once, in order. */
  static List<Object> joined(@Nullable Object first, List<Object> more) {
    Set<Object> all = new LinkedHashSet<>(of(first));
    all.addAll(more);
    return new ArrayList<>(all);
  }

  /** Whether the value is an atomic update's operations. A child document is a map too. */
  static boolean isOperations(@Nullable Object value) {
    return value instanceof Map && !(value instanceof SolrDocumentBase);
  }

  /** The operations of a field in an atomic update, given the one that a plain value stands for. */
  static Map<?, ?> operations(SolrInputField field, String plain) {
    return isOperations(field.getValue())
        ? (Map<?, ?>) field.getValue()
        : Collections.singletonMap(plain, field.getValue());
  }

  /** The documents right below one, named or not, and those that an atomic update adds. */
  static List<SolrInputDocument> children(SolrInputDocument document) {
    List<SolrInputDocument> children =
        new ArrayList<>(document.hasChildDocuments() ? document.getChildDocuments() : List.of());
    for (SolrInputField field : document) {
      for (Object values : operations(field, "set").values()) {
        for (Object value : of(values)) {
          if (value instanceof SolrInputDocument child) {
            children.add(child);
          }
        }
      }
    }
    return children;
  }
}
