package io.github.lucenecrf.solr.internal.capture;

import io.github.lucenecrf.internal.capture.Captures;
import io.github.lucenecrf.internal.capture.Rows;
import io.github.lucenecrf.solr.internal.request.CopiedText;
import io.github.lucenecrf.solr.internal.request.SolrHost;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardDoc;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocListAndSet;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.SolrReturnFields;

/**
 * Answers {@code crf.capture=true}. It sends no request of its own: a shard counts when it is asked
 * for its best hits, and gives rows when it is asked for their fields.
 */
public final class CaptureComponent extends SearchComponent {
  public static final String CAPTURE = "crf.capture";

  private static final int COUNTING = ShardRequest.PURPOSE_GET_TOP_IDS;
  private static final int PAGING = ShardRequest.PURPOSE_GET_FIELDS;

  public CaptureComponent() {
    setName("crf_captures");
  }

  public static boolean isAsked(SolrParams params) {
    return params.getBool(CAPTURE, false);
  }

  private static boolean isAskedFor(int purpose, SolrParams params) {
    return isAsked(params)
        && (!isShard(params) || (params.getInt(ShardParams.SHARDS_PURPOSE, 0) & purpose) != 0);
  }

  private static boolean isShard(SolrParams params) {
    return params.getBool(ShardParams.IS_SHARD, false);
  }

  private static int limit(SolrParams params, String name, int byDefault) {
    String value = params.get(CAPTURE + "." + name, String.valueOf(byDefault)).strip();
    if (!value.matches("-1|[0-9]{1,9}")) {
      throw SolrHost.INSTANCE.refusal(
          CAPTURE
              + "."
              + name
              + " must be a whole number, or -1 for no limit, not '"
              + value
              + "'");
    }
    return value.equals("-1") ? Integer.MAX_VALUE : Integer.parseInt(value);
  }

  private static int maxValues(SolrParams params) {
    return limit(params, "limit", 100);
  }

  @Override
  public void prepare(ResponseBuilder search) {
    if (isAskedFor(COUNTING, search.req.getParams())) {
      search.setNeedDocSet(true);
    }
    if (isAskedFor(PAGING, search.req.getParams())) {
      search.setNeedDocList(true);
    }
  }

  /** The names are those of the main query, or if it has none those of the filters. */
  private static Captures captures(ResponseBuilder search) {
    BooleanQuery.Builder filters = new BooleanQuery.Builder();
    Objects.requireNonNullElse(search.getFilters(), List.<Query>of())
        .forEach(filter -> filters.add(filter, BooleanClause.Occur.MUST));
    Captures main =
        captures(search.req, Objects.requireNonNullElse(search.getQuery(), new MatchNoDocsQuery()));
    return main.names().isEmpty() ? captures(search.req, filters.build()) : main;
  }

  private static Captures captures(SolrQueryRequest request, Query query) {
    IndexSchema schema = request.getSchema();
    return new Captures(
        request.getSearcher(),
        query,
        schema.getIndexAnalyzer(),
        new CopiedText(schema),
        SolrHost.INSTANCE);
  }

  @Override
  public void process(ResponseBuilder search) throws IOException {
    SolrParams params = search.req.getParams();
    DocListAndSet hits = search.getResults();
    if (!isAskedFor(COUNTING | PAGING, params) || hits == null) {
      return;
    }
    Captures captures = captures(search);
    CaptureReport report = new CaptureReport(captures.names());
    List<String> page = new ArrayList<>();
    if (isAskedFor(PAGING, params) && hits.docList != null) {
      int[] docs = first(hits.docList.size(), hits.docList.iterator());
      Map<Integer, Rows> rows = captures.rows(docs);
      for (int doc : docs) {
        String id = id(search.req, doc);
        page.add(id);
        report.add(id, Objects.requireNonNull(rows.get(doc)));
      }
    }
    if (isAskedFor(COUNTING, params) && hits.docSet != null && !captures.names().isEmpty()) {
      int read = Math.min(hits.docSet.size(), limit(params, "maxHits", 10_000));
      QueryLimits limits = QueryLimits.getCurrentLimits();
      report.counts =
          captures.count(
              first(read, hits.docSet.iterator()),
              () -> !limits.maybeExitWithPartialResults(CAPTURE));
      report.counts.complete &= read == hits.docSet.size();
    }
    if (isShard(params)) {
      report.sendAsShard(search.rsp);
    } else {
      report.send(search.rsp, maxValues(params), page);
    }
  }

  private static int[] first(int count, DocIterator docs) {
    return IntStream.generate(docs::nextDoc).limit(count).toArray();
  }

  private static String id(SolrQueryRequest request, int doc) throws IOException {
    SchemaField key = request.getSchema().getUniqueKeyField();
    return key == null
        ? String.valueOf(doc)
        : request
            .getSchema()
            .printableUniqueKey(
                request
                    .getSearcher()
                    .getDocFetcher()
                    .solrDoc(doc, new SolrReturnFields(key.getName(), null)));
  }

  /**
   * Each stage's report replaces the last one's, since Solr 9.9 and 10 share no way to tell the
   * stage.
   */
  @Override
  public void finishStage(ResponseBuilder search) {
    if (!isAsked(search.req.getParams()) || search.finished.isEmpty()) {
      return;
    }
    CaptureReport report = new CaptureReport(captures(search).names());
    for (ShardRequest request : search.finished) {
      if ((request.purpose & (COUNTING | PAGING)) != 0) {
        for (ShardResponse shard : request.responses) {
          report.merge(shard.getException() == null ? shard.getSolrResponse().getResponse() : null);
        }
      }
    }
    List<String> page =
        Objects.requireNonNullElse(search.resultIds, Map.<Object, ShardDoc>of()).entrySet().stream()
            .sorted(Comparator.comparingInt(hit -> hit.getValue().positionInResponse))
            .map(hit -> hit.getKey().toString())
            .toList();
    report.send(search.rsp, maxValues(search.req.getParams()), page);
  }

  @Override
  public String getDescription() {
    return "The text that the named clauses of {!crf} matched";
  }
}
