package io.github.lucenecrf.it;

import static io.github.lucenecrf.it.OpenSearch.crf;
import static io.github.lucenecrf.it.OpenSearch.fill;
import static io.github.lucenecrf.it.OpenSearch.json;
import static io.github.lucenecrf.it.OpenSearch.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The multi-field crf, in a real node. */
interface OpenSearchFieldChecks {
  String LABELS = "'fields': {'crf': {'type': 'crf', 'language': 'en'}}";

  OpenSearch client();

  List<OpenSearchNode> nodes();

  @Test
  default void theFieldAnswersAsItsTwinDoes() throws Exception {
    List<String> texts =
        Stream.concat(Sample.TEXTS.stream(), Stream.of("The current conference ended.", "Nike"))
            .toList();
    for (String index : List.of("ours", "twin")) {
      client()
          .create(
              index,
              "",
              "'text': {'type': 'text', 'analyzer': 'english'"
                  + (index.equals("ours") ? ", " + LABELS : "")
                  + "}");
      client().addTexts(index, texts);
    }
    for (String query :
        List.of(
            "{'match': {'text': 'jordan microsoft book'}}",
            "{'query_string': {'query': 'Nike OR Microsoft'}}",
            "{'simple_query_string': {'query': 'Jordan conf*'}}",
            "{'multi_match': {'query': 'Nike'}}",
            "{'multi_match': {'query': 'current room', 'fields': ['text*']}}",
            "{'multi_match': {'query': 'read the bo', 'type': 'phrase_prefix', 'fields': ['text*']}}",
            "{'query_string': {'query': '*fer* OR *tenc* OR /.*tity.*/ OR rom~1', 'fields': ['text*']}}",
            "{'more_like_this': {'fields': ['text'], 'like': [{'_id': '0'}], 'min_term_freq': 1, 'min_doc_freq': 1}}")) {
      String request = "{'query': " + query + ", 'highlight': {'fields': {'*': {}}}}";
      JsonNode twin = client().search("twin", request).get("hits");
      assertTrue(twin.get("hits").size() > 0, query);
      assertEquals(
          twin.toString().replace("twin", "ours"),
          client().search("ours", request).get("hits").toString(),
          query);
    }
    assertEquals(
        json("['Nike']"),
        client()
            .search("ours", "{'query': {'ids': {'values': '8'}}, 'docvalue_fields': ['text.*']}")
            .at("/hits/hits/0/fields/text.crf.ORG"));
    assertEquals("0 8", client().find("ours", "{'match_phrase': {'text.crf.ORG': 'Nike'}}"));
    assertEquals(
        json("['keyword']"),
        json(
            List.of(
                client()
                    .get("/ours/_field_caps?fields=*")
                    .at("/fields/text.crf.PER")
                    .fieldNames()
                    .next())));
    assertEquals(
        json("{" + LABELS + "}").get("fields"),
        client().get("/ours/_mapping").at("/ours/mappings/properties/text/fields"));
    client().http().post("/ours/_close", "").json();
    client().http().post("/ours/_open", "").json();
    client().await("ours", "wait_for_status=green");
    assertEquals("0", client().find("ours", crf("*/PER join/VERB nike in", "text.crf")));
  }

  @Test
  default void facetsFollowPartialUpdatesInBulk() throws Exception {
    String shared =
        "{'type': 'text', 'fields': {'crf': {'type': 'crf', 'language': 'en', 'facets': 'LOC:places'}}}";
    client()
        .create(
            "partial", "", fill("'places': {'type': 'keyword'}, 'a': %s, 'b': %s", shared, shared));
    client()
        .add(
            "partial",
            0,
            List.of(
                Map.of(
                    "a",
                    "We flew to Oslo.",
                    "b",
                    List.of("We flew to Rome.", "We flew to Oslo."))));
    assertEquals(Map.of("Oslo", 1, "Rome", 1), client().facet("partial", "places"));
    for (Map.Entry<String, Set<String>> update :
        List.of(
            Map.entry("{'doc': {'b': 'We flew to Lima.'}}", Set.of("Oslo", "Lima")),
            Map.entry(
                "{'doc': {'a': 'We flew to Paris.'}, 'doc_as_upsert': true}",
                Set.of("Paris", "Lima")),
            Map.entry("{'doc': {'a': null}}", Set.of("Lima")))) {
      assertFalse(
          client()
              .http()
              .post("/partial/_bulk?refresh", "{'update': {'_id': '0'}}\n" + update.getKey() + "\n")
              .json()
              .get("errors")
              .asBoolean());
      assertEquals(update.getValue(), client().facet("partial", "places").keySet());
    }
  }

