package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A core of the release 674cdc7 under today's jars. The fixture has that release's solr-conf, the
 * index that it made of documents.json, and the answers that it gave. Never rewrite it.
 */
class UpgradeIT {
  private static final Path RELEASE = Script.ROOT.resolve("it/fixtures/solr-674cdc7");

  private static SolrHome home;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws IOException {
    home = new SolrHome(Script.ROOT);
    for (String name : List.of("untouched", "growing")) {
      Path core = Files.createDirectory(home.path().resolve(name));
      Files.writeString(core.resolve("core.properties"), "name=" + name + "\n");
      copy(RELEASE.resolve("conf"), core.resolve("conf"));
      copy(RELEASE.resolve("index"), core.resolve("data/index"));
    }
    solr = new LocalSolr(home, 0);
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  /** Each line has a request's parameters, a place in the response, and what stood there. */
  static List<String> answers() throws IOException {
    return Files.readAllLines(RELEASE.resolve("answers.jsonl"));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void theOldIndexAnswersAsItDid(String line) throws Exception {
    JsonNode row = Http.JSON.readTree(line);
    assertEquals(
        row.get("answer"),
        new Http(solr.url() + "/untouched")
            .ask("/select", Http.JSON.treeToValue(row.get("ask"), String[].class))
            .json()
            .at(row.get("at").asText()));
  }

  @Test
  void newDocumentsAndUpdatesMergeWithTheOldOnes() throws Exception {
    Http core = new Http(solr.url() + "/growing");
    core.add(
        "[{'id':'new','text':'Michael Jordan will book a flight.','text_zh':'他去年在上海工作。'},"
            + "{'id':'1','text':{'add':'Angela Merkel spoke.'}}]");
    core.ask("/update", "optimize=true", "maxSegments=1").json();

    assertEquals("0 new", core.find("{!crf}\"michael jordan\"/PER"));
    assertEquals("3 new", core.find("{!crf}book/VERB"));
    assertEquals("7 new", core.find("{!crf f=text_zh}上海/LOC"));
    assertEquals("1", core.find("{!crf}jordan/LOC"));
    assertEquals("0 new", core.find("people:\"Michael Jordan\""));
    assertEquals("1", core.find("people:\"Angela Merkel\" AND locations:Jordan"));
  }
}
