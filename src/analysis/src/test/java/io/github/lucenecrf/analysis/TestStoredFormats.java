package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.internal.file.ContentCache;
import io.github.lucenecrf.internal.load.LoadedModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users have stored must open in every later release. Never rewrite a file of it/fixtures/v1.
 */
class TestStoredFormats {
  private static final Path V1 = Path.of(System.getProperty("project.root"), "it/fixtures/v1");

  /** Each line has a model, its input, and the labels with their probability. */
  static List<String> expectations() throws IOException {
    return Files.readAllLines(V1.resolve("expected.txt"));
  }

  @ParameterizedTest
  @MethodSource("expectations")
  void aModelOfEachKindGivesWhatItGave(String line) throws IOException {
    String[] fields = line.split("\t", -1);
    CrfTagger tagger = CrfModel.load(V1.resolve("models").resolve(fields[0])).newTagger();
    List<String> words = List.of(fields[1].split(" ", -1));
    if (fields.length == 3) {
      assertEquals(fields[2], tagger.segment(fields[1]).toString());
      return;
    }
    List<String> labels = List.of(fields[2].split(" ", -1));
    assertEquals(labels, tagger.tag(words));
    assertEquals(Double.parseDouble(fields[3]), tagger.infer(words).probability(labels), 1e-9);
  }

  @Test
  void anIndexWithPayloadsAndMarkersAnswersLabelQueries() throws IOException {
    CrfQueryBuilder queries =
        new CrfQueryBuilder(
            Streams.chain(
                "whitespace",
                "crfTag model=en-pos,en-xpos,en-ner payload=pos",
                "lowercase",
                "crfMarker"),
            Streams.chain("whitespace", "lowercase"));
    try (Directory directory = FSDirectory.open(V1.resolve("index"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (Map.Entry<String, Integer> query :
          Map.of(
                  "\"Michael Jordan\"/PER joined/VBD",
                  0,
                  "*/PER */VERB */ORG",
                  0,
                  "jordan/LOC",
                  1,
                  "*/PRP$ book/NOUN",
                  1)
              .entrySet()) {
        assertEquals(
            List.of(query.getValue()),
            Stream.of(
                    new IndexSearcher(reader)
                        .search(queries.parse("f", query.getKey()), 9)
                        .scoreDocs)
                .map(hit -> hit.doc)
                .toList(),
            query.getKey());
      }
    }
  }

  /** Queries must be cut as old indexes were, so a retrained tokenizer needs a new name. */
  @Test
  void theBuiltInTokenizersNeverChange() throws IOException {
    List<String> digests = new ArrayList<>();
    for (String name : List.of("en-token", "zh-token")) {
      digests.add(
          ContentCache.digest(LoadedModel.of(CrfModel.load(name)).file()) + "  " + name + ".crf");
    }
    assertEquals(Files.readAllLines(V1.resolve("tokenizers.sha256")), digests);
  }

  @Test
  void aNeuralModelTakesADictionaryAndGivesConfidences() throws IOException {
    CrfTagOptions options =
        CrfTagOptions.of(CrfModel.load(V1.resolve("models/neural.crf")))
            .withConfidence(true)
            .withUserDictionary(Map.of("met", "LOC"));
    try (TokenStream stream =
        Streams.afterWhitespace(
                in ->
                    new CrfSpanFilter(
                        new CrfTagFilter(in, options), new CrfSpanOptions().withMinConfidence(0.5)))
            .tokenStream("f", "Ann Lee met Bo")) {
      assertEquals(
          "Ann Lee/PER met/LOC Bo/PER",
          Streams.read(stream).stream()
              .map(token -> token.term() + "/" + token.type())
              .collect(Collectors.joining(" ")));
    }
  }
}