  @Test
  default void aLiveFieldIsFilledAndItsSettingsChange() throws Exception {
    client().create("live", "", "'text': {'type': 'text'}");
    client().addTexts("live", List.of("We flew to Oslo.", "Nokia paid $16 billion."));
    client()
        .http()
        .send("PUT", "/live/_mapping", "{'properties': {'text': {'type': 'text', " + LABELS + "}}}")
        .json();
    String current = "{'term': {'text.crf.version': '_current_'}}";
    String refill = "{'doc': {}, 'detect_noop': false}";
    client().http().post("/live/_update/0?refresh", refill).json();
    assertEquals("0", client().find("live", current));
    client()
        .http()
        .send(
            "PUT",
            "/live/_mapping",
            "{'properties': {'text': {'type': 'text', "
                + LABELS.replace("'en'", "'en', 'model': ['en-value'], 'facets': ['LOC', 'MONEY']")
                + "}}}")
        .json();
    assertEquals("", client().find("live", current));
    assertEquals("0", client().find("live", "{'exists': {'field': 'text.crf'}}"));
    client().http().post("/live/_update/1?refresh", refill).json();
    assertEquals("1", client().find("live", current));
    assertEquals(2, client().facet("live", "text.crf.version").size());
    assertEquals(Map.of("$16 billion", 1), client().facet("live", "text.crf.MONEY"));
    assertEquals("0 1", client().find("live", crf("*/LOC OR */MONEY")));
  }

  @Test
  default void theFirstDocumentOfATemplateCopiesAndNestedObjectsAreLabelled() throws Exception {
    client()
        .http()
        .send(
            "PUT",
            "/shapes",
            fill(
                """
        {'settings': {'number_of_replicas': 0, 'analysis.analyzer.html': {'tokenizer': 'standard', 'char_filter': 'html_strip'}},
         'mappings': {'dynamic_templates': [{'t': {'match': '*_en', 'mapping': {'type': 'text', 'analyzer': 'html', %s}}}],
          'properties': {'title': {'type': 'keyword', 'copy_to': 'all'}, 'all': {'type': 'text', 'store': true, %s}, 'alias': {'type': 'alias', 'path': 'all'},
            'kids': {'type': 'nested', 'properties': {'text': {'type': 'text', %s}}}}}}""",
                LABELS, LABELS, LABELS))
        .json();
    client()
        .add(
            "shapes",
            0,
            List.of(
                Map.of(
                    "a_en",
                    List.of(
                        "Yesterday Cook said so.",
                        "<p title=Paris>We met Tim <b>Cook</b> in Oslo.</p>"),
                    "title",
                    "We flew to Lima.",
                    "kids",
                    List.of(
                        Map.of("text", "We flew to Rome."),
                        Map.of("text", "Angela Merkel spoke.")))));
    assertEquals(Map.of("Tim Cook", 1), client().facet("shapes", "a_en.crf.PER"));
    assertEquals(Map.of("Oslo", 1), client().facet("shapes", "a_en.crf.LOC"));
    assertEquals("0", client().find("shapes", crf("lima/LOC", "alias")));
    String request =
        "{'query': {'bool': {'must': [{'crf': {'query': '*/LOC'}}, {'nested': {'path': 'kids', 'query': {'crf': {'query': '*/PER', 'fields': 'kids.text'}}, 'inner_hits': {'highlight': {'fields': {'kids.text': {}}}}}}]}}, 'highlight': {'fields': {'*': {}}}}";
    JsonNode hit = client().search("shapes", request).at("/hits/hits/0");
    assertEquals(
        "<em>Angela Merkel</em> spoke.",
        hit.at("/inner_hits/kids/hits/hits/0/highlight/kids.text/0").asText());
    assertEquals("We flew to <em>Lima</em>.", hit.at("/highlight/all/0").asText());
    assertTrue(
        hit.at("/highlight/a_en/0").asText().contains("<b>Cook</b> in <em>Oslo</em>"),
        hit.toString());
  }

