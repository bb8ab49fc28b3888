package io.github.lucenecrf.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.analysis.Streams.Seen;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCrfLemmaFilter {
  private static final String WORDS = "crf model=en-token-2";
  private static final String TAG = "crfTag model=en-pos";
  private static final String LEMMA = "crfLemma model=en-lemma";

  /** Held, so that each chain does not load them again. */
  private static final List<CrfModel> MODELS = new ArrayList<>();

  @BeforeAll
  static void load() throws IOException {
    for (String name : List.of("en-lemma", "en-token-2", "en-pos")) {
      MODELS.add(CrfModel.load(name));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "words;She saw the saw.;she see the saw .",
        "words;The mice were glorbifying the Americans in Paris;the mouse be glorbify the American in Paris",
        "words;They don’t like “the” 1,000 CDs;they do like “ the ” 1,000 CD",
        "standard;Obama's co-founders met O'Brien's children;Obama co founder meet O'Brien child",
        "standard;THE MEN BOUGHT HOUSES;the man buy house"
      })
  void aLemmaTakesItsWordsPlace(String terms, String text, String lemmas) throws IOException {
    assertEquals(
        lemmas, Streams.positions(Streams.chain(WORDS, TAG + " terms=" + terms, LEMMA), text));
  }

  @Test
  void itBringsNoCapitalsBackAfterLowerCase() throws IOException {
    assertEquals(
        "i meet american in paris",
        Streams.positions(
            Streams.chain(WORDS, TAG, "lowercase", LEMMA), "I met Americans in Paris"));
  }

  @Test
  void aLemmaIsStackedOnlyWhereItsLettersDiffer() throws IOException {
    assertEquals(
        "The men|man bought|buy it",
        Streams.positions(Streams.chain(WORDS, TAG, LEMMA + " mode=stack"), "The men bought it"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replace", "stack", "query"})
  void aKeywordStaysAsItIs(String mode) throws IOException {
    assertEquals(
        mode.equals("replace") ? "bought house" : "bought houses|house",
        Streams.positions(
            Streams.chain(WORDS, TAG, "keywordMarker pattern=bought", LEMMA + " mode=" + mode),
            "bought houses"));
  }

  /** The later filters change the word's term, type, payload and labels before its lemma comes. */
  @ParameterizedTest
  @ValueSource(strings = {"trim", "crfTag model=en-xpos type=none"})
  void aStackedLemmaHasAllElseOfItsWord(String between) throws IOException {
    String[] steps = {
      WORDS,
      TAG + ",en-chunk payload=pos",
      between,
      LEMMA + " mode=stack",
      "uppercase",
      "crfMarker layers=chunk"
    };
    List<Seen> seen = Streams.read(Streams.chain(steps), "They bought");
    assertEquals(new Seen("BOUGHT", 5, 11, 1, 1, "VERB", "VERB", "B-VP"), seen.get(2));
    assertEquals(new Seen("BUY", 5, 11, 0, 1, "VERB", "VERB", "B-VP"), seen.get(4));
    List<String> payloads = new ArrayList<>();
    try (TokenStream stream = Streams.chain(steps).tokenStream("f", "They bought")) {
      for (stream.reset(); stream.incrementToken(); ) {
        var payload = stream.getAttribute(PayloadAttribute.class).getPayload();
        if (payload != null) {
          payloads.add(
              stream.getAttribute(CharTermAttribute.class)
                  + "/"
                  + new String(payload.bytes, payload.offset, payload.length, UTF_8));
          payload.bytes[payload.offset] = '?';
        }
      }
    }
    assertEquals(List.of("THEY/PRON", "BOUGHT/VERB", "BUY/VERB"), payloads);
  }

  @Test
  void aQueryNeedsNoTagsAndGetsNoLemmaThatItsWordsCannotHave() throws IOException {
    assertEquals(
        "saw|see bought|buy news is|be leaves|leaf|leave",
        Streams.positions(
                Streams.chain("standard", LEMMA + " mode=query"), "saw bought news is leaves")
            .replace("leave|leaf", "leaf|leave"));
  }

  /** Or a word would not find itself in a field of replaced words. */
  @Test
  void aQueryHasEveryLemmaThatAnyTagCouldGive() throws IOException {
    Analyzer query = Streams.chain("keyword", LEMMA + " mode=query", "lowercase");
    CrfTagger lemmas = MODELS.get(0).newTagger();
    List<String> tags = new ArrayList<>(MODELS.get(0).labels());
    tags.add("a tag that it does not know");
    for (String word :
        Shared.treebank("corpora/ud-en-ewt/dev.conllu", 1).stream()
            .flatMap(List::stream)
            .collect(Collectors.toSet())) {
      Set<String> offered =
          Streams.read(query, word).stream().map(Seen::term).collect(Collectors.toSet());
      for (String lemma :
          lemmas.tag(tags.stream().map(tag -> word).toList(), Map.of("pos", tags))) {
        assertTrue(
            offered.contains(lemma.toLowerCase(Locale.ROOT)), word + ": " + lemma + " " + offered);
      }
    }
  }

  @Test
  void tagsOfTheUsersOwnGiveTheCommonestLemma() throws IOException {
    CrfModel own = new TinyModel("pos", "ONE TWO", "word", "U").state("U", "ONE", 1).load();
    assertEquals(
        "see mouse",
        Streams.positions(
            Streams.afterWhitespace(
                in -> new CrfLemmaFilter(new CrfTagFilter(in, own), MODELS.get(0))),
            "saw mice"));
  }

  @Test
  void anAbandonedStreamLeavesNoLemmaBehind() throws IOException {
    Analyzer analyzer = Streams.chain(WORDS, TAG, LEMMA + " mode=stack");
    try (TokenStream stream = analyzer.tokenStream("f", "bought")) {
      stream.reset();
      assertTrue(stream.incrementToken());
    }
    assertEquals("the end", Streams.positions(analyzer, "the end"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replace", "stack", "query"})
  void nothingIsAllocatedPerToken(String mode) throws IOException {
    Streams.assertAllocatesNothing(
        Streams.chain(
            WORDS,
            TAG + " payload=pos terms=standard",
            LEMMA + " mode=" + mode,
            "crfMarker layers=pos" + (mode.equals("stack") ? ",lemma" : "")),
        "Merkel's co-founders bought Zürich’s glorbs, 北京 and the U.K. in 2019. ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "lowercase;crfLemma model=en-lemma;add a model that writes 'pos', such as en-pos, to crfTag",
        "crfTag model=en-xpos;crfLemma model=en-lemma mode=stack;such as en-pos,",
        "crfTag model=en-pos;crfLemma model=en-pos;knows no lemmas",
        "crfTag model=en-pos;crfLemma model=en-lemma mode=both;replace or stack or query",
        "crfTag model=en-pos;crfLemma mode=query;'model' is required",
        "lowercase;crfTag model=en-pos,en-lemma;use it in the filter crfLemma",
        "crfTag model=en-pos;crfMarker layers=lemma;needs crfLemma with mode=\"stack\""
      })
  void aChainThatCannotWorkIsRefusedWithTheFix(String first, String second, String message) {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Streams.read(Streams.chain(WORDS, first, second), "a"));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  @Test
  void aModelWhoseJarIsAbsentNamesIt() {
    Exception refusal =
        assertThrows(IOException.class, () -> Streams.chain(WORDS, "crfLemma model=de-lemma"));
    assertTrue(refusal.getMessage().contains("Add lucene-crf-models-de.jar"), refusal.getMessage());
  }
}
