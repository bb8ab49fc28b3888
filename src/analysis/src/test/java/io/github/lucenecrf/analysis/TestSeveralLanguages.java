package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.field.CrfFields;
import io.github.lucenecrf.internal.guess.LanguageGuesser;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A field with a list of languages. */
@ExtendWith(AllLanguages.class)
class TestSeveralLanguages {
  private static final List<String> TEXTS =
      List.of(
          "Tim Cook bought two houses in Oslo.",
          "Mit dem Zug fuhr Angela Merkel nach München und kaufte Häuser.",
          "Marie Curie a acheté l'hôtel du port.",
          "Sanna Marin osti eilen kaksi taloa Helsingistä.",
          "Η Αθήνα είναι η πρωτεύουσα.",
          "Ana compró dos casas en el centro de la ciudad.");

  private static IndexSearcher index(CrfFields labels, List<String> texts) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      for (String text : texts) {
        Document document = new Document();
        Stream.of(text.split("\\|", -1))
            .forEach(value -> document.add(new TextField("f", value, Field.Store.YES)));
        writer.addDocument(labels.addTo(document, "f"));
      }
      return new IndexSearcher(DirectoryReader.open(writer));
    }
  }

  /** Each value with its documents. */
  private static String facet(IndexSearcher searcher, String field) throws IOException {
    List<String> values = new ArrayList<>();
    Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), field);
    for (TermsEnum all = terms == null ? TermsEnum.EMPTY : terms.iterator(); all.next() != null; ) {
      values.add(
          all.term().utf8ToString() + find(searcher, new TermQuery(new Term(field, all.term()))));
    }
    return String.join(" ", values);
  }

  private static List<Integer> find(IndexSearcher searcher, Query query) throws IOException {
    return new Index(searcher, null, null).find(query);
  }

  @Test
  void eachValueIsTaggedInItsOwnLanguageAndAnyOtherHasItsWordsAlone() throws IOException {
    CrfFields labels = CrfFields.of("en, de,FR");
    IndexSearcher searcher = index(labels, TEXTS);
    assertEquals("de[1] en[0] fr[2]", facet(searcher, "f.language"));
    assertEquals("Angela Merkel[1] Marie Curie[2] Tim Cook[0]", facet(searcher, "f.PER"));
    assertEquals("", facet(searcher, "f.ORG"));
    Map<String, List<Integer>> hits =
        Map.of(
            "*/PER", List.of(0, 1, 2),
            "*/NOUN", List.of(0, 1, 2),
            "(buys|kauft|achète)/VERB", List.of(0, 1, 2),
            "hotel/NOUN", List.of(2),
            "kaksi taloa", List.of(3),
            "αθήνα", List.of(4));
    for (String query : hits.keySet()) {
      assertEquals(hits.get(query), find(searcher, labels.queries().parse("f", query)), query);
    }
    CrfCaptures captures =
        new CrfCaptures(
            searcher, labels.queries().parse("f", "osti when:eilen"), new StandardAnalyzer());
    assertEquals("{when={eilen=1}}", captures.count(9).values().toString());
  }

  @Test
  void aDocumentHasTheLanguagesOfAllItsValuesAndATieGoesToTheFirst() throws IOException {
    IndexSearcher searcher =
        index(CrfFields.of("de,en"), List.of(TEXTS.get(0) + "|" + TEXTS.get(1), "2024", ""));
    assertEquals("de[0, 1, 2] en[0]", facet(searcher, "f.language"));
    assertEquals("", facet(index(CrfFields.of("en"), TEXTS), "f.language"));
  }

  @Test
  void aLongTextIsNotTakenForTheLanguageOfItsTitle() throws IOException {
    String text = "The Best of the Year and What Is to Come. " + (TEXTS.get(1) + " ").repeat(200);
    assertEquals("de[0]", facet(index(CrfFields.of("en,de"), List.of(text)), "f.language"));
  }

  @Test
  void aPlainQueryIsAnalysedForAllOfThem() throws IOException {
    Search search = Search.of("en,de,fr", TEXTS.toArray(String[]::new));
    for (String row :
        List.of(
            "buys:0",
            "Haus:1",
            "kaufen:1",
            "achetez:2",
            "hôtels:2",
            "taloa:3",
            "ΑΘΉΝΑ:4",
            "compro dos casas:5",
            "comprar:")) {
      assertEquals(row.split(":", -1)[1], search.phrase(row.split(":", -1)[0]), row);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de,en", "en,de"})
  void aCompoundIsSplitWhicheverLanguageItsQueryIsTakenFor(String languages) throws IOException {
    Search search =
        Search.of(languages, "Das ist ein Fahrrad für Kinder.", "Hier spielen die Kinder.");
    assertEquals(
        "0",
        search.hits(
            search.parser().createBooleanQuery("f", "where should you buy the Kinderfahrrad")));
    assertEquals("0", search.all("Kinderfahrrad"));
  }

  @Test
  void aModelAndADictionaryServeTheLanguagesThatTheyFit(@TempDir Path folder) throws IOException {
    String names = Files.writeString(folder.resolve("labels.txt"), "Oslo\tORG\n").toString();
    CrfFields labels =
        CrfFields.of(
            Map.of(
                "language",
                "es,en",
                "model",
                "en-value",
                "userDictionary",
                names,
                "rememberNames",
                "true"));
    IndexSearcher searcher = index(labels, List.of(TEXTS.get(5), "They paid $5 million for Oslo."));
    assertEquals("Oslo[1]", facet(searcher, "f.ORG"));
    assertEquals(List.of(1), find(searcher, labels.queries().parse("f", "*/MONEY")));
    assertEquals(List.of(0), find(searcher, labels.queries().parse("f", "comprar/VERB")));
    Files.writeString(Path.of(names), "a fiver\tMONEY\n");
    assertTrue(
        refusal(Map.of("language", "es,it", "userDictionary", names))
            .contains("labels.txt:1: no model has the label 'MONEY'"));
    assertTrue(
        refusal(Map.of("language", "de,fr", "model", "en-value"))
            .contains("add en to the languages"));
    assertTrue(refusal(Map.of("language", "en,xx")).contains("no language 'xx'"));
    assertTrue(refusal(Map.of("language", "en,")).contains("separated by commas"));
  }

  @ParameterizedTest
  @CsvSource({"en", "'en,de'"})
  void aLemmaDictionaryThatNothingReadsIsRefused(String languages, @TempDir Path folder)
      throws IOException {
    String lemmas = Files.writeString(folder.resolve("lemmas.txt"), "oxen\tox\n").toString();
    assertTrue(
        refusal(Map.of("language", languages, "labelQueries", "false", "lemmaDictionary", lemmas))
            .contains("the field has neither"));
  }

  private static String refusal(Map<String, String> settings) {
    return assertThrows(IllegalArgumentException.class, () -> CrfFields.of(settings)).getMessage();
  }

  @Test
  void ofSingleSentencesOfNewsAtLeast98In100AreTold() throws IOException {
    List<String> codes = Language.ALL.stream().map(Language::code).toList();
    LanguageGuesser guesser =
        new LanguageGuesser(CrfModel.load(BuiltInModels.GUESSER).loaded(), codes);
    long right = 0;
    for (String code : codes) {
      right +=
          AllLanguages.news(code).stream()
              .filter(
                  text -> guesser.guess(text.toCharArray(), text.length()) == codes.indexOf(code))
              .count();
    }
    assertTrue(right > 980L * codes.size(), right + " right");
  }

  @ParameterizedTest
  @CsvSource({
    "ru,Москва\u0301 — столица страны.,LOC,Москва",
    "ja,来月ﾌﾗﾝｽへ出張する。,LOC,フランス",
    "ja,ﾄﾖﾀは新しい工場を建てると発表した。,ORG,トヨタ",
    "ja,彼はｵﾗﾝﾀﾞに住んでいる。,LOC,オランダ",
    "de,Der Zug fa\u0308hrt nach Mu\u0308n\u00ADchen.,LOC,München"
  })
  void theModelsAndTheFacetsSeeNormalText(String language, String text, String label, String value)
      throws IOException {
    CrfFields labels = CrfFields.of(language);
    IndexSearcher searcher = index(labels, List.of(text));
    assertEquals(value + "[0]", facet(searcher, "f." + label));
    CrfCaptures captures =
        new CrfCaptures(
            searcher,
            labels.queries().parse("f", "a:" + value + "/" + label),
            new StandardAnalyzer());
    assertEquals("{a={" + value + "=1}}", captures.count(9).values().toString());
  }
}
