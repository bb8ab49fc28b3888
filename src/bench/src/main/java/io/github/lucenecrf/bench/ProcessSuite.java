package io.github.lucenecrf.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What needs a process of its own: the bare engine, a cold start, and Solr over HTTP. */
final class ProcessSuite {
  private static final int ROUNDS = 7;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private ProcessSuite() {}

  static void run(Folders folders) throws IOException, InterruptedException {
    Table.head("Work | lucene-crf | Peer | Ratio");
    engine(folders);
    Path sentence =
        Files.writeString(Folders.work().resolve("sentence.txt"), "Please book a table.");
    List<Double> cold = new ArrayList<>();
    List<Double> idle = new ArrayList<>();
    while (cold.size() < ROUNDS) {
      cold.add(TimedRun.crf("", "tag --text -m en-pos", sentence).seconds());
      idle.add(TimedRun.crf("", "--version").seconds());
    }
    Table.row(
        "`crf tag --text -m en-pos`, cold, seconds | %.2f | `crf --version`: %.2f | %.2f",
        median(cold), median(idle), median(cold) / median(idle));
    solr(RunningText.documents(folders));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void engine(Folders folders) throws IOException, InterruptedException {
    Path template = folders.data().resolve("oracles/chunking.template");
    Path theirs = Folders.work().resolve("engine.crfsuite");
    Path ours = Folders.work().resolve("engine.crf");
    Corpus train = folders.read("conll2000/train.txt");
    CrfSuiteRun.run(
        "train",
        CrfSuiteRun.attributes(
            train.with(train.names(), 2, train.sentences().subList(0, 1000)),
            template,
            "engine.attr"),
        theirs);
    TimedRun.crf(
        "",
        "import --quantize --template",
        Files.writeString(
            Folders.work().resolve("engine.template"),
            Files.readString(template).replace(':', '~')),
        "-o",
        ours,
        theirs);
    System.out.print(
        TimedRun.java(
                EngineRun.class,
                theirs.toString(),
                CrfSuiteRun.attributes(folders.read("conll2000/test.txt"), template, "test.attr")
                    .toString(),
                ours.toString(),
                folders.corpus("conll2000/test.txt").toString())
            .output());
  }

  /** One client sends all documents and commits, to each field in turn. */
  private static void solr(List<String> documents) throws IOException, InterruptedException {
    Process demo =
        new ProcessBuilder(Folders.project().resolve("bin/demo").toString(), "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String core =
          demo.inputReader(StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.contains("Solr is at "))
              .findFirst()
              .orElseThrow(() -> new IOException("Solr did not start"))
              .replaceAll(".*Solr is at (\\S+).*", "$1");
      post(
          core + "/schema",
          """
    {"add-field-type": [
      {"name": "plain", "class": "solr.TextField", "analyzer": {"tokenizer": {"name": "standard"}, "filters": [{"name": "lowercase"}]}},
      {"name": "pos", "class": "solr.TextField", "analyzer": {"tokenizer": {"name": "crf", "model": "en-token"},
        "filters": [{"name": "crfTag", "model": "en-pos", "payload": "pos", "terms": "standard"}, {"name": "lowercase"}]}}],
     "add-field": [{"name": "plain", "type": "plain"}, {"name": "pos", "type": "pos"}]}""");
      Map<String, List<Double>> rates = new HashMap<>();
      for (int round = -ROUNDS; round < ROUNDS; round++) { // the first half warms up
        for (String field : List.of("plain", "pos", "text")) {
          String json =
              new ObjectMapper()
                  .writeValueAsString(
                      IntStream.range(0, documents.size())
                          .mapToObj(i -> Map.of("id", String.valueOf(i), field, documents.get(i)))
                          .toList());
          long start = System.nanoTime();
          post(core + "/update?commit=true", json);
          if (round >= 0) {
            rates
                .computeIfAbsent(field, unused -> new ArrayList<>())
                .add(documents.size() * 1e9 / (double) (System.nanoTime() - start));
          }
        }
      }
      double plain = median(Objects.requireNonNull(rates.get("plain")));
      for (String field : List.of("pos", "text")) {
        double rate = median(Objects.requireNonNull(rates.get(field)));
        Table.row(
            "Solr over HTTP, %s, documents/s | %,.0f | without the plugin: %,.0f | %.2f",
            field.equals("pos") ? "POS payloads" : "solr-conf's `text` with its facets",
            rate,
            plain,
            rate / plain);
      }
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  private static void post(String url, String json) throws IOException, InterruptedException {
    HttpResponse<String> reply =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() != 200) {
      throw new IOException(url + ": " + reply.body());
    }
  }
}
