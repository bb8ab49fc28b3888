package io.github.lucenecrf.solr.internal.update;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.UpdateLog;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.jspecify.annotations.Nullable;

/** Fills the fields of each added document, and of all documents below it. */
public final class EntityProcessor extends UpdateRequestProcessor {

  private final Extraction own;
  private final List<Extraction> chain;
  private final Map<String, String> implied;

  /**
   * Makes the processor of one request.
   *
   * @param chain all entity processors of the chain, in order
   * @param implied by field, the operations that Solr's "atomic" processor will make of a top
   *     document's values
   */
  public EntityProcessor(
      Extraction own,
      List<Extraction> chain,
      Map<String, String> implied,
      @Nullable UpdateRequestProcessor next) {
    super(next);
    this.own = own;
    this.chain = chain;
    this.implied = implied;
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    UpdateLog log = command.getReq().getCore().getUpdateHandler().getUpdateLog();
    if (log != null
        && isAtomic(command.solrDoc, implied)
        && command.getIndexedId() != null
        && StoredDocument.otherShard(command) == null) {
      log.getLocks()
          .runWithLock(
              command.getIndexedId(),
              unused -> {
                fillAndAdd(command);
                return command;
              });
    } else {
      fillAndAdd(command);
    }
  }

  private void fillAndAdd(AddUpdateCommand command) throws IOException {
    Deque<SolrInputDocument> pending = new ArrayDeque<>(List.of(command.solrDoc));
    while (!pending.isEmpty()) {
      SolrInputDocument document = pending.remove();
      pending.addAll(FieldValues.children(document));
      Map<String, String> operations = document == command.solrDoc ? implied : Map.of();
      if (isAtomic(document, operations)) {
        new AtomicExtraction(own, command, document, operations).apply(chain);
      } else {
        fill(document, command.getReq().getSchema());
      }
    }
    super.processAdd(command);
  }

  private static boolean isAtomic(SolrInputDocument document, Map<String, String> implied) {
    return document.values().stream()
        .anyMatch(
            field ->
                FieldValues.isOperations(field.getValue()) || implied.containsKey(field.getName()));
  }

  /**
   * Of the processors that fill a field, the first replaces its values and the others add theirs.
   */
  private void fill(SolrInputDocument document, IndexSchema schema) throws IOException {
    Map<String, List<Object>> found = own.extractor().extract(own.texts(document, schema, chain));
    Set<String> replaced = own.fieldsOf(document.getFieldNames(), schema);
    replaced.removeIf(field -> !document.containsKey(field) || own.extractor().keeps(field));
    for (Extraction earlier : chain.subList(0, replaced.isEmpty() ? 0 : chain.indexOf(own))) {
      replaced.removeAll(earlier.fieldsOf(document.getFieldNames(), schema));
    }
    replaced.forEach(document::removeField);
    found.forEach(
        (field, values) ->
            document.setField(field, FieldValues.joined(document.getFieldValues(field), values)));
  }
}
