package io.github.lucenecrf.solr.internal.schema;

import io.github.lucenecrf.analysis.CrfMarkerFilterFactory;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.update.TransactionLog;
import org.apache.solr.update.UpdateLog;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Made by each of our filter factories that Solr loads, since a filter sees neither its analyzer
 * nor its core. It is a processor's factory only because Solr informs few kinds of plugin of their
 * core.
 */
public final class SchemaCheck extends UpdateRequestProcessorFactory
    implements SolrCoreAware, BiConsumer<Object, @Nullable String> {
  /** Called as a filter is made. The Schema API leaves a schema in use even if it fails to load. */
  @Override
  public void accept(Object factory, @Nullable String refusal) {
    SolrRequestInfo request = SolrRequestInfo.getRequestInfo();
    if (refusal != null) {
      throw badRequest(refusal);
    } else if (request != null && request.getReq().getCore() != null && isMarker(factory)) {
      fields(request.getReq().getSchema()).forEach(field -> checkQueries(field, factory::equals));
    }
  }

  @Override
  public void inform(SolrCore core) {
    fields(core.getLatestSchema()).forEach(field -> checkQueries(field, SchemaCheck::isMarker));
    if (!core.isReloaded() && willReplay(core.getUpdateHandler().getUpdateLog())) {
      fields(core.getLatestSchema()).forEach(SchemaCheck::tryOut);
    }
  }

  /** Solr answers any other exception of a search or an analysis request with a 500. */
  private static SolrException badRequest(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, message);
  }

  private static Stream<SchemaField> fields(IndexSchema schema) {
    return Stream.concat(
            schema.getFields().values().stream(), Stream.of(schema.getDynamicFieldPrototypes()))
        .filter(SchemaField::indexed);
  }

  /** The factory may be of another core's copy of the plugin. */
  private static boolean isMarker(Object factory) {
    return factory.getClass().getName().equals(CrfMarkerFilterFactory.class.getName());
  }

  private static void checkQueries(SchemaField field, Predicate<Object> marks) {
    if (field.getType().getQueryAnalyzer() instanceof TokenizerChain query
        && Stream.of(query.getTokenFilterFactories()).anyMatch(marks)) {
      throw badRequest(
          "the field type '"
              + field.getType().getTypeName()
              + "' has crfMarker in its query analyzer, so plain queries would take markers for synonyms; give it a query analyzer of its own, without crfMarker");
    }
  }

  /** Replay would skip each document whose analyzer cannot be made, and then forget it. */
  private static void tryOut(SchemaField field) {
    try {
      field.getType().getIndexAnalyzer().tokenStream(field.getName(), "").close();
    } catch (SolrException | IOException refusal) {
      throw badRequest(
          "the update log has documents that are not yet committed, but the field '"
              + field.getName()
              + "' cannot take any: "
              + refusal.getMessage());
    }
  }

  /** Whether one of the last two logs lacks the mark of a commit, which its length follows. */
  private static boolean willReplay(@Nullable UpdateLog log) {
    File[] logs =
        log == null
            ? null
            : new File(log.getTlogDir())
                .listFiles((folder, name) -> name.startsWith(UpdateLog.TLOG_NAME));
    return logs != null
        && Stream.of(logs).sorted(Comparator.reverseOrder()).limit(2).anyMatch(SchemaCheck::isOpen);
  }

  private static boolean isOpen(File log) {
    byte[] mark = TransactionLog.END_MESSAGE.getBytes(StandardCharsets.US_ASCII);
    long before = log.length() - mark.length - Integer.BYTES;
    try (InputStream in = Files.newInputStream(log.toPath())) {
      return before > 0
          && in.skip(before) == before
          && !Arrays.equals(mark, in.readNBytes(mark.length));
    } catch (IOException unreadable) {
      return true;
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return next;
  }
}
