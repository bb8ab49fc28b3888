package io.github.lucenecrf.solr.internal.update;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.AtomicUpdateDocumentMerger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one processor's fields true to their text through an atomic update.
 *
 * @param update the command's document, or a child in it
 * @param implied the operations that a later processor will give to fields with plain values
 */
record AtomicExtraction(
    Extraction own,
    AddUpdateCommand command,
    SolrInputDocument update,
    Map<String, String> implied) {
  /** An operation that an entity processor gave, and that later ones add to. */
  @SuppressWarnings("serial")
  private static final class Derived extends HashMap<String, @Nullable List<Object>> {}

  void apply(List<Extraction> chain) throws IOException {
    IndexSchema schema = command.getReq().getSchema();
    String key = schema.getUniqueKeyField().getName();
    SolrInputDocument edits = new SolrInputDocument(); // of the fields that any source depends on
    Set<String> affected = new TreeSet<>();
    Set<Object> operations = new HashSet<>();
    for (SolrInputField field : update) {
      Set<String> fed = new TreeSet<>();
      chain.forEach(
          one -> fed.addAll(one.extractor().fieldsFrom(one.sourcesFedBy(field.getName(), schema))));
      if (!fed.isEmpty()
          && !field.getName().equals(key)
          && !(field.getValue() instanceof Derived)) {
        edits.setField(field.getName(), operations(field));
        operations.addAll(operations(field).keySet());
        affected.addAll(fed);
      }
    }
    // Added text makes no value untrue, so it needs nothing else.
    boolean adds =
        Set.of("add", "add-distinct").containsAll(operations)
            && affected.stream()
                .allMatch(
                    field ->
                        !update.containsKey(field)
                            || (update.getFieldValue(field) instanceof Derived given
                                && !given.containsKey("set")));
    affected.retainAll(own.fieldsOf(edits.getFieldNames(), schema));
    if (affected.isEmpty()) {
      return;
    }
    SolrInputDocument edited =
        adds || (operations.equals(Set.of("set")) && hasAllSources(edits, affected, schema))
            ? new SolrInputDocument()
            : StoredDocument.read(command, String.valueOf(update.getFieldValue(key)));
    edits.setField(key, update.getFieldValue(key));
    edited.setField(key, update.getFieldValue(key));
    edited = new AtomicUpdateDocumentMerger(command.getReq()).merge(edits, edited);
    Map<String, List<Object>> found = own.extractor().extract(own.texts(edited, schema, chain));
    for (String field : affected) {
      if (found.containsKey(field) || (!adds && schema.getFieldOrNull(field) != null)) {
        put(field, adds ? "add-distinct" : "set", found.getOrDefault(field, List.of()));
      }
    }
  }

  private Map<?, ?> operations(SolrInputField field) {
    return FieldValues.operations(field, implied.getOrDefault(field.getName(), "set"));
  }

  /** Whether the edits are known to hold all text that these fields are filled from. */
  private boolean hasAllSources(SolrInputDocument edits, Set<String> fields, IndexSchema schema) {
    return (!own.extractor().namedSources.isEmpty() || own.extractor().destinations.followSource())
        && Stream.concat(
                own.extractor().namedSources.stream(),
                edits.keySet().stream().flatMap(field -> own.sourcesFedBy(field, schema).stream()))
            .filter(
                source ->
                    !Collections.disjoint(fields, own.extractor().fieldsFrom(List.of(source))))
            .allMatch(
                source -> edits.containsKey(source) && !StoredDocument.isCopy(source, schema));
  }

  private void put(String field, String operation, List<Object> values) {
    SolrInputField sent = update.getField(field);
    Map<?, ?> earlier = sent == null ? Map.of() : operations(sent);
    if (!(earlier instanceof Derived || Set.of("set").containsAll(earlier.keySet()))) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "'"
              + field
              + "' is filled from text that this update changes. Leave it out of the update.");
    }
    List<Object> all =
        FieldValues.joined(
            earlier instanceof Derived || own.extractor().keeps(field)
                ? earlier.get(operation)
                : null,
            values);
    Derived derived = new Derived();
    derived.put(operation, all.isEmpty() ? null : all);
    update.setField(field, derived);
  }
}
