package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The data of a node that ran the manual of the release 1f3bfb3, and was killed with the document
 * "logged" in its translog alone. Never rewrite the fixture.
 */
@EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "slow; -Dfull runs it")
class OpenSearchUpgradeIT {
  @Test
  void shardsWaitForAMissingModelAndThenHaveEveryDocument() throws Exception {
    try (OpenSearchNode node =
        new OpenSearchNode(
            System.getProperty("opensearch.oldest"), System.getProperty("java.home"))) {
      Script.shell(
              node.home, "jar xf '" + Script.ROOT + "/it/fixtures/opensearch-1f3bfb3/data.zip'")
          .ok();
      failWithoutModelsAndRecover(node, "news", "german");
      OpenSearch client = node.client();
      client.add("news", 0, List.of(Map.of("text", "Michael Jordan visited Oslo.")));
      client.add("german", 0, List.of(Map.of("text", "Olaf Scholz besucht Bonn.")));
      assertEquals("0 person", client.find("news", OpenSearch.crf("jordan/PER", "text")));
      assertEquals(
          "0 logged", client.find("news", OpenSearch.crf("*/PER visit/VERB */LOC", "text")));
      assertEquals(Map.of("Jordan", 1, "Lima", 1, "Oslo", 1), client.facet("news", "entities.LOC"));
      assertEquals(
          2,
          client.find("german", OpenSearch.crf("*/PER besuchen/VERB", "text")).split(" ").length);

      // This type hides its analyzer inside another.
      client.create(
          "wrapped", "", "'text': {" + OpenSearch.ENGLISH.replace("'text'", "'completion'") + "}");
      client.add("wrapped", 0, List.of(Map.of("text", "Ann flew to Oslo.")));
      node.kill();
      failWithoutModelsAndRecover(node, "wrapped");
      assertEquals(1, node.client().get("/wrapped/_count").get("count").asInt());
    }
  }

  private static void failWithoutModelsAndRecover(OpenSearchNode node, String... indexes)
      throws Exception {
    Script.shell(node.home, "mv plugins/lucene-crf/lucene-crf-models*.jar .").ok();
    node.start("discovery.type=single-node");
    for (String index : indexes) {
      String asked = "{'index': '" + index + "', 'shard': 0, 'primary': true}";
      Sample.await(
          () ->
              node.client()
                  .http()
                  .post("/_cluster/allocation/explain", asked)
                  .body()
                  .contains("lucene-crf-models"));
      assertEquals("red", node.client().get("/_cluster/health/" + index).get("status").asText());
    }
    node.kill();

    Script.shell(node.home, "mv lucene-crf-models*.jar plugins/lucene-crf/").ok();
    node.start("discovery.type=single-node");
    node.client().await(String.join(",", indexes), "wait_for_status=yellow");
  }
}
