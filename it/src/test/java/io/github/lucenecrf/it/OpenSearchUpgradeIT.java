package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
      client.create("beside", "", "'text': {'type': 'text', " + OpenSearchFieldChecks.LABELS + "}");
      client.add("beside", 0, List.of(Map.of("text", "Ann flew to Oslo.")));
      node.kill();
      failWithoutModelsAndRecover(node, "wrapped", "beside");
      assertEquals(Map.of("Oslo", 1), node.client().facet("beside", "text.crf.LOC"));
      assertEquals(1, node.client().get("/wrapped/_count").get("count").asInt());
    }
  }

  @Test
  void aShardWaitsForADamagedModel() throws Exception {
    try (OpenSearchNode node =
        new OpenSearchNode(
            System.getProperty("opensearch.oldest"), System.getProperty("java.home"))) {
      Path model =
          Files.copy(
              Script.ROOT.resolve("models/en/en-ner.crf"), node.home.resolve("config/my.crf"));
      byte[] whole = Files.readAllBytes(model);
      node.start("discovery.type=single-node");
      node.client()
          .create(
              "own",
              "",
              "'text': {'type': 'text', 'fields': {'crf': {'type': 'crf', 'model': 'my.crf'}}}");
      node.client().addTexts("own", List.of("Ann flew to Oslo."));
      node.kill();
      Files.write(model, Arrays.copyOf(whole, 100));
      node.start("discovery.type=single-node");
      Sample.await(
          () ->
              node.client()
                  .http()
                  .post(
                      "/_cluster/allocation/explain",
                      "{'index': 'own', 'shard': 0, 'primary': true}")
                  .body()
                  .contains("truncated"));
      Files.write(model, whole);
      Sample.await(
          () ->
              node.client().http().post("/_cluster/reroute?retry_failed", "").status() == 200
                  && node.client()
                      .get("/_cluster/health/own")
                      .get("status")
                      .asText()
                      .equals("green"));
      assertEquals(Map.of("Oslo", 1), node.client().facet("own", "text.crf.LOC"));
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
