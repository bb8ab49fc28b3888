package io.github.lucenecrf.solr.internal.update;

import java.security.Principal;
import java.util.List;
import org.apache.lucene.index.IndexableField;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.security.PKIAuthenticationPlugin;
import org.apache.solr.update.AddUpdateCommand;
import org.jspecify.annotations.Nullable;

/** The document that an atomic update will change. It may be on another node. */
final class StoredDocument {
  private StoredDocument() {}

  /**
   * Its text, as the update will find it; empty if there is no such document. Unless the command
   * names a version already, it is made to fail if the document has changed by then.
   */
  static SolrInputDocument read(AddUpdateCommand command, SolrInputDocument update) {
    SolrQueryRequest request = command.getReq();
    IndexSchema schema = request.getSchema();
    SolrDocument stored =
        get(command, String.valueOf(update.getFieldValue(schema.getUniqueKeyField().getName())));
    SolrInputDocument texts = new SolrInputDocument();
    for (String field : stored.getFieldNames()) {
      for (Object value : isCopy(field, schema) ? List.of() : FieldValues.of(stored.get(field))) {
        if (plain(value) instanceof CharSequence text) {
          texts.addField(field, text.toString());
        }
      }
    }
    String version = CommonParams.VERSION_FIELD;
    if (update == command.solrDoc
        && !update.containsKey(version)
        && request.getParams().get(version) == null
        && command.getVersion() == 0) {
      update.setField(version, stored.isEmpty() ? -1L : plain(stored.getFirstValue(version)));
    }
    return texts;
  }

  /** An atomic update fills such a field anew from the sources of its copyFields. */
  static boolean isCopy(String field, IndexSchema schema) {
    SchemaField known = schema.getFieldOrNull(field);
    return known != null && schema.isCopyFieldTarget(known);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    return value instanceof IndexableField field
        ? (field.numericValue() != null ? field.numericValue() : field.stringValue())
        : value;
  }

  private static SolrDocument get(AddUpdateCommand command, String id) {
    SolrCore core = command.getReq().getCore();
    ModifiableSolrParams asked =
        new ModifiableSolrParams()
            .set("id", id)
            .set(CommonParams.FL, "*", CommonParams.VERSION_FIELD);
    if (core.getCoreContainer().isZooKeeperAware()) {
      DocCollection collection =
          core.getCoreContainer()
              .getZkController()
              .getClusterState()
              .getCollection(core.getCoreDescriptor().getCollectionName());
      Slice shard =
          collection
              .getRouter()
              .getTargetSlice(
                  command.getIndexedIdStr(),
                  command.solrDoc,
                  command.getRoute(),
                  command.getReq().getParams(),
                  collection);
      asked.set(
          ShardParams.SHARDS,
          shard == null
              ? core.getCoreDescriptor().getCloudDescriptor().getShardId()
              : shard.getName());
    }
    SolrQueryResponse response = new SolrQueryResponse();
    // The node asks, since whoever may update need not be allowed to read.
    try (SolrQueryRequestBase request =
        new SolrQueryRequestBase(core, asked) {
          @Override
          public Principal getUserPrincipal() {
            return () -> PKIAuthenticationPlugin.NODE_IS_USER;
          }
        }) {
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(request, response));
      try {
        core.execute(core.getRequestHandler("/get"), request, response);
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    }
    if (response.getException() != null) {
      throw new SolrException(
          SolrException.ErrorCode.SERVER_ERROR,
          "cannot read the other sources of the document " + id,
          response.getException());
    }
    return response.getValues().get("doc") instanceof SolrDocument stored
        ? stored
        : new SolrDocument();
  }
}
