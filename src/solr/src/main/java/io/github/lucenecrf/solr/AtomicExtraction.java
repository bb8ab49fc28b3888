package io.github.lucenecrf.solr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/**
 * Keeps extracted fields true to their text through an atomic update. The stored document is out of
 * reach before the update is distributed, so an update that would need it is refused.
 *
 * @param others the other entity processors of the chain
 */
record AtomicExtraction(Extraction extraction, List<Extraction> others, IndexSchema schema) {
  /** Takes the operations that a later processor will give to fields with plain values. */
  void apply(SolrInputDocument update, Map<String, String> implied) throws IOException {
    Map<String, List<Object>> texts = new LinkedHashMap<>();
    Set<String> replacedSources = new TreeSet<>();
    for (SolrInputField source : update) {
      if (extraction.fieldsFrom(source.getName()).isEmpty()) {
        continue;
      }
      Map<?, ?> operations =
          FieldValues.operations(source, implied.getOrDefault(source.getName(), "set"));
      if (operations.containsKey("set")
          ? operations.size() > 1
          : !Set.of("add", "add-distinct").containsAll(operations.keySet())) {
        throw refusal(
            operations.keySet()
                + " on '"
                + source.getName()
                + "' leaves text that is not in the update. Use set with the whole new text, or add");
      } else if (operations.containsKey("set")) {
        replacedSources.add(source.getName());
      }
      for (Object values : operations.values()) {
        texts
            .computeIfAbsent(source.getName(), unused -> new ArrayList<>())
            .addAll(FieldValues.of(values));
      }
    }
    Map<String, List<Object>> found = extraction.extractor().extract(texts);
    Set<String> replaced = new TreeSet<>();
    replacedSources.forEach(source -> replaced.addAll(extraction.fieldsFrom(source)));
    for (String field : replaced) {
      checkAllSourcesAreSet(field, replacedSources);
      List<Object> values = found.remove(field);
      if (values != null || schema.getFieldOrNull(field) != null) {
        put(update, field, "set", values);
      }
    }
    found.forEach((field, values) -> put(update, field, "add-distinct", values));
  }

  private void checkAllSourcesAreSet(String field, Set<String> replacedSources) {
    List<String> sources = extraction.sourcesOf(field, schema);
    if (!replacedSources.containsAll(sources)) {
      throw refusal(
          "'"
              + field
              + "' is filled from all of "
              + sources
              + ". Set them all in one update, or send the whole document");
    } else if (extraction.sources().names().isEmpty()
        && !extraction.extractor().destinations().followSource()) {
      throw refusal(
          "'"
              + field
              + "' is filled from every field that a selector matches. Send the whole document");
    } else if (others.stream().anyMatch(other -> other.fills(field, schema))) {
      throw refusal("another processor fills '" + field + "' too. Send the whole document");
    }
  }

  private static void put(
      SolrInputDocument update, String field, String operation, @Nullable List<Object> values) {
    if (update.containsKey(field)) {
      throw refusal(
          "'"
              + field
              + "' is filled from text that this update changes. Leave it out of the update");
    }
    update.setField(field, new HashMap<>(Collections.singletonMap(operation, values)));
  }

  private static SolrException refusal(String reason) {
    return new SolrException(
        SolrException.ErrorCode.BAD_REQUEST,
        "This atomic update would leave extracted entities that do not match the text: "
            + reason
            + ".");
  }
}