  @Test
  default void everyHighlighterMarksTheMatchedWordsOfTheUsersField() throws Exception {
    String english = "'type': 'text', 'analyzer': 'english', " + LABELS;
    client()
        .create(
            "lit",
            "",
            fill(
                "'a': {%s}, 'b': {%s, 'index_options': 'offsets'}, 'c': {%s, 'term_vector': 'with_positions_offsets'}, 'd': {%s}, 'e': {%s}",
                english, english, english, english, english));
    List<String> values =
        List.of(
            "",
            "Michael Jordan flew to Jordan.",
            "Tim Cook of Apple will book a room, and read the book.");
    client()
        .add(
            "lit",
            0,
            List.of(
                Map.of("a", values, "b", values, "c", values, "d", "It is.", "e", values.get(1))));
    String label = "{'crf': {'query': 'jordan/LOC OR */PER of */ORG OR boo*/VERB', 'fields': '@'}}";
    for (String kind : List.of("a unified", "a plain", "b unified", "c unified", "c fvh")) {
      String[] field = kind.split(" ", -1);
      for (String wrapper : List.of("%s", "{'function_score': {'query': %s, 'weight': 2}}")) {
        String query =
            fill(
                wrapper,
                "{'bool': {'must': ["
                    + label
                    + ", {'match_phrase': {'@': 'michael jordan'}}, {'match': {'@': 'rooms'}}]}}");
        assertEquals(
            json(
                "['<em>Michael</em> <em>Jordan</em> flew to <em>Jordan</em>.', '<em>Tim Cook</em> <em>of</em> <em>Apple</em> will <em>book</em> a <em>room</em>, and read the book.']"),
            marks(field[0], query, "'type': '" + field[1] + "'"),
            kind + wrapper);
      }
    }
    assertEquals(
        json("['<em>It</em> is.']"), marks("d", "{'crf': {'query': '*/PRON', 'fields': '@'}}", ""));
    assertEquals(
        json("['<em>It</em> is.']"),
        marks(
            "d",
            "{'match_all': {}}",
            "'highlight_query': {'crf': {'query': '*/PRON', 'fields': '@'}}"));
    String places = "{'crf': {'query': '*/(LOC|ORG)', 'fields': '@'}}";
    JsonNode first = json("['Michael Jordan flew to <em>Jordan</em>.']");
    assertEquals(first, marks("a", places, "'max_analyzer_offset': 30"));
    assertEquals(
        first,
        marks(
            "c",
            "{'crf': {'query': '*/LOC', 'fields': '@'}}",
            "'type': 'fvh', 'boundary_scanner': 'chars'"));
    assertEquals(
        "<em>Michael</em> Jordan <em>flew</em> to <em>Jordan</em>.",
        marks(
                "e",
                "{'bool': {'must': [{'function_score': {'query': {'match': {'@': 'flew'}}, 'weight': 2}}, {'span_first': {'match': {'span_term': {'@': 'michael'}}, 'end': 1}}], 'filter': "
                    + places
                    + "}}",
                "")
            .get(0)
            .asText());
    assertTrue(marks("b", "{'crf': {'query': '*/LOC', 'fields': 'a'}}", "").isMissingNode());
    assertEquals(
        json("['Michael Jordan flew to <em>Jordan</em>.']"),
        marks("b", "{'crf': {'query': '*/LOC', 'fields': 'a'}}", "'require_field_match': false"));
  }

