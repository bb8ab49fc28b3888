package io.github.lucenecrf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;

/** Indexing over HTTP. One client sends the same documents to each kind of field in turn. */
final class ServerSuite {
  private static final int ROUNDS = 11;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Starts a node with the 2.19 ZIP in the working folder, given the project's. */
  private static final String OPENSEARCH =
      """
      set -e
      zip=$(ls "$0"/src/opensearch/target/lucene-crf-opensearch-2.19.*.zip | tail -1)
      version=${zip##*-}
      "$0/it/opensearch-node" unpack "${version%.zip}" .
      bin/opensearch-plugin install --silent "file:$zip"
      exec "$0/it/opensearch-node" run . discovery.type=single-node >/dev/null""";

  /** A request that indexes all documents, and makes them durable and searchable. */
  private record Update(String url, String body) {}

  private ServerSuite() {}

  static void run(Folders folders, Pattern only) throws IOException, InterruptedException {
    List<String> documents = RunningText.documents(folders);
    Table.head("Server | Field | Documents/s | To its plain field");
    if (only.matcher("Solr").find()) {
      solr(documents);
    }
    if (only.matcher("OpenSearch").find()) {
      openSearch(documents);
    }
  }

  private static void solr(List<String> documents) throws IOException, InterruptedException {
    Process demo =
        new ProcessBuilder(Folders.project().resolve("bin/demo").toString(), "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String core =
          demo.inputReader(UTF_8)
              .lines()
              .filter(line -> line.contains("Solr is at "))
              .findFirst()
              .orElseThrow(() -> new IOException("Solr did not start"))
              .replaceAll(".*Solr is at (\\S+).*", "$1");
      send(
          "POST",
          core + "/schema",
          """
    {"add-field-type": [
      {"name": "plain", "class": "solr.TextField", "analyzer": {"tokenizer": {"name": "standard"}, "filters": [{"name": "lowercase"}]}},
      {"name": "pos", "class": "solr.TextField", "analyzer": {"tokenizer": {"name": "crf", "model": "en-token"},
        "filters": [{"name": "crfTag", "model": "en-pos", "payload": "pos", "terms": "standard"}, {"name": "lowercase"}]}}],
     "add-field": [{"name": "plain", "type": "plain"}, {"name": "pos", "type": "pos"}]}""");
      Map<String, Update> updates = new LinkedHashMap<>();
      for (String row :
          List.of(
              "plain Plain",
              "pos POS payloads",
              "text_en `text` alone",
              "text `text` with facets")) {
        String[] field = row.split(" ", 2);
        updates.put(
            field[1],
            new Update(
                core + "/update?commit=true",
                JSON.writeValueAsString(
                    IntStream.range(0, documents.size())
                        .mapToObj(i -> Map.of("id", String.valueOf(i), field[0], documents.get(i)))
                        .toList())));
      }
      measure("Solr", updates, documents.size());
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  private static void openSearch(List<String> documents) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("lucene-crf-opensearch");
    ProcessBuilder script =
        new ProcessBuilder("bash", "-c", OPENSEARCH, Folders.project().toString())
            .directory(home.toFile())
            .inheritIO();
    script.environment().put("OPENSEARCH_JAVA_HOME", System.getProperty("java.home"));
    Process node = script.start();
    try {
      Path ports = home.resolve("logs/http.ports");
      while (!Files.exists(ports)) {
        if (node.waitFor(200, TimeUnit.MILLISECONDS)) {
          throw new IOException("OpenSearch did not start; see the lines above");
        }
      }
      String url = "http://" + Files.readString(ports).strip();
      send(
          "PUT",
          url + "/_ingest/pipeline/entities",
          "{\"processors\": [{\"crf_entities\": {\"field\": \"text\"}}]}");
      send(
          "PUT",
          url + "/bench",
          """
    {"settings": {"number_of_replicas": 0, "refresh_interval": -1, "analysis": {
       "tokenizer": {"words": {"type": "crf", "model": "en-token"}},
       "filter": {"pos": {"type": "crf_tag", "model": "en-pos", "payload": "pos", "terms": "standard"}},
       "analyzer": {"pos": {"tokenizer": "words", "filter": ["pos", "lowercase"]}}}},
     "mappings": {"dynamic_templates": [{"facets": {"path_match": "entities.*", "mapping": {"type": "keyword"}}}],
       "properties": {"plain": {"type": "text"}, "pos": {"type": "text", "analyzer": "pos"},
         "text": {"type": "text", "analyzer": "crf_english", "search_analyzer": "crf_english_search", "index_options": "offsets"}}}}""");
      String bulk = url + "/bench/_bulk?refresh&filter_path=items.*.error";
      Map<String, Update> updates = new LinkedHashMap<>();
      updates.put("Plain", new Update(bulk, lines("plain", documents)));
      updates.put("POS payloads", new Update(bulk, lines("pos", documents)));
      updates.put("`crf_english` alone", new Update(bulk, lines("text", documents)));
      updates.put(
          "`crf_english` with facets",
          new Update(bulk + "&pipeline=entities", lines("text", documents)));
      measure("OpenSearch", updates, documents.size());
    } finally {
      node.destroy();
      node.waitFor();
      IOUtils.rm(home);
    }
  }

  private static String lines(String field, List<String> documents) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < documents.size(); i++) {
      lines.append("{\"index\": {\"_id\": \"" + i + "\"}}\n");
      lines.append(JSON.writeValueAsString(Map.of(field, documents.get(i)))).append('\n');
    }
    return lines.toString();
  }

  /** The first update is the plain one. A ratio is the median of those within a round. */
  private static void measure(String server, Map<String, Update> updates, int documents)
      throws IOException, InterruptedException {
    List<List<Double>> rounds = new ArrayList<>(); // [rounds][updates], in documents a second
    for (int round = 0; round < 2 * ROUNDS; round++) {
      rounds.add(new ArrayList<>());
      for (Update update : updates.values()) {
        long start = System.nanoTime();
        send("POST", update.url, update.body);
        rounds.get(round).add(documents * 1e9 / (double) (System.nanoTime() - start));
      }
    }
    List<List<Double>> warm = rounds.subList(ROUNDS, rounds.size());
    List<String> names = List.copyOf(updates.keySet());
    for (String name : names) {
      int at = names.indexOf(name);
      Table.row(
          "%s | %s | %,.0f | %.2f",
          server,
          name,
          ProcessSuite.median(warm.stream().map(rates -> rates.get(at)).toList()),
          ProcessSuite.median(warm.stream().map(rates -> rates.get(at) / rates.get(0)).toList()));
    }
  }

  private static void send(String method, String url, String json)
      throws IOException, InterruptedException {
    HttpResponse<String> reply =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() != 200 || reply.body().contains("\"error\"")) {
      throw new IOException(url + ": " + reply.body());
    }
  }
}
