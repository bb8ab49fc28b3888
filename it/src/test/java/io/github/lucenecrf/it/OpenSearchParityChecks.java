package io.github.lucenecrf.it;

import static io.github.lucenecrf.it.OpenSearch.fill;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import io.github.lucenecrf.fixture.Shared;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The same documents give the same hits and facets as in a Solr with solr-conf: through the
 * multi-field, and through the analyzers and the processor.
 */
interface OpenSearchParityChecks {
  List<String> LABEL_QUERIES =
      List.of(
          "*/PER",
          "*/PER */VERB",
          "*/ORG *{0,3} */VERB",
          "*/ADJ */NOUN NOT */LOC",
          "*/NUM */NOUN AND (*/LOC OR */ORG)",
          "*/(PER|ORG) *{1,2} */ADP");

  OpenSearch client();

  @Test
  default void hitsAndFacetsAreSolrs() throws Exception {
    Map<String, List<String>> texts =
        Map.of(
            "text",
                new ArrayList<>(PlainSearchIT.documents("text-en-wikinews/articles.txt.gz", 300)),
            "text_zh", new ArrayList<>(PlainSearchIT.documents("text-zh/general.txt.gz", 300)));
    for (String line : Files.readAllLines(Shared.path("cases/search.jsonl"))) {
      JsonNode row = Http.JSON.readTree(line);
      texts.get(row.get("field").asText()).add(row.get("text").asText());
    }
    try (SolrHome home = new SolrHome(Script.ROOT)) {
      for (String field : texts.keySet()) {
        home.addCore(field);
      }
      try (LocalSolr solr = new LocalSolr(home, 0)) {
        for (String field : texts.keySet()) {
          Http core = new Http(solr.url() + "/" + field);
          index(core, field, texts.get(field));
          compareHits(core, field);
          compareFacets(core, field);
        }
      }
    }
  }

  /** The core, the index, the pipeline and the field have one name. */
  private void index(Http core, String field, List<String> texts) throws Exception {
    boolean english = field.equals("text");
    core.add(
        IntStream.range(0, texts.size())
            .mapToObj(i -> Map.of("id", String.valueOf(i), field, texts.get(i)))
            .toList());
    client()
        .http()
        .send(
            "PUT",
            "/_ingest/pipeline/" + field,
            fill(
                "{'processors': [{'crf_entities': {'field': '%s'%s}}]}",
                field, english ? "" : ", 'model': 'zh-ner'"))
        .json();
    client()
        .create(
            field,
            "'number_of_shards': 2, 'default_pipeline': '" + field + "'",
            fill(
                "'%s': {'type': 'text', 'fields': {'crf': {'type': 'crf', 'language': '%s'}, 'marked': {%s}}}",
                field,
                english ? "en" : "zh",
                OpenSearch.ENGLISH.replace("english", english ? "english" : "chinese")));
    client().add(field, 0, texts.stream().map(text -> Map.of(field, text)).toList());
  }

  private void compareHits(Http core, String field) throws Exception {
    List<String> queries = new ArrayList<>(LABEL_QUERIES);
    queries.addAll(
        field.equals("text")
            ? List.of("say/VERB", "\"united states\"/LOC", "(win|announ*)/VERB *{0,2} */NOUN")
            : List.of("中国/LOC", "中*/PROPN", "(是|有) *{0,2} */NOUN"));
    for (String query : queries) {
      String expected = core.find("{!crf f=" + field + "}" + query);
      assertTrue(expected.contains(" "), query);
      for (String labelled : List.of(field, field + ".marked")) {
        assertEquals(expected, client().find(field, OpenSearch.crf(query, labelled)), query);
      }
    }
    assertEquals(
        core.find("{!crf f=" + field + " slop=3 inOrder=false within=document}*/LOC */PER"),
        client()
            .find(
                field,
                "{'crf': {'query': '*/LOC */PER', 'slop': 3, 'in_order': false, 'within': 'document'}}"));
  }

  private void compareFacets(Http core, String field) throws Exception {
    for (Map.Entry<String, String> facet :
        Map.of("PER", "people", "ORG", "organizations", "LOC", "locations").entrySet()) {
      String name = facet.getValue() + field.replace("text", "");
      Map<String, Integer> expected = new TreeMap<>();
      core.ask(
              "/select",
              "q=*:*",
              "facet=true",
              "facet.limit=-1",
              "json.nl=map",
              "facet.field=" + name)
          .json()
          .at("/facet_counts/facet_fields/" + name)
          .properties()
          .forEach(value -> expected.put(value.getKey(), value.getValue().asInt()));
      assertTrue(expected.size() > 20, name);
      assertEquals(expected, client().facet(field, field + ".crf." + facet.getKey()), name);
      assertEquals(
          expected, client().facet(field, "entities." + facet.getKey() + ".keyword"), name);
    }
  }
}
