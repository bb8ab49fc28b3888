package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.field.CrfFields;
import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users have stored must open in every later release. Never rewrite a file of it/fixtures/v1
 * or of a later version.
 */
class TestStoredFormats {
  private static final Path V1 = Path.of(System.getProperty("project.root"), "it/fixtures/v1");
  private static final Path V2 = V1.resolveSibling("v2");
  private static final Path V3 = V1.resolveSibling("v3");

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

  /** Each line has a field, a query, its slop, and the documents that it finds. */
  static List<String> answers() throws IOException {
    return Files.readAllLines(V2.resolve("answers.txt"));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void anIndexOfStandardTermsKnowsItsWords(String line) throws IOException {
    String[] fields = line.split("\t", -1);
    String layers = fields[0].equals("marked") ? "pos,entity" : "entity";
    Query query =
        new CrfQueryBuilder(
                Streams.chain(
                    "crf model=en-token",
                    "crfTag model=en-pos,en-ner payload=pos terms=standard",
                    "crfMarker layers=" + layers),
                Streams.chain("standard", "lowercase", "englishPossessive"))
            .parse(fields[0], fields[1], Integer.parseInt(fields[2]), true);
    try (Directory directory = FSDirectory.open(V2.resolve("index"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals(
          fields[3],
          Stream.of(new IndexSearcher(reader).search(query, 9).scoreDocs)
              .map(hit -> hit.doc)
              .sorted()
              .toList()
              .toString());
    }
  }

  @Test
  void markersAreStillWrittenAsVersion2HasThem() throws IOException {
    Tokenizer tokenizer =
        new CrfTokenizer(
            CrfTokenizerOptions.of(CrfModel.load("zh-token")).withUserDictionary(List.of("上海")));
    tokenizer.setReader(new StringReader("上海"));
    CrfTagOptions options =
        CrfTagOptions.of(Names.entities())
            .withUserDictionary(Map.of("上海", "ORG"))
            .withStandardTerms(true);
    assertEquals(
        List.of("上", "|entity|^o^r^g|b|", "海", "|entity|^o^r^g|i|", "||word|i|"),
        Streams.read(new CrfMarkerFilter(new CrfTagFilter(tokenizer, options), "entity")).stream()
            .map(token -> token.term().replace('\u001F', '|'))
            .toList());
  }

  @Test
  void aModelWithAGateGivesWhatItGave() throws IOException {
    CrfTagger tagger = CrfModel.load(V1.resolveSibling("v6/gate.crf")).newTagger();
    List<String> words =
        List.of("On Monday we all saw Zed@example.org at the Bank of the West .".split(" "));
    assertEquals("O O O O O O O O B-X I-X I-X I-X O", String.join(" ", tagger.tag(words)));
    assertEquals("B-X", tagger.infer(words).labels().get(5));
    assertEquals(List.of("O", "O", "B-X", "O"), tagger.tag(List.of("we", "saw", "zed", "there")));
  }

  @Test
  void aLemmaModelGivesWhatItGave() throws IOException {
    assertEquals(
        List.of("Apfel", "kaufen", "holen", "Meinung", "in", "wegen", "Weg"),
        CrfModel.load(V3.resolve("lemmas.crf"))
            .newTagger()
            .tag(
                List.of("Äpfel", "gekauft", "geholt", "Meinungen", "im", "Wegen", "Wegen"),
                Map.of("pos", List.of("NOUN", "VERB", "VERB", "NOUN", "ADP", "ADP", "NOUN"))));
  }

  /** Its documents are "They bought two books." and "Those are good buys." */
  @Test
  void anIndexWithTheMarkersOfLemmasAnswersLabelQueries() throws IOException {
    Analyzer indexing =
        Streams.chain(
            "crf model=en-token-2",
            "crfTag model=en-pos payload=pos terms=standard",
            "crfLemma model=en-lemma mode=stack",
            "lowercase",
            "crfMarker layers=lemma");
    assertEquals(
        "they bought|__b_u_y_", Streams.positions(indexing, "They bought").replace('\u001F', '_'));
    try (Directory directory = FSDirectory.open(V3.resolve("index"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Index index = new Index(new IndexSearcher(reader), indexing, Streams.chain("standard"));
      assertEquals(List.of(0), index.find("buy/VERB two book"));
      assertEquals(List.of(1), index.find("buy/NOUN"));
    }
  }

  /** Its documents are "I thanked Michael Jordan. Buy Nike today." and a true match. */
  @Test
  void anIndexWithTheMarkersOfSentencesKeepsSequencesInsideThem() throws IOException {
    Analyzer indexing =
        Streams.chain(
            "crf model=en-token-2",
            "crfTag model=en-pos,en-ner payload=pos terms=standard",
            "crfLemma model=en-lemma mode=stack",
            "lowercase",
            "crfMarker layers=pos,entity,lemma,sentence");
    assertEquals(
        "they|_pos_^p^r^o^n_t_|__sentence_b_",
        Streams.positions(indexing, "They").replace('\u001F', '_'));
    try (Directory directory = FSDirectory.open(V1.resolveSibling("v4/index"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Index index = new Index(new IndexSearcher(reader), indexing, Streams.chain("standard"));
      String query = "who:*/PER buy/VERB nike";
      assertEquals(List.of(1), index.find(query));
      assertEquals(List.of(0, 1), index.find(index.queries().withinDocument().parse("f", query)));
      assertEquals(
          List.of(Map.of("who", "Michael Jordan")),
          index.captures(index.queries().parse("f", query)).rows(1).values());
    }
  }

  /**
   * The same, beside the field; the second document has the values "It rained in São Paulo.", ""
   * and a true match.
   */
  @Test
  void anIndexWithLabelsBesideAFieldFindsItsTextAgain() throws IOException {
    try (Directory directory = FSDirectory.open(V1.resolveSibling("v5/index"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Query query =
          CrfFields.of("en").queries().parse("f", "who:*/PER buy/VERB nike OR sao where:paulo/LOC");
      assertEquals(1, searcher.count(query));
      assertEquals(
          Set.of(Map.of("who", "Michael Jordan"), Map.of("where", "São Paulo")),
          Set.copyOf(new CrfCaptures(searcher, query, Streams.chain("standard")).rows(1).values()));
      assertEquals(2, searcher.count(new TermQuery(new Term("f.PER", "Michael Jordan"))));
      assertEquals(2, searcher.count(new FieldExistsQuery("f.crf.version")));
    }
  }

  /** Queries must be cut as old indexes were, so a retrained tokenizer needs a new name. */
  @Test
  void theBuiltInTokenizersNeverChange() throws IOException {
    List<String> digests = new ArrayList<>();
    for (String name : List.of("en-token", "zh-token", "en-token-2", "zh-token-2")) {
      digests.add(Sha256.of(CrfModel.load(name).loaded().file()) + "  " + name + ".crf");
    }
    assertEquals(Files.readAllLines(V1.resolve("tokenizers.sha256")), digests.subList(0, 2));
    assertEquals(
        Files.readAllLines(V1.resolveSibling("v2/tokenizers.sha256")), digests.subList(2, 4));
    List<String> further = new ArrayList<>();
    for (String name : BuiltInModels.names()) {
      if (name.matches("(?!en|zh).*-token")) {
        further.add(
            Sha256.of(Files.readAllBytes(Path.of(TestLanguages.model(name))))
                + "  "
                + name
                + ".crf");
      }
    }
    assertEquals(Files.readAllLines(V3.resolve("tokenizers.sha256")), further);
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
