package io.github.lucenecrf.solr.internal.highlight;

import io.github.lucenecrf.internal.match.Highlights;
import io.github.lucenecrf.internal.match.Reanalysis;
import io.github.lucenecrf.internal.query.Sequence;
import io.github.lucenecrf.solr.internal.request.RequestNotes;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.TermVectors;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.highlight.DefaultSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.DocList;
import org.jspecify.annotations.Nullable;

/** The methods original and fastVector, with their tokens from a {@link MatchAnalyzer}. */
final class ClassicLabelHighlighter extends DefaultSolrHighlighter {
  /** Takes the formatters and the like that the core's own component is configured with. */
  ClassicLabelHighlighter(SolrCore core) {
    super(core);
    init(
        core.getSolrConfig().getPluginInfos(SearchComponent.class.getName()).stream()
            .filter(component -> HighlightComponent.COMPONENT_NAME.equals(component.name))
            .flatMap(component -> component.getChildren("highlighting").stream())
            .findFirst()
            .orElse(PluginInfo.EMPTY_INFO));
  }

  @Override
  public NamedList<Object> doHighlighting(
      DocList docs, Query rest, SolrQueryRequest request, String[] fields) throws IOException {
    BooleanQuery.Builder query = new BooleanQuery.Builder().add(rest, BooleanClause.Occur.SHOULD);
    for (Sequence sequence : RequestNotes.of(request).marks().sequences) {
      query.add(new TermQuery(Highlights.standIn(sequence)), BooleanClause.Occur.SHOULD);
    }
    return super.doHighlighting(docs, query.build(), request, fields);
  }

  @Override
  protected @Nullable Object doHighlightingByHighlighter(
      SolrDocument doc,
      int docId,
      SchemaField field,
      Query query,
      TermVectors unused,
      SolrQueryRequest request)
      throws IOException {
    FieldType type =
        new TextField() {
          @Override
          public void checkSchemaField(SchemaField any) {} // it only carries the analyzer
        };
    try (Analyzer analyzer = new MatchAnalyzer(RequestNotes.of(request).marks())) {
      type.setIndexAnalyzer(analyzer);
      SchemaField marked = new SchemaField(field.getName(), type, field.getProperties(), null);
      return super.doHighlightingByHighlighter(
          doc, docId, marked, query, TermVectors.EMPTY, request);
    }
  }

  @Override
  protected @Nullable Object doHighlightingByFastVectorHighlighter(
      SolrDocument doc,
      int docId,
      SchemaField field,
      FvhContainer container,
      IndexReader unused,
      SolrQueryRequest request)
      throws IOException {
    List<String> values =
        getFieldValues(doc, field.getName(), Integer.MAX_VALUE, Integer.MAX_VALUE, request);
    Fields vectors;
    try (Analyzer analyzer = new MatchAnalyzer(RequestNotes.of(request).marks())) {
      vectors = Reanalysis.of(analyzer, field.getName(), values).termVectors().get(0);
    }
    IndexReader reader =
        new FilterLeafReader(request.getSearcher().getSlowAtomicReader()) {
          @Override
          public TermVectors termVectors() {
            return new TermVectors() {
              @Override
              public Fields get(int any) {
                return vectors;
              }
            };
          }

          @Override
          public @Nullable CacheHelper getCoreCacheHelper() {
            return null;
          }

          @Override
          public @Nullable CacheHelper getReaderCacheHelper() {
            return null;
          }
        };
    return super.doHighlightingByFastVectorHighlighter(
        doc, docId, field, container, reader, request);
  }
}