  private JsonNode marks(String field, String query, String options) throws Exception {
    return client()
        .search(
            "lit",
            ("{'query': " + query + ", 'highlight': {'fields': {'@': {" + options + "}}}}")
                .replace("@", field))
        .at("/hits/hits/0/highlight/" + field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'language': 'xx'|there is no language 'xx'
      'language': 'fr'|lucene-crf-models-fr.jar
      'language': 'en', 'model': 'absent.crf'|there is no file [absent.crf]
      'language': 'en', 'aliases': '../bin/opensearch'|outside the config folder
      'language': 'en', 'labelQueries': false|[labelQueries]; the names are in snake_case
          'language': 'en', 'models': 'en-value'|it takes language, model, tokenizer, tokenizer_dictionary
      'language': 'en', 'label_queries': false, 'facets': []|"label_queries": "false" leaves nothing
      'language': 'en', 'facets': 'PERSON'|facets names [PERSON]
          'language': 'en', 'model': 'zh-ner'|zh-ner is for Chinese
          'language': 'en', 'model': 'opensearch.yml'|opensearch.yml
          'language': 'en', 'facets': 'PER:people'|sends a facet to [people]
      'language': 'en', 'facets': 'PER:text'|sends a facet to [text]
      """)
  default void aWrongMappingIsRefused(String settings, String expected) throws Exception {
    Http.Reply reply =
        client()
            .tryCreate(
                "unmapped",
                "",
                "'text': {'type': 'text', 'fields': {'crf': {'type': 'crf', " + settings + "}}}");
    reply.fails(400, expected.replace("\"", "\\\""));
  }

  @Test
  default void aFileThatGoesAwayIsRefusedForANewIndexAndSparesAnOpenOne() throws Exception {
    String mapping =
        "'text': {'type': 'text', "
            + LABELS.replace("'en'", "'en', 'user_dictionary': 'brief.txt'")
            + "}";
    for (OpenSearchNode node : nodes()) {
      Files.writeString(node.home.resolve("config/brief.txt"), "Blue Heron\tLOC\n");
    }
    client().create("brief", "", mapping);
    for (OpenSearchNode node : nodes()) {
      Files.delete(node.home.resolve("config/brief.txt"));
    }
    refused(client().tryCreate("briefer", "", mapping), "there is no file [brief.txt]");
    client().add("brief", 0, List.of(Map.of("text", "We saw Blue Heron.", "more", 1)));
    assertEquals(Map.of("Blue Heron", 1), client().facet("brief", "text.crf.LOC"));
    client().http().send("DELETE", "/brief", "").json();
  }

  @Test
  default void aFacetThatTheIndexIsSortedByStays() throws Exception {
    client()
        .create(
            "sorted", "'sort.field': 'text.crf.PER'", "'text': {'type': 'text', " + LABELS + "}");
    refused(
        client()
            .http()
            .send(
                "PUT",
                "/sorted/_mapping",
                "{'properties': {'text': {'type': 'text', "
                    + LABELS.replace("'en'", "'en', 'facets': 'ORG'")
                    + "}}}"),
        "sorted by [text.crf.PER]");
  }

  @Test
  default void whatCannotAnswerSaysWhy() throws Exception {
    refused(
        client().tryCreate("unmapped", "", "'text': {'type': 'crf', 'language': 'en'}"),
        "is for a multi-field");
    client()
        .create(
            "faulty",
            "",
            "'a': {'type': 'text', "
                + LABELS.replace("'en'", "'en', 'label_queries': false")
                + "}");
    refused(
        client().http().post("/faulty/_search", Map.of("query", crf("*/PER", "a"))),
        "has facets alone");
    client().http().post("/faulty/_doc", "{'a.crf.PER': 'Ann'}").fails(400, "a");
    client().http().send("DELETE", "/faulty", "").json();
  }
}
