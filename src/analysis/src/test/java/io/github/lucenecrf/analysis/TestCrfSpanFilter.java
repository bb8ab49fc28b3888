package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCrfSpanFilter {
  private static final String TEXT = "x ann lee ann y acme of inc";
  private static final CrfSpanOptions DEFAULTS = new CrfSpanOptions();

  private static String spans(CrfSpanOptions options, String text) throws IOException {
    return show(Names.analyzer(in -> new CrfSpanFilter(in, options)), text);
  }

  private static String show(Analyzer analyzer, String text) throws IOException {
    return Streams.show(
        analyzer,
        text,
        t ->
            String.format(
                Locale.ROOT,
                "%s/%s+%dx%d@%d-%d",
                t.term(),
                t.type(),
                t.increment(),
                t.length(),
                t.start(),
                t.end()));
  }

  @Test
  void eachModeKeepsPositionsAndOffsets() throws IOException {
    assertEquals(
        "ann lee/PER+2x1@2-9 ann/PER+2x1@10-13 acme of inc/ORG+2x1@16-27", spans(DEFAULTS, TEXT));
    assertEquals(
        "x/NOUN+1x1@0-1 ann lee/PER+1x1@2-9 ann/PER+1x1@10-13 y/NOUN+1x1@14-15 acme of inc/ORG+1x1@16-27",
        spans(DEFAULTS.withMode(CrfSpanOptions.Mode.REPLACE), TEXT));
    assertEquals(
        "ann lee/PER+1x2@0-7 ann/NOUN+0x1@0-3 lee/NOUN+1x1@4-7 x/VERB+1x1@8-9",
        spans(DEFAULTS.withMode(CrfSpanOptions.Mode.STACK), "ann lee x"));
  }

  @Test
  void labelsAndConfidenceChooseSpans() throws IOException {
    assertEquals("acme of inc/ORG+6x1@16-27", spans(DEFAULTS.withLabels(List.of("ORG")), TEXT));
    assertEquals(
        "maybe/PER+1x1@0-5 ann/PER+1x1@6-9", spans(DEFAULTS.withMinConfidence(0.5), "maybe ann"));
    assertEquals("ann/PER+2x1@6-9", spans(DEFAULTS.withMinConfidence(0.9), "maybe ann"));
  }

  @Test
  void spansStayApartWhenTheirFirstWordsAreRemoved() throws IOException {
    assertEquals(
        "acme inc/ORG+1x1@0-11 inc/ORG+4x1@16-19",
        show(
            Names.analyzer(in -> new CrfSpanFilter(Names.without(in, "the", "of"), DEFAULTS)),
            "acme of inc the inc"));
  }

  @Test
  void wordsThatTouchAreJoinedWithoutASpace() throws IOException {
    assertEquals(
        "北京大学/ORG",
        Streams.tagged(
            new Analyzer() {
              final CrfModel words = CrfModel.load("zh-token");
              final CrfTagOptions options =
                  CrfTagOptions.of(Names.entities()).withUserDictionary(Map.of("北京大学", "ORG"));

              @Override
              protected TokenStreamComponents createComponents(String field) {
                Tokenizer tokenizer =
                    new CrfTokenizer(
                        CrfTokenizerOptions.of(words).withUserDictionary(List.of("北京", "大学")));
                return new TokenStreamComponents(
                    tokenizer, new CrfSpanFilter(new CrfTagFilter(tokenizer, options), DEFAULTS));
              }
            },
            "他在北京大学。"));
  }

  /** A dictionary makes the spans certain, whatever the model would say. */
  private static Analyzer companies(CrfTagOptions options, UnaryOperator<TokenStream> between)
      throws IOException {
    CrfTokenizerOptions words = CrfTokenizerOptions.of(CrfModel.load("en-token"));
    CrfTagOptions listed =
        options.withUserDictionary(
            Map.of(
                "Hewlett-Packard",
                "ORG",
                "Johnson & Johnson",
                "ORG",
                "Yahoo!",
                "ORG",
                "(Un)Ltd",
                "ORG",
                "Obama",
                "PER"));
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = new CrfTokenizer(words);
        return new TokenStreamComponents(
            tokenizer,
            new CrfSpanFilter(between.apply(new CrfTagFilter(tokenizer, listed)), DEFAULTS));
      }
    };
  }

  private static final String COMPANIES =
      "So, Hewlett-Packard, Johnson & Johnson, Yahoo! and (Un)Ltd like Obama's plan.";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 512})
  void aSpanKeepsThePunctuationThatTheTaggerDropped(int window) throws IOException {
    CrfTagOptions options =
        CrfTagOptions.of(Names.entities()).withWindow(window).withDiscardPunctuation(true);
    Function<Streams.Seen, Object> both =
        t -> t.term() + "=" + COMPANIES.substring(t.start(), t.end());
    assertEquals(
        "Hewlett-Packard=Hewlett-Packard Johnson & Johnson=Johnson & Johnson Yahoo!=Yahoo! (Un)Ltd=(Un)Ltd Obama=Obama",
        Streams.show(companies(options, in -> in), COMPANIES, both));
    assertEquals(
        "hewlett-packard johnson & johnson yahoo! (un)ltd obama",
        Streams.show(companies(options, LowerCaseFilter::new), COMPANIES, Streams.Seen::term));
  }

  @Test
  void aSpanOpensAtItsFirstTokenThatIsLeft() throws IOException {
    CrfTagOptions options =
        CrfTagOptions.of(Names.entities())
            .withDiscardPunctuation(true)
            .withUserDictionary(Map.of("( x ) y", "ORG"));
    assertEquals(
        "z/O x/B-ORG y/I-ORG",
        Streams.tagged(Streams.afterWhitespace(in -> new CrfTagFilter(in, options)), "z ( x ) y"));
  }

  @Test
  void aSecondFilterTakesTheFirstOnesSpansWhole() throws IOException {
    for (CrfSpanOptions.Mode mode : CrfSpanOptions.Mode.values()) {
      assertEquals(
          "ann lee/PER ann/PER acme of inc/ORG",
          Streams.tagged(
              Names.analyzer(
                  in ->
                      new CrfSpanFilter(new CrfSpanFilter(in, DEFAULTS.withMode(mode)), DEFAULTS)),
              TEXT));
    }
  }

  @Test
  void aStackedSpanOfAnotherLayerDoesNotStretchThisOne() throws IOException {
    CrfTagOptions options =
        CrfTagOptions.of(
            Names.entities(),
            new TinyModel("chunk", "O B-NP", "word", "U:%x[0,0]")
                .state("U:acme", "B-NP", 1)
                .load());
    CrfSpanOptions stack = DEFAULTS.withMode(CrfSpanOptions.Mode.STACK);
    Analyzer analyzer =
        Streams.afterWhitespace(
            in ->
                new CrfSpanFilter(
                    new CrfSpanFilter(new CrfTagFilter(in, options), stack.withLayer("entity")),
                    stack));
    assertEquals(
        "acme/NP+1x1@0-4 acme of inc/ORG+0x3@0-11 acme/B-ORG+0x1@0-4 of/I-ORG+1x1@5-7 inc/I-ORG+1x1@8-11",
        show(analyzer, "acme of inc"));
  }

  @Test
  void anEndlessSpanComesOutInPartsAndWhole() throws IOException {
    String text = "ann" + " lee".repeat(9999);
    Analyzer analyzer = Names.analyzer(in -> new CrfSpanFilter(in, DEFAULTS));
    assertEquals(40, Streams.read(analyzer, text).size());
    assertEquals(text, Streams.show(analyzer, text, Streams.Seen::term));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crfSpan minConfidence=0.5|needs confidence=\"true\"",
        "crfSpan minConfidence=2|a number from 0 to 1",
        "crfSpan labels=PERSON|[LOC, ORG, PER]",
        "crfSpan layer=pos|has no spans",
        "crfSpan layer=chunk|such as en-chunk",
        "crfSpan mode=all|only or replace or stack",
        "crfSpan label=PER|Unknown parameters",
        "crfMarker layers=ner|one of [pos, entity]",
        "crfMarker layer=pos|it takes layers"
      })
  void wrongArgumentsAreNamed(String filter, String expected) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    Streams.read(
                        Streams.chain("standard", "crfTag model=en-pos,en-ner", filter), "x"))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }
}
