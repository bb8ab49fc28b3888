package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which word's labels a standard term takes. */
class TestStandardLabels {
  private static final String ENGLISH = "crf model=en-token";
  private static final String TAG = "crfTag terms=standard model=en-pos,en-ner";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en | pos    | We will book Obama's room. | We/PRON will/AUX book/VERB Obama's/PROPN room/NOUN
          en | pos    | She is a co-founder. | She/PRON is/AUX a/DET co/NOUN founder/NOUN
          en | entity | Barack Obama's trip to the U.K. ended. | Barack/B-PER Obama's/I-PER trip/O to/O the/O U.K/B-LOC ended/O
          zh | pos    | 他喜欢音乐。 | 他/PRON 喜/VERB 欢/VERB 音/NOUN 乐/NOUN
          zh | entity | 他在上海工作。 | 他/O 在/O 上/B-LOC 海/I-LOC 工/O 作/O
          """)
  void aTermHasItsWordsLabels(String language, String layer, String text, String expected)
      throws IOException {
    assertEquals(
        expected,
        Streams.tagged(
            Streams.chain(
                ENGLISH.replace("en-", language + "-"),
                TAG.replace("en-", language + "-") + " type=" + layer),
            text));
  }

  /** The tokenizer's dictionary decides the words, and the type shows which of them was taken. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 512})
  void aTermOfSeveralWordsTakesTheOneInASpanElseTheLongest(int window) throws IOException {
    CrfModel byWord =
        new TinyModel("pos", "OTHER ANN LONG", "word", "U:%x[0,0]")
            .state("U:ann", "ANN", 1)
            .state("U:longest", "LONG", 1)
            .load();
    CrfTokenizerOptions words =
        CrfTokenizerOptions.of(CrfModel.load("en-token"))
            .withUserDictionary(List.of("ann", "longest", "x"));
    CrfTokenizer tokenizer = new CrfTokenizer(words);
    tokenizer.setReader(new StringReader("longest'ann ann'longest x.longest.x x'longest"));
    assertEquals(
        List.of("ANN", "ANN", "LONG", "LONG"),
        Streams.read(
                new CrfTagFilter(
                    tokenizer,
                    CrfTagOptions.of(byWord, Names.entities())
                        .withStandardTerms(true)
                        .withWindow(window)))
            .stream()
            .map(token -> token.type().equals(token.pos()) ? token.pos() : token.toString())
            .toList());
  }

  @Test
  void aTermMayCoverTheEndOfASentence() throws IOException {
    String text = "It rained for weeks.Angela Merkel came.";
    assertEquals("Angela Merkel/PER", Streams.tagged(Streams.chain(ENGLISH, TAG, "crfSpan"), text));
    assertEquals(
        "It/O rained/O for/O weeks.Angela/B-PER Merkel/I-PER came/O",
        Streams.tagged(Streams.chain(ENGLISH, TAG + " type=entity"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=en-ner", "model=en-ner window=1"})
  void spansAreAsWritten(String arguments) throws IOException {
    String text =
        "Barack Obama's friends at Hewlett-Packard and Johnson & Johnson left the U.S. today.";
    assertEquals(
        "Barack Obama=Barack Obama Hewlett-Packard=Hewlett-Packard Johnson & Johnson=Johnson & Johnson U.S.=U.S.",
        Streams.show(
            Streams.chain(
                ENGLISH, "crfTag terms=standard " + arguments, "lowercase", "stop", "crfSpan"),
            text,
            span -> span.term() + "=" + text.substring(span.start(), span.end())));
  }

  /** Windows this small change some labels, and must change them alike for words and terms. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void spansEndWhereTheirWordsDoAtAWindowsEdge(int window) throws IOException {
    String text =
        Shared.treebank("corpora/ud-zh-gsdsimp/dev.conllu", 1).stream()
            .flatMap(List::stream)
            .collect(Collectors.joining());
    String tag = "crfTag model=zh-ner window=" + window;
    assertEquals(
        Streams.tagged(Streams.chain("crf model=zh-token", tag, "crfSpan"), text),
        Streams.tagged(
            Streams.chain("crf model=zh-token", tag + " terms=standard", "crfSpan"), text));
  }

  @Test
  void aSecondTaggerReadsTheWordsToo() throws IOException {
    assertEquals(
        "上海/LOC",
        Streams.tagged(
            Streams.chain(
                "crf model=zh-token",
                "crfTag terms=standard model=zh-pos",
                "crfTag model=zh-ner",
                "crfSpan"),
            "他在上海工作。"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "standard|trim|needs the tokenizer crf",
        "crf model=en-token|lowercase|move LowerCaseFilter after crfTag",
        "crf model=en-token|crfTag model=en-xpos|name all models in one crfTag"
      })
  void aChainThatHidesTheTextIsRefused(String tokenizer, String filter, String expected)
      throws IOException {
    Analyzer analyzer = Streams.chain(tokenizer, filter, TAG);
    String message =
        assertThrows(IllegalArgumentException.class, () -> analyzer.tokenStream("f", ""))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void nothingLeaksFromAnAbandonedValue() throws IOException {
    Analyzer analyzer = Streams.chain(ENGLISH, TAG);
    try (TokenStream stream = analyzer.tokenStream("f", "Angela Merkel's secret. ".repeat(2000))) {
      stream.reset();
      assertTrue(stream.incrementToken());
    }
    assertEquals("She/PRON left/VERB", Streams.tagged(analyzer, "She left."));
  }

  @Test
  void nothingIsAllocatedPerToken() throws IOException {
    Analyzer analyzer = Streams.chain(ENGLISH, TAG + " payload=pos", "crfMarker");
    Streams.assertAllocatesNothing(
        analyzer, "Angela Merkel's co-founder left Zürich, 北京 and the U.K. in 2019. ");
  }
}
