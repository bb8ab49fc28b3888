package io.github.lucenecrf.solr.internal.update;

import java.io.IOException;
import java.security.Principal;
import java.util.Objects;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.RealTimeGetComponent;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.security.PKIAuthenticationPlugin;
import org.apache.solr.update.AddUpdateCommand;
import org.jspecify.annotations.Nullable;

/**
 * The document that an atomic update will change, which must not change between our reading and
 * Solr's. The core that decides its versions holds its lock. Any other names the version it read.
 */
final class StoredDocument {
  private StoredDocument() {}

  /** The shard that Solr will pass the command to, or null if this core decides on it. */
  static @Nullable String otherShard(AddUpdateCommand command) {
    SolrCore core = command.getReq().getCore();
    CloudDescriptor own = core.getCoreDescriptor().getCloudDescriptor();
    if (own == null) {
      return null;
    }
    DocCollection collection =
        core.getCoreContainer()
            .getZkController()
            .getClusterState()
            .getCollection(own.getCollectionName());
    Slice shard =
        collection
            .getRouter()
            .getTargetSlice(
                command.getIndexedIdStr(),
                command.solrDoc,
                command.getRoute(),
                command.getReq().getParams(),
                collection);
    String name = shard == null ? own.getShardId() : shard.getName();
    return own.isLeader() && name.equals(own.getShardId()) ? null : name;
  }

  /** Reads the command's document or a child of it; empty if there is none. */
  static SolrInputDocument read(AddUpdateCommand command, String id) throws IOException {
    SolrQueryRequest request = command.getReq();
    IndexSchema schema = request.getSchema();
    String shard = otherShard(command);
    if (shard == null) {
      return Objects.requireNonNullElseGet(
          RealTimeGetComponent.getInputDocument(
              request.getCore(),
              schema.indexableUniqueKey(id),
              command.getIndexedId(),
              null,
              null,
              RealTimeGetComponent.Resolution.DOC),
          SolrInputDocument::new);
    }
    SolrInputDocument stored = new SolrInputDocument();
    get(command, shard, id).forEach(stored::setField);
    String version = CommonParams.VERSION_FIELD;
    // Where conflicts are passed over, one with a version of ours would drop the update in silence.
    if (!command.solrDoc.containsKey(version)
        && request.getParams().get(version) == null
        && command.getVersion() == 0
        && request.getParams().getBool(CommonParams.FAIL_ON_VERSION_CONFLICTS, true)
        && (!stored.isEmpty() || id.equals(command.getIndexedIdStr()))) {
      command.solrDoc.setField(version, stored.isEmpty() ? -1L : stored.getFieldValue(version));
    }
    stored.keySet().removeIf(field -> isCopy(field, schema));
    return stored;
  }

  /** An atomic update fills such a field anew from the sources of its copyFields. */
  static boolean isCopy(String field, IndexSchema schema) {
    SchemaField known = schema.getFieldOrNull(field);
    return known != null && schema.isCopyFieldTarget(known);
  }

  private static SolrDocument get(AddUpdateCommand command, String shard, String id) {
    SolrCore core = command.getReq().getCore();
    // Without its root as the route, a child comes as it was last committed.
    ModifiableSolrParams asked =
        new ModifiableSolrParams()
            .set("id", id)
            .set(CommonParams.FL, "*", CommonParams.VERSION_FIELD)
            .set(ShardParams.SHARDS, shard)
            .set(ShardParams._ROUTE_, command.getIndexedIdStr())
            .set("shortCircuit", false);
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
