package io.github.lucenecrf.opensearch.internal.mapper;

import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.DocValueFetcher;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.DocValueFormat;
import org.opensearch.search.lookup.SearchLookup;

/** A facet: a keyword that is in no source, and that a search of all fields passes over. */
final class FacetType extends KeywordFieldMapper.KeywordFieldType {
  FacetType(String name) {
    super(name);
  }

  static ValueFetcher fromDocValues(MappedFieldType field, @Nullable SearchLookup lookup) {
    // A highlighter gives no lookup.
    return lookup == null
        ? source -> List.of()
        : new DocValueFetcher(DocValueFormat.RAW, lookup.doc().getForField(field));
  }

  @Override
  public ValueFetcher valueFetcher(
      QueryShardContext shard, @Nullable SearchLookup lookup, @Nullable String format) {
    return fromDocValues(this, lookup);
  }

  @Override
  public Query termQuery(Object value, @Nullable QueryShardContext shard) {
    HiddenType.keepOutOfDefaultSearch(value);
    return super.termQuery(value, shard);
  }

  /** A keyword refuses this, which would fail a multi_match on text* that worked before. */
  @Override
  public Query phrasePrefixQuery(TokenStream words, int slop, int most) {
    return HiddenType.nothing();
  }
}
