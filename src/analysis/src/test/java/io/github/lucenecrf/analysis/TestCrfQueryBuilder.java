package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.fixture.LabelScan;
import io.github.lucenecrf.internal.span.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.CharsRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCrfQueryBuilder {
  private static final Analyzer PLAIN = Streams.afterWhitespace(in -> in);

  /** Documents in a real index of several segments; a bar separates a document's values. */
  record Index(IndexSearcher searcher, CrfQueryBuilder queries) {
    static Index of(Analyzer indexing, Analyzer querying, String... documents) throws IOException {
      Directory directory = new ByteBuffersDirectory();
      FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
      type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
      try (IndexWriter writer =
          new IndexWriter(
              directory,
              new IndexWriterConfig(indexing)
                  .setMaxBufferedDocs(40)
                  .setMergePolicy(NoMergePolicy.INSTANCE))) {
        for (String document : documents) {
          writer.addDocument(
              Stream.of(document.split("\\|", -1))
                  .map(value -> new Field("f", value, type))
                  .toList());
        }
      }
      return new Index(
          new IndexSearcher(DirectoryReader.open(directory)),
          new CrfQueryBuilder(indexing, querying));
    }

    List<Integer> find(Query query) throws IOException {
      return Stream.of(searcher.search(query, 1000).scoreDocs)
          .map(hit -> hit.doc)
          .sorted()
          .toList();
    }

    List<Integer> find(String query) throws IOException {
      return find(queries.parse("f", query));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"entity", "pos,entity"})
  void randomQueriesFindWhatAScanFinds(String layers) throws IOException {
    Random random = new Random(layers.length());
    List<String> vocabulary = List.of("ann", "lee", "lee", "acme", "inc", "to", "x");
    List<List<LabelScan.Word>> tagged = new ArrayList<>();
    List<String> documents = new ArrayList<>();
    CrfTagger tags = Names.tags("pos").newTagger();
    CrfTagger spans = Names.entities().newTagger();
    for (int i = 0; i < 100; i++) {
      List<String> words =
          random
              .ints(1 + random.nextInt(12), 0, vocabulary.size())
              .mapToObj(vocabulary::get)
              .toList();
      List<String> labels = new ArrayList<>(spans.tag(words));
      Span.read(labels).forEach(span -> labels.set(span.start(), "B-" + span.type()));
      List<String> pos = tags.tag(words);
      tagged.add(
          IntStream.range(0, words.size())
              .mapToObj(t -> new LabelScan.Word(words.get(t), pos.get(t), labels.get(t), false))
              .toList());
      documents.add(String.join(" ", words));
    }
    Index index =
        Index.of(
            Names.analyzer(in -> new CrfMarkerFilter(in, layers.split(",", -1))),
            PLAIN,
            documents.toArray(String[]::new));
    assertFindsWhatAScanFinds(index, tagged, random);
  }

  /** A hyphen joins the terms of a word here, since the tokenizer's dictionary says so. */
  @ParameterizedTest
  @ValueSource(strings = {"entity", "pos,entity"})
  void onStandardTermsTagsAndSlopGoByWholeWords(String layers) throws IOException {
    Random random = new Random(layers.length());
    List<String> vocabulary = List.of("ann", "lee", "to", "x", "x-x", "to-ann-x", "lee-lee");
    CrfTokenizerOptions words =
        CrfTokenizerOptions.of(CrfModel.load("en-token")).withUserDictionary(vocabulary);
    CrfTagOptions options =
        CrfTagOptions.of(Names.tags("pos"), Names.entities())
            .withPayload("pos")
            .withType("entity")
            .withUserDictionary(Map.of("lee-lee", "ORG"));
    Function<Boolean, Analyzer> chain =
        standard ->
            new Analyzer() {
              @Override
              protected TokenStreamComponents createComponents(String field) {
                Tokenizer tokenizer = new CrfTokenizer(words);
                TokenStream tags = new CrfTagFilter(tokenizer, options.withStandardTerms(standard));
                return new TokenStreamComponents(
                    tokenizer, standard ? new CrfMarkerFilter(tags, layers.split(",", -1)) : tags);
              }
            };
    Analyzer byWord = chain.apply(false);
    List<List<LabelScan.Word>> tagged = new ArrayList<>();
    String[] documents = randomDocuments(random, vocabulary);
    for (String document : documents) {
      List<LabelScan.Word> terms = new ArrayList<>();
      for (Streams.Seen word : Streams.read(byWord, document)) {
        String[] parts = word.term().split("-", -1);
        for (int part = 0; part < parts.length; part++) {
          terms.add(
              new LabelScan.Word(
                  parts[part],
                  word.pos(),
                  part == 0 ? word.type() : word.type().replace("B-", "I-"),
                  part > 0));
        }
      }
      tagged.add(terms);
    }
    assertTrue(tagged.stream().flatMap(List::stream).filter(LabelScan.Word::inside).count() > 200);
    assertFindsWhatAScanFinds(Index.of(chain.apply(true), PLAIN, documents), tagged, random);
  }

  static String[] randomDocuments(Random random, List<String> vocabulary) {
    return Stream.generate(() -> random.ints(1 + random.nextInt(9), 0, vocabulary.size()))
        .limit(100)
        .map(words -> words.mapToObj(vocabulary::get).collect(Collectors.joining(" ")))
        .toArray(String[]::new);
  }

  static void assertFindsWhatAScanFinds(
      Index index, List<List<LabelScan.Word>> tagged, Random random) throws IOException {
    int found = 0;
    for (int i = 0; i < 1500; i++) {
      LabelScan.Search search = LabelScan.randomSearch(random, tagged.get(i % 100));
      List<Integer> expected =
          IntStream.range(0, 100).filter(doc -> search.matches(tagged.get(doc))).boxed().toList();
      Query query = index.queries.parse("f", search.text(), search.slop(), search.inOrder());
      assertEquals(expected, index.find(query), search.toString());
      Weight weight =
          index.searcher.createWeight(
              index.searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
      assertEquals(
          expected.contains(i % 40),
          weight.matches(index.searcher.getIndexReader().leaves().get(0), i % 40) != null,
          search.toString());
      found += expected.isEmpty() ? 0 : 1;
    }
    assertTrue(found > 750, "only " + found + " queries had hits");
  }

  @Test
  void aPhraseStaysInsideOneSpanAndOneValue() throws IOException {
    Index index =
        Index.of(Names.analyzer(CrfMarkerFilter::new), PLAIN, "ann lee ann", "ann|lee", "lee ann");
    assertEquals(List.of(0), index.find("\"ann lee\"/PER"));
    assertEquals(List.of(), index.find("\"lee ann\"/PER"));
    assertEquals(List.of(0, 2), index.find("lee/PER ann/PER"));
  }

  @Test
  void onStandardTermsAHyphenInTheQueryMayJoinTwoSpans() throws IOException {
    for (String terms : List.of("standard", "words")) {
      Analyzer indexing =
          Streams.chain(
              "crf model=en-token",
              "crfTag model=en-ner discardPunctuation=true terms=" + terms,
              "crfMarker");
      Index index =
          Index.of(
              indexing,
              Streams.chain("standard"),
              "We thank Angela Merkel, Barack Obama and others.");
      assertEquals(List.of(0), index.find("Merkel/PER Barack/PER"));
      assertEquals(List.of(), index.find("\"Merkel Barack Obama\"/PER"));
      assertEquals(List.of(), index.find("Obama-and/PER"));
      assertEquals(
          terms.equals("standard") ? List.of(0) : List.of(),
          index.find("\"Merkel-Barack Obama\"/PER"));
    }
  }

  @Test
  void markersSurviveStopWordsStemmingAndCase() throws IOException {
    UnaryOperator<TokenStream> filters =
        in -> new PorterStemFilter(new LowerCaseFilter(Names.without(in, "the", "of")));
    for (Analyzer indexing :
        List.of(
            Names.analyzer(in -> new CrfMarkerFilter(filters.apply(in))),
            Names.analyzer(in -> filters.apply(new CrfMarkerFilter(in))))) {
      Index index =
          Index.of(
              indexing,
              Streams.afterWhitespace(filters),
              "acme of inc",
              "acme the inc",
              "to booking");
      assertEquals(List.of(0), index.find("\"acme of inc\"/ORG"));
      assertEquals(List.of(0, 1), index.find("acme of inc/ORG"));
      assertEquals(List.of(2), index.find("Books/VERB"));
      assertEquals(List.of(), index.find("the"));
    }
  }

  @Test
  void queryWordsMayBeAGraph() throws IOException {
    SynonymMap.Builder builder = new SynonymMap.Builder(true);
    builder.add(new CharsRef("al"), new CharsRef("ann\0lee"), true);
    SynonymMap synonyms = builder.build();
    Index index =
        Index.of(
            Names.analyzer(CrfMarkerFilter::new),
            Streams.afterWhitespace(in -> new SynonymGraphFilter(in, synonyms, false)),
            "ann lee x",
            "al x",
            "ann x");
    assertEquals(List.of(0, 1), index.find("al x"));
    assertEquals(List.of(0), index.find("al/PER x"));
  }

  @Test
  void textNeitherMatchesNorForgesAMarker() throws IOException {
    String marker = "\u001Fentity\u001F^p^e^r\u001Fb\u001F";
    CrfModel model = Names.entities();
    Analyzer whole =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer tokenizer = new KeywordTokenizer();
            return new TokenStreamComponents(
                tokenizer, new CrfMarkerFilter(new CrfTagFilter(tokenizer, model)));
          }
        };
    Index index = Index.of(whole, whole, "ann", marker);
    assertEquals(List.of(0), index.find(new TermQuery(new Term("f", marker))));
    assertEquals(List.of(0), index.find("*/PER"));
    assertEquals(List.of(1), index.find(CrfQueryBuilder.quote(marker)));
    for (Query query :
        List.of(
            new PrefixQuery(new Term("f", "ent")),
            new WildcardQuery(new Term("f", "e*")),
            new FuzzyQuery(new Term("f", "entity^p^e^rb")))) {
      assertEquals(List.of(), index.find(query));
    }
  }

  @Test
  void layersShareLabelsAndBackslashesEscape() throws IOException {
    CrfModel other = Names.tags("xpos");
    Index index =
        Index.of(
            Names.analyzer(in -> new CrfMarkerFilter(new CrfTagFilter(in, other))),
            PLAIN,
            "to and/or",
            "odd *",
            "AND");
    assertEquals(List.of(0), index.find("and/or/pos:VERB"));
    assertEquals(List.of(0), index.find("to/xpos:NOUN and\\/or"));
    assertEquals(List.of(1), index.find("\\*/xpos:a\\/b"));
    assertEquals(List.of(2), index.find("\\AND"));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> index.find("*/VERB"))
            .getMessage()
            .endsWith("write pos:VERB or xpos:VERB"));
  }

  @Test
  void queriesAreEqualOnlyIfTheyAskTheSame() throws IOException {
    CrfQueryBuilder queries = new CrfQueryBuilder(Names.analyzer(CrfMarkerFilter::new), PLAIN);
    Supplier<List<Query>> all =
        () ->
            List.of(
                queries.parse("f", "x/NOUN y"),
                queries.parse("f", "x/VERB y"),
                queries.parse("g", "x/NOUN y"),
                queries.parse("f", "x/NOUN y", 1, true),
                queries.parse("f", "x/NOUN y", 0, false));
    assertEquals(5, Set.copyOf(all.get()).size());
    assertEquals(Set.copyOf(all.get()), Set.copyOf(all.get()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "' '#is empty",
        "\"ann lee/PER#character 1 of the query: this quote is never closed",
        "ann/#a label must follow",
        "/PER#write word/LABEL",
        "*#write word/LABEL",
        "an*/PER#* is reserved",
        "-ann#- is reserved",
        "f:ann#: is reserved",
        "ann/PER^2#^ is reserved",
        "a OR b#OR is reserved",
        "\"a b\"~2#set by slop",
        "ann\\#nothing follows",
        "ann/PERSON#it has pos: NOUN VERB a/b",
        "ann/ner:PER#no label 'ner:PER'",
        "ann/PER#add it to the layers of crfMarker"
      })
  void faultsSayWhatToDo(String query, String expected) throws IOException {
    CrfQueryBuilder queries = new CrfQueryBuilder(Names.analyzer(in -> in), PLAIN);
    String message =
        assertThrows(IllegalArgumentException.class, () -> queries.parse("f", query)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void limitsAreNamed() throws IOException {
    CrfQueryBuilder queries = new CrfQueryBuilder(Names.analyzer(in -> in), PLAIN);
    Map.of(
            "x".repeat(8193),
            "limit is 8192",
            "x ".repeat(33),
            "limit is 32",
            "x ".repeat(7),
            "limit is 6",
            CrfQueryBuilder.quote("x ".repeat(257)),
            "limit is 256",
            (CrfQueryBuilder.quote("x ".repeat(200)) + " ").repeat(3),
            "512 terms")
        .forEach(
            (query, expected) ->
                assertTrue(
                    assertThrows(
                            IllegalArgumentException.class,
                            () -> queries.parse("f", query, 0, false))
                        .getMessage()
                        .contains(expected),
                    expected));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> new CrfQueryBuilder(PLAIN, PLAIN).parse("f", "x"))
            .getMessage()
            .contains("has no labels"));
  }
}
