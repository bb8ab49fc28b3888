package io.github.lucenecrf.opensearch.internal.search;

import io.github.lucenecrf.internal.query.LabelField;
import io.github.lucenecrf.internal.query.LabelQueries;
import io.github.lucenecrf.internal.query.QueryOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.opensearch.common.regex.Regex;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextFieldMapper;
import org.opensearch.index.query.QueryShardContext;

/**
 * The fields of a shard that a query names. As in OpenSearch's own text queries, one that is not
 * mapped matches nothing. Patterns and the index's defaults pass over fields that cannot answer.
 */
final class SearchedFields {
  private SearchedFields() {}

  /** If fields have labels, but none can answer, the first one's fault is thrown. */
  static List<LabelField> of(
      List<String> given, String query, QueryOptions options, QueryShardContext shard)
      throws IOException {
    Map<String, LabelField> fields = new TreeMap<>();
    IllegalArgumentException passedOver = null;
    for (Map.Entry<String, Float> named :
        LabelField.boosts(given.isEmpty() ? shard.defaultFields() : given).entrySet()) {
      boolean optional = given.isEmpty() || Regex.isSimpleMatchPattern(named.getKey());
      for (String name : shard.simpleMatchToIndexNames(named.getKey())) {
        MappedFieldType type = shard.fieldMapper(name);
        if (type != null && !optional) {
          fields.put(type.name(), field(type, named.getValue(), options, shard));
        } else if (type != null && isLabelledText(type)) {
          try {
            LabelField field = field(type, named.getValue(), options, shard);
            LabelQueries.parse(
                query, List.of(field), options.nearness(), unused -> new MatchNoDocsQuery());
            fields.merge(type.name(), field, (first, later) -> first.boost() == 1 ? later : first);
          } catch (IllegalArgumentException fault) {
            passedOver = passedOver == null ? fault : passedOver;
          }
        }
      }
    }
    if (fields.isEmpty() && passedOver != null) {
      throw passedOver;
    }
    return List.copyOf(fields.values());
  }

  private static LabelField field(
      MappedFieldType type, float boost, QueryOptions options, QueryShardContext shard)
      throws IOException {
    if (!hasPositions(type)) {
      throw QueryOptions.lacksPositions(type.name());
    }
    return options.field(type.name(), type.indexAnalyzer(), shard.getSearchAnalyzer(type), boost);
  }

  private static boolean hasPositions(MappedFieldType type) {
    return type.isSearchable()
        && type.indexAnalyzer() != null
        && type.getTextSearchInfo().hasPositions();
  }

  private static boolean isLabelledText(MappedFieldType type) throws IOException {
    return type.typeName().equals(TextFieldMapper.CONTENT_TYPE)
        && hasPositions(type)
        && LabelField.of(type.name(), type.indexAnalyzer(), type.indexAnalyzer(), 1).hasLabels();
  }
}
