package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Requests to a node. As for {@link Http#post}, a string is JSON with single quotes. */
record OpenSearch(Http http) {
  static final String ENGLISH =
      "'type': 'text', 'analyzer': 'crf_english', 'search_analyzer': 'crf_english_search'";
  static final String PAYLOADS =
      "'type': 'text', 'analyzer': 'payloads', 'search_analyzer': 'standard'";

  /** Defines the analyzer of PAYLOADS, whose tags are in payloads alone. */
  static final String PAYLOAD_ANALYSIS =
      """
      'analysis': {'tokenizer': {'words': {'type': 'crf', 'model': 'en-token-2'}},
        'filter': {'tag': {'type': 'crf_tag', 'model': ['en-pos', 'en-ner'], 'payload': 'pos', 'terms': 'standard'},
          'mark': {'type': 'crf_marker', 'layers': 'entity'}},
        'analyzer': {'payloads': {'tokenizer': 'words', 'filter': ['tag', 'lowercase', 'mark']}}}""";

  /** Puts the values in the places of each %s. */
  static String fill(String template, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Pattern.compile("%s")
        .matcher(template)
        .replaceAll(place -> Matcher.quoteReplacement(next.next().toString()));
  }

  static Map<String, Object> crf(String query, String... fields) {
    return Map.of("crf", Map.of("query", query, "fields", List.of(fields)));
  }

  Http.Reply tryCreate(String index, String settings, String properties) throws Exception {
    return http.send(
        "PUT",
        "/" + index,
        fill(
            "{'settings': {'auto_expand_replicas': '0-1'%s}, 'mappings': {'properties': {%s}}}",
            settings.isEmpty() ? "" : ", " + settings, properties));
  }

  /** With a replica wherever there is a node for one. */
  void create(String index, String settings, String properties) throws Exception {
    tryCreate(index, settings, properties).json();
    await(index, "wait_for_status=green");
  }

  void await(String index, String condition) throws Exception {
    get("/_cluster/health/" + index + "?timeout=100s&" + condition);
  }

  JsonNode get(String path) throws Exception {
    return http.send("GET", path, "").json();
  }

  /** The documents' ids count up from the first. */
  void add(String index, int first, List<? extends Map<String, ?>> documents) throws Exception {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < documents.size(); i++) {
      lines.append("{\"index\": {\"_id\": \"" + (first + i) + "\"}}\n");
      lines.append(Http.JSON.writeValueAsString(documents.get(i)) + "\n");
    }
    JsonNode reply =
        http.send(
                "POST",
                "/" + index + "/_bulk?refresh",
                "application/x-ndjson",
                lines.toString().getBytes(StandardCharsets.UTF_8))
            .json();
    assertFalse(reply.get("errors").asBoolean(), () -> reply.findValues("error").toString());
  }

  void addTexts(String index, List<String> texts) throws Exception {
    add(index, 0, texts.stream().map(text -> Map.of("text", text)).toList());
  }

  /** The path may have parameters. No shard may fail. */
  JsonNode search(String path, Object request) throws Exception {
    JsonNode reply = http.post("/" + path.replaceFirst("(\\?|$)", "/_search$1"), request).json();
    assertEquals(0, reply.at("/_shards/failed").asInt(), () -> reply.get("_shards").toString());
    return reply;
  }

  static JsonNode json(Object value) throws Exception {
    return value instanceof String text
        ? Http.JSON.readTree(text.replace('\'', '"'))
        : Http.JSON.valueToTree(value);
  }

  /** The ids of the hits, sorted and separated by spaces. */
  String find(String path, Object query) throws Exception {
    return search(path, Map.of("query", json(query), "size", 10_000, "_source", false))
        .findValuesAsText("_id")
        .stream()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  Map<String, Integer> facet(String path, String field) throws Exception {
    Map<String, Integer> counts = new TreeMap<>();
    search(path, "{'size': 0, 'aggs': {'f': {'terms': {'size': 50000, 'field': '" + field + "'}}}}")
        .at("/aggregations/f/buckets")
        .forEach(value -> counts.put(value.get("key").asText(), value.get("doc_count").asInt()));
    return counts;
  }

  /** A 400 that says this, in no other host's words. */
  static void refused(Http.Reply reply, String expected) {
    reply.fails(400, expected.replace("\"", "\\\""));
    assertFalse(
        reply.body().matches("(?s).*(Solr|SOLR|configset|crf[A-Z]|<filter|<tokenizer).*"),
        reply.body());
  }
}
