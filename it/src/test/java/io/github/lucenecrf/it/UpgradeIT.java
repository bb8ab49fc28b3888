package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cores of earlier releases under today's jars. A fixture has its release's solr-conf, the index
 * that it made of documents.json, and the answers that it gave. That of 1f3bfb3 also has its
 * manual's field types and processor, and was killed with a document in its log. Never rewrite one.
 */
class UpgradeIT {
  private static final List<String> RELEASES = List.of("674cdc7", "1f3bfb3");

  private static SolrHome home;
  private static LocalSolr solr;

  private static Path fixture(String release) {
    return Script.ROOT.resolve("it/fixtures/solr-" + release);
  }

  @BeforeAll
  static void start() throws IOException {
    home = new SolrHome(Script.ROOT);
    for (String release : RELEASES) {
      for (String name : List.of("untouched-" + release, "growing-" + release)) {
        Path core = Files.createDirectory(home.path().resolve(name));
        Files.writeString(core.resolve("core.properties"), "name=" + name + "\n");
        copy(fixture(release).resolve("conf"), core.resolve("conf"));
        copy(fixture(release).resolve("index"), core.resolve("data/index"));
      }
    }
    copy(fixture("1f3bfb3").resolve("tlog"), home.path().resolve("growing-1f3bfb3/data/tlog"));
    moveInPlace();
    solr = new LocalSolr(home, 0);
  }

  /** The changelog's steps. */
  private static void moveInPlace() throws IOException {
    Path conf = Sample.addChains(home, "moved");
    copy(fixture("1f3bfb3").resolve("index"), conf.resolveSibling("data/index"));
    Path config = conf.resolve("solrconfig.xml");
    Files.writeString(
        config,
        Files.readString(config).replaceAll("(?s)<processor class=\"io.*?</processor>", ""));
    Path schema = conf.resolve("managed-schema.xml");
    String types =
        Pattern.compile("(?s)<fieldType name=\"text_.*?/>")
            .matcher(Files.readString(Script.ROOT.resolve("solr-conf/managed-schema.xml")))
            .results()
            .map(type -> type.group().replace("/>", " storeOffsetsWithPositions='true'/>"))
            .collect(Collectors.joining());
    Files.writeString(
        schema,
        Files.readString(schema)
            .replaceAll(
                "<field name=\"(people|organizations|locations).*|<dynamicField name=\"\\*_zh\".*",
                "")
            .replaceAll("(<field .* type=\"text_..)_tagged", "$1")
            .replace("</schema>", types + "</schema>"));
  }

  @Test
  void anOldCoreMovesToTheFieldTypeInPlace() throws Exception {
    Http core = new Http(solr.url() + "/moved");
    String people = core.facet("people", "*:*");
    assertTrue(people.contains("Michael Jordan"), people);
    List<String> behind = core.ranked("text:* -text.crf.version:_current_");
    assertEquals(core.ranked("text:*"), behind);
    core.add(
        behind.stream().map(id -> Map.of("id", id, "text", Map.of("add", List.of()))).toList());
    assertEquals("", core.find("text:* -text.crf.version:_current_"));
    assertEquals("", core.find("text:*tity*"));
    assertEquals("0", core.find("{!crf}\"michael jordan\"/PER", "fq=id:(0 1)"));
    assertEquals(people, core.facet("people", "*:*"));
    core.add("[{'id':'0','text':{'set':'[redacted]'}}]");
    assertEquals("[]", core.facet("people", "id:0"));
    assertEquals("", core.stored("0", "people"));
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
  static List<String[]> answers() throws IOException {
    List<String[]> answers = new ArrayList<>();
    for (String release : RELEASES) {
      Files.readAllLines(fixture(release).resolve("answers.jsonl"))
          .forEach(line -> answers.add(new String[] {release, line}));
    }
    return answers;
  }

  @ParameterizedTest
  @MethodSource("answers")
  void theOldIndexAnswersAsItDid(String release, String line) throws Exception {
    JsonNode row = Http.JSON.readTree(line);
    assertEquals(
        row.get("answer"),
        new Http(solr.url() + "/untouched-" + release)
            .ask("/select", Http.JSON.treeToValue(row.get("ask"), String[].class))
            .json()
            .at(row.get("at").asText()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"674cdc7", "1f3bfb3"})
  void newDocumentsAndUpdatesMergeWithTheOldOnes(String release) throws Exception {
    Http core = new Http(solr.url() + "/growing-" + release);
    boolean logged = release.equals("1f3bfb3");
    Sample.await(() -> !logged || core.find("{!crf}lima/LOC", "fq=people:Tim*").equals("logged"));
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
    if (logged) { // old and new documents, with and without the markers of sentences and lemmas
      core.add("[{'id':'newer','text':'I thanked Tim Cook. Buy Nike. Siemens bought it.'}]");
      core.ask("/update", "optimize=true", "maxSegments=1").json();
      assertEquals("9 newer", core.find("{!crf f=bare}siemens buy/VERB"));
      assertEquals("0 9", core.find("{!crf f=bare}*/PER */VERB nike"));
    }
  }
}
