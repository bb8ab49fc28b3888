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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;

/** Indexing over HTTP. One client sends the same documents to each kind of field in turn. */
final class ServerSuite {
  private static final int WARM_UP = 4;
  private static final int ROUNDS = 9;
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

  /** The articles are sent so many times in a request, so that its commit counts for little. */
  private static final int COPIES = 5;

  private static final String PLAIN = "Standard terms";
  private static final String STOCK = "The stock English analyzer";

  /**
   * A request that indexes all documents, and makes them durable and searchable.
   *
   * @param twin the title of the same field without us
   */
  private record Update(String title, String twin, String url, String body) {}

  /** A kind of field, as its server is told of it. */
  private record Kind(String title, String twin, String definition) {}

  private ServerSuite() {}

  static void run(Folders folders, Pattern only) throws IOException, InterruptedException {
    List<String> documents =
        Collections.nCopies(COPIES, RunningText.articles(folders)).stream()
            .flatMap(List::stream)
            .toList();
    Table.head("Server | Field | Articles/s | To the field without us");
    if (only.matcher("Solr").find()) {
      solr(documents);
    }
    if (only.matcher("OpenSearch").find()) {
      openSearch(documents);
    }
  }

  /** Each of two analyzers alone, with labels and facets, and with facets alone. */
  private static List<Kind> kinds(
      String plain, String stock, String alone, String labelled, String facets) {
    List<Kind> kinds = new ArrayList<>();
    for (String twin : List.of(PLAIN, STOCK)) {
      String analyzer = (twin.equals(PLAIN) ? plain : stock) + ", ";
      kinds.add(new Kind(twin, twin, analyzer + alone));
      kinds.add(new Kind("with labels and facets", twin, analyzer + labelled));
      kinds.add(new Kind("with facets alone", twin, analyzer + facets));
    }
    return kinds;
  }

  /** JSON that is written with single quotes. */
  private static String json(String text) {
    return text.replace('\'', '"');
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
      String standard = "'analyzer': {'tokenizer': {'name': 'standard'}, 'filters': [";
      String ours = "'class': 'io.github.lucenecrf.solr.CrfTextField', 'language': 'en'";
      List<Kind> kinds =
          kinds(
              standard + "{'name': 'lowercase'}]}",
              standard
                  + "{'name': 'stop', 'ignoreCase': 'true'}, {'name': 'lowercase'}, {'name': 'englishPossessive'}, {'name': 'porterStem'}]}",
              "'class': 'solr.TextField'",
              ours,
              ours + ", 'labelQueries': 'false'");
      kinds.add(new Kind("The ready analyzer, with labels and facets", STOCK, ours));
      kinds.add(
          new Kind(
              "A chain with tags in payloads",
              PLAIN,
              "'class': 'solr.TextField', 'analyzer': {'tokenizer': {'name': 'crf', 'model': 'en-token'}, 'filters': [{'name': 'crfTag', 'model': 'en-pos', 'payload': 'pos', 'terms': 'standard'}, {'name': 'lowercase'}]}"));
      List<Update> updates = new ArrayList<>();
      for (Kind kind : kinds) {
        String field = "f" + updates.size();
        send(
            "POST",
            core + "/schema",
            json("{'add-field-type': {'name': 'F', "
                    + kind.definition
                    + "}, 'add-field': {'name': 'F', 'type': 'F'}}")
                .replace("\"F\"", '"' + field + '"'));
        updates.add(
            new Update(
                kind.title,
                kind.twin,
                core + "/update?commit=true",
                JSON.writeValueAsString(
                    IntStream.range(0, documents.size())
                        .mapToObj(i -> Map.of("id", String.valueOf(i), field, documents.get(i)))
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
          url + "/bench",
          json(
              """
   {'settings': {'number_of_replicas': 0, 'refresh_interval': -1, 'analysis': {
     'tokenizer': {'words': {'type': 'crf', 'model': 'en-token'}},
     'filter': {'pos': {'type': 'crf_tag', 'model': 'en-pos', 'payload': 'pos', 'terms': 'standard'}},
     'analyzer': {'pos': {'tokenizer': 'words', 'filter': ['pos', 'lowercase']}}}}}"""));
      String ours = "'type': 'text', 'fields': {'crf': {'type': 'crf', 'language': 'en'";
      List<Kind> kinds =
          kinds(
              "'analyzer': 'standard'",
              "'analyzer': 'english'",
              "'type': 'text'",
              ours + "}}",
              ours + ", 'label_queries': false}}");
      kinds.add(
          new Kind("A chain with tags in payloads", PLAIN, "'type': 'text', 'analyzer': 'pos'"));
      List<Update> updates = new ArrayList<>();
      for (Kind kind : kinds) {
        String field = "f" + updates.size();
        send(
            "PUT",
            url + "/bench/_mapping",
            json("{'properties': {'" + field + "': {" + kind.definition + "}}}"));
        updates.add(
            new Update(
                kind.title,
                kind.twin,
                url + "/bench/_bulk?refresh&filter_path=items.*.error",
                lines(field, documents)));
      }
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

  /** A ratio is the median of those within a round. */
  private static void measure(String server, List<Update> updates, int documents)
      throws IOException, InterruptedException {
    List<List<Double>> rounds = new ArrayList<>(); // [rounds][updates], in documents a second
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      rounds.add(new ArrayList<>());
      for (Update update : updates) {
        long start = System.nanoTime();
        send("POST", update.url, update.body);
        rounds.get(round).add(documents * 1e9 / (double) (System.nanoTime() - start));
      }
    }
    List<List<Double>> warm = rounds.subList(WARM_UP, rounds.size());
    List<String> names = updates.stream().map(Update::title).toList();
    for (Update update : updates) {
      int at = updates.indexOf(update);
      int twin = names.indexOf(update.twin);
      Table.row(
          "%s | %s | %,.0f | %.3f",
          server,
          update.title,
          ProcessSuite.median(warm.stream().map(rates -> rates.get(at)).toList()),
          ProcessSuite.median(
              warm.stream().map(rates -> rates.get(at) / rates.get(twin)).toList()));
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
