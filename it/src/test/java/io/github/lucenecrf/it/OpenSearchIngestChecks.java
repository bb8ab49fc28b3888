package io.github.lucenecrf.it;

import static io.github.lucenecrf.it.OpenSearch.fill;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The processor crf_entities, in a real node. */
interface OpenSearchIngestChecks {
  OpenSearch client();

  List<OpenSearchNode> nodes();

  private JsonNode simulate(String settings, String source) throws Exception {
    return client()
        .http()
        .post(
            "/_ingest/pipeline/_simulate",
            fill(
                "{'pipeline': {'processors': [{'crf_entities': {%s}}]}, 'docs': [{'_source': {%s}}]}",
                settings, source))
        .json()
        .at("/docs/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `'field': 't'`|`'t': 'Ann Lee joined IBM. Lee left.'`|'entities': {'PER': ['Ann Lee'], 'ORG': ['IBM']}
          `'field': 't', 'merge': false, 'labels': 'PER'`|`'t': 'Ann Lee joined IBM. Lee left.'`|'entities': {'PER': ['Ann Lee', 'Lee']}
          `'field': 't', 'target_field': 'a.b', 'rename': {'LOC': 'places'}`|`'t': 'We flew to Oslo.'`|'a': {'b': {'places': ['Oslo']}}
          `'field': 't', 'target_field': '{EntityType}_ss'`|`'t': [7, null, ['We flew to Oslo.'], 'We flew to Rome.']`|'LOC_ss': ['Oslo', 'Rome']
          `'field': 'c.t'`|`'c': [{'t': 'We flew to Oslo.'}, {'t': 'We flew to Rome.'}]`|'entities': {'LOC': ['Oslo', 'Rome']}
          `'field': ['c.t', 'none'], 'ignore_missing': true`|`'c.t': 'We flew to Oslo.'`|'entities': {'LOC': ['Oslo']}
          `'field': 't', 'keep_existing': true`|`'t': 'We flew to Oslo and Rome.', 'entities': {'LOC': 'Rome', 'own': 1}`|'entities': {'LOC': ['Rome', 'Oslo'], 'own': 1}
          `'field': 't'`|`'t': 'We flew to Oslo.', 'entities': {'LOC': 'Rome', 'PER': 'Ann', 'own': 1}`|'entities': {'LOC': ['Oslo'], 'own': 1}
          `'field': 't'`|`'t': 'We flew to Oslo.', 'entities': [{'PER': 'Ann', 'own': 1}]`|'entities': [{'own': 1}], 'entities.LOC': ['Oslo']
          `'pattern': '^(.*)_txt$', 'replacement': '$1_{EntityType}'`|`'a_PER': ['Ann'], 'b_txt': 7, 'b_LOC': 'Oslo', 'a_PERSON': 'Bo'`|'a_PER': [], 'b_LOC': []
          `'field': 't'`|`'t': 'We flew to Oslo.', 'entities': null`|'entities': {'LOC': ['Oslo']}
          `'field': 't'`|`'t': 'We flew to Oslo.', 'entities': []`|'entities': {'LOC': ['Oslo']}
          `'field': 'c.0.t', 'target_field': 'c.0'`|`'c': [{'t': 'We flew to Oslo.'}]`|'c': [{'t': 'We flew to Oslo.', 'LOC': ['Oslo']}]
          `'pattern': '_txt$', 'replacement': '_{EntityType}'`|`'a': {'c': [{'b_txt': 'We flew to Oslo.'}]}`|'a': {'c': [{'b_txt': 'We flew to Oslo.'}], 'c.b_LOC': ['Oslo']}
          `'field': 't', 'ignore_missing': true`|`'t': null`|``
          `'field': 't'`|`'t': ''`|``
          `'pattern': '^c.(.*)_txt$', 'replacement': '$1_{EntityType}'`|`'c': {'a_txt': 'We flew to Oslo.', 'b': 'We flew to Rome.'}`|'a_LOC': ['Oslo']
          `'field': 't', 'model': ['en-pos', 'en-chunk'], 'labels': 'NP'`|`'t': 'The old dog chased a cat.'`|'entities': {'NP': ['The old dog', 'a cat']}
          `'field': 't', 'model': 'zh-ner'`|`'t': '他在北京大学工作。'`|'entities': {'ORG': ['北京大学']}
          `'field': 't', 'model': 'de-ner'`|`'t': 'Wir fahren nach München.'`|'entities': {'LOC': ['München']}
          `'field': 't', 'min_confidence': 1`|`'t': 'Ann Lee joined IBM.'`|``
          `'field': 't', 'tokenizer': 'en-token', 'layer': 'entity'`|`'t': 'We flew to Oslo.'`|'entities': {'LOC': ['Oslo']}
          `'field': 't', 'analyzer': 'crf_chinese'`|`'t': '他在北京大学工作。'`|'entities': {'ORG': ['北京大学']}
          `'field': 't', 'analyzer': 'whitespace'`|`'t': 'We flew to Oslo today'`|'entities': {'LOC': ['Oslo']}
          """)
  default void fillsFieldsAndKeepsTheRest(String settings, String source, String added)
      throws Exception {
    ObjectNode expected = (ObjectNode) OpenSearch.json("{" + source + "}");
    expected.setAll((ObjectNode) OpenSearch.json("{" + added + "}"));
    assertEquals(
        withoutEmpty(expected), withoutEmpty(simulate(settings, source).at("/doc/_source")));
  }

  /** A label without names gets an empty list, which the next test is about. */
  private static JsonNode withoutEmpty(JsonNode value) {
    value.forEach(OpenSearchIngestChecks::withoutEmpty);
    if (value.isObject()) {
      value
          .properties()
          .removeIf(field -> field.getValue().isContainerNode() && field.getValue().isEmpty());
    }
    return value;
  }

  @Test
  default void namesFollowTheTextOnEveryPath() throws Exception {
    Http http = client().http();
    http.send(
            "PUT",
            "/_ingest/pipeline/follow",
            "{'processors': [{'crf_entities': {'field': 'text', 'ignore_missing': true}}, {'crf_entities': {'field': 'title', 'ignore_missing': true}}]}")
        .json();
    client().create("follow", "'default_pipeline': 'follow'", "");
    String old =
        "{'title': 'We flew to Oslo.', 'text': 'Angela Merkel visited Siemens in Munich.'}";
    String upsert = "{'update': {'_id': '1'}}\n{'doc_as_upsert': true, 'doc': %s}\n";
    Map<List<String>, String> edits =
        Map.of(
            List.of(
                "/_doc/1",
                "{'text': '[redacted]', 'entities': {'PER': ['Angela Merkel'], 'LOC': 'Munich'}}"),
            "{}",
            List.of("/_doc/1", "{'entities': {'PER': ['Angela Merkel']}}"),
            "{}",
            List.of("/_update/1", "{'doc': {'text': 'Barack Obama spoke.'}}"),
            "{'PER': ['Barack Obama'], 'LOC': ['Oslo']}",
            List.of("/_bulk", fill(upsert, "{'text': 'Barack Obama spoke.', 'title': ''}")),
            "{'PER': ['Barack Obama']}",
            List.of("/_bulk", fill(upsert, "{'title': '[redacted]'}")),
            "{}",
            List.of("/_bulk", fill(upsert, "{'text': null, 'title': null}")),
            "{}",
            List.of("/_bulk", fill(upsert, "{'year': 2020}")),
            "{'PER': ['Angela Merkel'], 'ORG': ['Siemens'], 'LOC': ['Munich', 'Oslo']}");
    for (Map.Entry<List<String>, String> edit : edits.entrySet()) {
      http.post("/follow/_doc/1", old).json();
      assertFalse(
          http.post("/follow" + edit.getKey().get(0), edit.getKey().get(1))
              .json()
              .path("errors")
              .asBoolean());
      assertEquals(
          OpenSearch.json(edit.getValue()),
          withoutEmpty(client().get("/follow/_doc/1").at("/_source/entities")),
          edit.getKey().toString());
    }
  }

  @Test
  default void aliasesComeFromConfig() throws Exception {
    for (OpenSearchNode node : nodes()) {
      Files.copy(
          Script.ROOT.resolve("docs/examples/aliases.txt"),
          node.home.resolve("config/aliases.txt"));
    }
    assertEquals(
        OpenSearch.json("{'PER': [], 'LOC': [], 'ORG': ['IBM']}"),
        simulate(
                "'field': 't', 'aliases': 'aliases.txt'",
                "'t': 'She joined International Business Machines.'")
            .at("/doc/_source/entities"));
  }

  @Test
  default void aDocumentThatCannotBeReadSaysWhy() throws Exception {
    assertTrue(
        simulate("'field': 't'", "'u': 'Oslo'")
            .at("/error/reason")
            .asText()
            .contains("[t] is missing"));
    assertTrue(
        simulate("'field': 't'", "'t': {'u': 1}")
            .at("/error/reason")
            .asText()
            .contains("[t] holds an object"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `'target_field': 'e'`|give [field]
          `'field': []`|give [field]
          `'field': 't', 'pattern': 'a'`|both [pattern] and [replacement]
          `'pattern': '(', 'replacement': 'a'`|'pattern' is no regular expression
          `'field': 't', 'minConfidence': 0.5`|[minConfidence]
          `'field': 't', 'min_confidence': 2`|"min_confidence": "2" must be a number from 0 to 1
          `'field': 't', 'merge': 'yes'`|"merge": "yes" must be true or false
          `'field': 't', 'model': {'a': 1}`|must be a string
          `'field': 't', 'model': 'my.crf'`|there is no file [my.crf]
          `'field': 't', 'model': 'en-pos'`|add a model such as en-ner
          `'field': 't', 'model': 'en-pos,en-chunk', 'remember_names': true`|remember_names needs a model that finds names
          `'field': 't', 'labels': ['PERSON']`|must be among [LOC, ORG, PER]
          `'field': 't', 'rename': {'PERSON': 'people'}`|the labels are [LOC, ORG, PER]
          `'field': 't', 'rename': 'people'`|must be an object
          `'field': 't', 'aliases': '../NOTICE.txt'`|outside the config folder
          `'field': 't', 'model': 'zh-ner', 'tokenizer': 'en-token-2'`|zh-ner is for Chinese
          `'field': 't', 'analyzer': 'mine'`|[analyzer] must name an analyzer
          `'field': 't', 'analyzer': 'standard', 'tokenizer': 'en-token'`|not both
          """)
  default void aWrongPipelineIsA400(String settings, String expected) throws Exception {
    OpenSearch.refused(
        client()
            .http()
            .send(
                "PUT",
                "/_ingest/pipeline/wrong",
                "{'processors': [{'crf_entities': {" + settings + "}}]}"),
        expected);
  }
}
