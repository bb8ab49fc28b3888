package io.github.lucenecrf.opensearch.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.opensearch.common.io.stream.BytesStreamOutput;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.xcontent.DeprecationHandler;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.XContentParser;

class TestLabelQueryBuilder {
  private static LabelQueryBuilder parse(String json) throws IOException {
    try (XContentParser parser =
        JsonXContent.jsonXContent.createParser(
            NamedXContentRegistry.EMPTY, DeprecationHandler.THROW_UNSUPPORTED_OPERATION, json)) {
      return LabelQueryBuilder.parse(parser);
    }
  }

  /** The request cache goes by the bytes, and an alias keeps its filter as JSON. */
  @Test
  void everyParameterCountsAndSurvivesTheWireAndJson() throws IOException {
    List<LabelQueryBuilder> queries = new ArrayList<>();
    for (String rest :
        List.of(
            "'",
            " c'",
            "', 'fields': ['t^2']",
            "', 'slop': 2",
            "', 'in_order': false",
            "', 'within': 'document'",
            "', 'boost': 2",
            "', '_name': 'n'")) {
      LabelQueryBuilder query = parse(("{'query': 'a b/PER" + rest + "}").replace('\'', '"'));
      try (BytesStreamOutput wire = new BytesStreamOutput()) {
        query.writeTo(wire);
        assertEquals(query, new LabelQueryBuilder(wire.bytes().streamInput()));
      }
      String json = query.toString();
      assertEquals(query, parse(json.substring(json.indexOf('{', 1), json.lastIndexOf('}'))));
      queries.add(query);
    }
    assertEquals(queries.size(), Set.copyOf(queries).size());
  }
}
