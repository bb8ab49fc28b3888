package io.github.lucenecrf.it;

import static io.github.lucenecrf.it.OpenSearch.fill;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Two nodes of 2.19. Every index has a replica, and the first node alone manages the cluster. */
@EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "slow; -Dfull runs it")
class OpenSearch2IT extends OpenSearchChecks {
  private static final int BATCHES = 40;
  private static final int BATCH = 10 * Sample.TEXTS.size();

  @BeforeAll
  void start() throws Exception {
    while (nodes().size() < 2) {
      nodes()
          .add(
              new OpenSearchNode(
                  System.getProperty("opensearch.oldest"), System.getProperty("java.home")));
    }
    nodes()
        .get(0)
        .start(
            "node.name=first",
            "cluster.initial_cluster_manager_nodes=first",
            "discovery.seed_providers=file"); // an empty list, so it seeks no others
    startSecond();
  }

  private void startSecond() throws Exception {
    nodes()
        .get(1)
        .start(
            "node.name=second",
            "node.roles=data,ingest",
            "discovery.seed_hosts=" + nodes().get(0).address("transport"));
    client().await("", "wait_for_nodes=2");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void nothingIsLostWhenANodeIsKilledWhileIndexing() throws Exception {
    client()
        .http()
        .send(
            "PUT",
            "/_ingest/pipeline/kept",
            "{'processors': [{'crf_entities': {'field': 'text'}}]}")
        .json();
    client()
        .http()
        .send(
            "PUT",
            "/kept",
            fill(
                "{'settings': {'number_of_shards': 4, 'number_of_replicas': 1, 'default_pipeline': 'kept'}, 'mappings': {'properties': {'text': {'type': 'text', %s}}}}",
                LABELS))
        .json();
    client().await("kept", "wait_for_status=green");
    String shards = client().http().send("GET", "/_cat/shards/kept?h=prirep,node", "").body();
    assertTrue(shards.contains("p second") && shards.contains("r second"), shards);
    List<Map<String, String>> batch =
        IntStream.range(0, BATCH)
            .mapToObj(i -> Map.of("text", Sample.TEXTS.get(i % Sample.TEXTS.size())))
            .toList();
    CountDownLatch underWay = new CountDownLatch(BATCHES / 4);
    CountDownLatch killed = new CountDownLatch(1);
    FutureTask<Integer> indexing =
        new FutureTask<>(
            () -> {
              int sent = 0;
              try {
                for (int left = BATCHES; left > 0; left -= killed.getCount() == 0 ? 1 : 0) {
                  client().add("kept", BATCH * sent++, batch);
                  underWay.countDown();
                }
              } finally {
                IntStream.range(0, BATCHES).forEach(unused -> underWay.countDown());
              }
              return sent * BATCH / Sample.TEXTS.size();
            });
    new Thread(indexing).start();
    underWay.await();
    nodes().get(1).kill();
    killed.countDown();
    int copies = indexing.get();
    holdsEachSample("first", copies);
    startSecond();
    client().await("kept", "wait_for_status=green");
    client().http().post("/kept/_refresh", "").json();
    holdsEachSample("second", copies);
  }

  private void holdsEachSample(String node, int copies) throws Exception {
    String path = "kept?preference=_only_nodes:" + node;
    for (Map.Entry<String, Integer> query :
        Map.of("jordan/PER", 1, "*/PER */VERB */ORG", 2, "*/VERB", Sample.TEXTS.size())
            .entrySet()) {
      assertEquals(
          copies * query.getValue(),
          client()
              .search(
                  path, Map.of("query", OpenSearch.crf(query.getKey()), "track_total_hits", true))
              .at("/hits/total/value")
              .asInt(),
          query.getKey());
    }
    for (String facet : List.of("text.crf.ORG", "entities.ORG.keyword")) {
      assertEquals(
          Map.of("Google", copies, "Microsoft", 2 * copies, "Nike", copies, "YouTube", copies),
          client().facet(path, facet));
    }
  }
}
