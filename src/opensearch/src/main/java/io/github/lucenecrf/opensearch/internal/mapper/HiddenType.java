package io.github.lucenecrf.opensearch.internal.mapper;

import io.github.lucenecrf.internal.field.LabelledValue;
import java.time.ZoneId;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.geo.ShapeRelation;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.time.DateMathParser;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.query.QueryShardContext;

/**
 * A field in which plain queries find nothing. They do not fail either, since a pattern such as
 * text* brings them here.
 */
abstract class HiddenType extends MappedFieldType {
  HiddenType(String name, boolean hasDocValues) {
    super(name, true, false, hasDocValues, TextSearchInfo.SIMPLE_MATCH_ONLY, Map.of());
    // The percolator asks it for the positions between two values.
    setIndexAnalyzer(
        new NamedAnalyzer(
            "_keyword",
            AnalyzerScope.GLOBAL,
            Lucene.KEYWORD_ANALYZER.analyzer(),
            LabelledValue.GAP));
  }

  /**
   * A search of all fields asks each with an empty String, and leaves out those that refuse.
   * Queries give bytes.
   */
  static void keepOutOfDefaultSearch(Object value) {
    if ("".equals(value)) {
      throw new UnsupportedOperationException("this field is searched by its name alone");
    }
  }

  static Query nothing() {
    return new MatchNoDocsQuery("only the query crf searches labels");
  }

  @Override
  public Query termQuery(Object value, @Nullable QueryShardContext shard) {
    keepOutOfDefaultSearch(value);
    return nothing();
  }

  @Override
  public Query prefixQuery(
      String value, @Nullable RewriteMethod method, boolean anyCase, QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query wildcardQuery(
      String value, @Nullable RewriteMethod method, boolean anyCase, QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, @Nullable RewriteMethod method, QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntax,
      int match,
      int states,
      @Nullable RewriteMethod method,
      QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query fuzzyQuery(
      Object value, Fuzziness edits, int prefix, int most, boolean swaps, QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness edits,
      int prefix,
      int most,
      boolean swaps,
      @Nullable RewriteMethod method,
      QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query rangeQuery(
      Object lower,
      Object upper,
      boolean withLower,
      boolean withUpper,
      ShapeRelation relation,
      ZoneId zone,
      DateMathParser dates,
      QueryShardContext shard) {
    return nothing();
  }

  @Override
  public Query phrasePrefixQuery(TokenStream words, int slop, int most) {
    return nothing();
  }
}
