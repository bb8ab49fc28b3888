package io.github.lucenecrf.solr;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.jspecify.annotations.Nullable;

/** Fills the fields of each added document, and of all documents below it. */
final class EntityProcessor extends UpdateRequestProcessor {
  private final AtomicExtraction atomic;

  /**
   * By field, the operations that Solr's "atomic" processor will make of a top document's values.
   */
  private final Map<String, String> implied;

  EntityProcessor(
      AtomicExtraction atomic, Map<String, String> implied, @Nullable UpdateRequestProcessor next) {
    super(next);
    this.atomic = atomic;
    this.implied = implied;
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    Deque<SolrInputDocument> pending = new ArrayDeque<>(List.of(command.getSolrInputDocument()));
    while (!pending.isEmpty()) {
      SolrInputDocument document = pending.remove();
      pending.addAll(FieldValues.children(document));
      Map<String, String> operations =
          document == command.getSolrInputDocument() ? implied : Map.of();
      if (document.values().stream()
          .anyMatch(
              field ->
                  FieldValues.isOperations(field.getValue())
                      || operations.containsKey(field.getName()))) {
        atomic.apply(document, operations);
      } else {
        fill(document);
      }
    }
    super.processAdd(command);
  }

  private void fill(SolrInputDocument document) throws IOException {
    Map<String, List<Object>> texts = new LinkedHashMap<>();
    for (SolrInputField field : document) {
      if (atomic.extraction().reads().test(field.getName())) {
        texts.put(field.getName(), new ArrayList<>(FieldValues.of(field.getValue())));
      }
    }
    atomic
        .extraction()
        .extractor()
        .extract(texts)
        .forEach(
            (field, values) -> {
              Set<Object> all = new LinkedHashSet<>(FieldValues.of(document.getFieldValues(field)));
              all.addAll(values);
              document.setField(field, new ArrayList<>(all));
            });
  }
}
