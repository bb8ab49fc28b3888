package io.github.lucenecrf.opensearch.internal.mapper;

import io.github.lucenecrf.internal.field.FieldNames;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.BytesRefs;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.fielddata.plain.SortedSetOrdinalsIndexFieldData;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.aggregations.support.CoreValuesSourceType;
import org.opensearch.search.lookup.SearchLookup;

/**
 * The field that says which models and settings labelled a document. Only a whole value finds
 * anything.
 */
final class VersionType extends HiddenType {
  private final LabelType labels;

  VersionType(LabelType labels) {
    super(labels.names.version(), true);
    this.labels = labels;
  }

  @Override
  public Query termQuery(Object value, @Nullable QueryShardContext shard) {
    keepOutOfDefaultSearch(value);
    String version = BytesRefs.toString(value);
    return new TermQuery(
        new Term(name(), version.equals(FieldNames.CURRENT) ? labels.labeller().version : version));
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(String index, Supplier<SearchLookup> lookup) {
    return new SortedSetOrdinalsIndexFieldData.Builder(name(), CoreValuesSourceType.BYTES);
  }

  @Override
  public ValueFetcher valueFetcher(
      QueryShardContext shard, SearchLookup lookup, @Nullable String format) {
    return FacetType.fromDocValues(this, lookup);
  }

  @Override
  public String typeName() {
    return KeywordFieldMapper.CONTENT_TYPE;
  }
}
