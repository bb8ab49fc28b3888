package io.github.lucenecrf.opensearch;

import io.github.lucenecrf.internal.query.LabelField;
import io.github.lucenecrf.internal.query.QueryOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.opensearch.common.regex.Regex;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextFieldMapper;
import org.opensearch.index.query.QueryShardContext;

/**
 * The fields of a shard that a query names. As in OpenSearch's own text queries, one that is not
 * mapped matches nothing, and a pattern passes over those that cannot answer.
 */
final class SearchedFields {
  private SearchedFields() {}

  static List<LabelField> of(List<String> names, QueryOptions options, QueryShardContext shard)
      throws IOException {
    Map<String, LabelField> fields = new TreeMap<>();
    for (Map.Entry<String, Float> named : LabelField.boosts(names).entrySet()) {
      boolean pattern = Regex.isSimpleMatchPattern(named.getKey());
      for (String name : shard.simpleMatchToIndexNames(named.getKey())) {
        MappedFieldType type = shard.fieldMapper(name);
        if (type == null || (pattern && !isLabelledText(type))) {
          continue;
        } else if (!hasPositions(type)) {
          throw QueryOptions.lacksPositions(name);
        }
        if (!pattern || !fields.containsKey(type.name())) {
          fields.put(
              type.name(),
              options.field(
                  type.name(),
                  type.indexAnalyzer(),
                  shard.getSearchAnalyzer(type),
                  named.getValue()));
        }
      }
    }
    return List.copyOf(fields.values());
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
