package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A few documents, and what each form of query finds in them. */
final class Sample {
  private Sample() {}

  static final List<String> TEXTS =
      List.of(
          "Michael Jordan joined Nike in 1984.",
          "She flew to Jordan last week.",
          "She read the book.",
          "\r\n\r\nWe will book a room.",
          "Google acquired YouTube after Susan Wojcicki urged the deal.",
          "Microsoft opened a research lab in New York.",
          "Satya Nadella runs Microsoft from Redmond.");

  static void check(Http core) throws IOException, InterruptedException {
    assertEquals("0 1", core.find("Jordan"));
    for (Map.Entry<String, String> query :
        Map.of(
                "{!crf}Jordan/PER",
                "0",
                "{!crf}jordan/LOC",
                "1",
                "{!crf}book/NOUN",
                "2",
                "{!crf}book/pos:VERB",
                "3",
                "{!crf}\"New York\"/LOC",
                "5",
                "{!crf}*/ORG",
                "0 4 5 6",
                "{!crf}*/PER */VERB */ORG",
                "0 6",
                "{!crf slop=5 inOrder=false}*/PER acquired",
                "4",
                "{!crf slop=5}*/PER acquired",
                "",
                "{!payload_check f=text payloads='VERB DET'}book a",
                "3")
            .entrySet()) {
      assertEquals(query.getValue(), core.find(query.getKey()), query.getKey());
      assertEquals(query.getValue(), core.find("*:*", "fq=" + query.getKey()), query.getKey());
    }
    assertEquals("[Microsoft,2,Google,1,Nike,1,YouTube,1]", core.facet("organizations", "*:*"));
    assertEquals(
        "<em>Satya Nadella</em> <em>runs</em> <em>Microsoft</em> from Redmond.",
        highlight(core, "6", "q={!crf}*/PER */VERB */ORG"));
  }

  static String highlight(Http core, String id, String... parameters)
      throws IOException, InterruptedException {
    return core.ask(
            "/select",
            Stream.concat(Stream.of(parameters), Stream.of("hl=true")).toArray(String[]::new))
        .json()
        .at("/highlighting/" + id + "/text/0")
        .asText()
        .strip();
  }

  /** Trains a model of the layer pos that gives "book" a label of the caller's choice. */
  static void trainBook(Path model, String label) throws IOException, InterruptedException {
    Path corpus =
        Files.writeString(
            Files.createTempFile("corpus", ".txt"), ("a OTHER\nbook " + label + "\n\n").repeat(5));
    Script.run("crf", "train", "--layer", "pos", "-o", model.toString(), corpus.toString()).ok();
    Files.delete(corpus);
  }

  static void replace(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(old), old);
    Files.writeString(file, text.replace(old, replacement));
  }

  /** Takes all markers out of a copy of solr-conf, and what makes up for them. */
  static void unmark(Path conf) throws IOException {
    Path schema = conf.resolve("managed-schema.xml");
    Files.writeString(
        schema,
        Files.readString(schema)
            .replaceAll(
                "(?s)<filter name=\"crf(Marker|Lemma)\".*?/>|<similarity.*?</similarity>", ""));
  }
}
