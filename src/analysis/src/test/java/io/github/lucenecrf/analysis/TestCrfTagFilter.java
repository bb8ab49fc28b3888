package io.github.lucenecrf.analysis;

import static io.github.lucenecrf.analysis.Streams.afterWhitespace;
import static io.github.lucenecrf.analysis.Streams.chain;
import static io.github.lucenecrf.analysis.Streams.read;
import static io.github.lucenecrf.analysis.Streams.show;
import static io.github.lucenecrf.analysis.Streams.tagged;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.Streams.Seen;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.stream.BufferedTokens;
import io.github.lucenecrf.internal.window.Window;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCrfTagFilter {
  /** Labels a word by what follows it: END, BEFORE_B or OTHER. */
  private static CrfModel lookAhead() throws IOException {
    return new TinyModel("pos", "OTHER END BEFORE_B", "word", "U:%x[1,0]")
        .state("U:_B+1", "END", 5)
        .state("U:b", "BEFORE_B", 5)
        .load();
  }

  /** Calls every word I-NP, with odds of 3 to 1. */
  private static CrfModel strayInside() throws IOException {
    return new TinyModel("chunk", "O I-NP", "word", "U").state("U", "I-NP", Math.log(3)).load();
  }

  private static Analyzer with(CrfTagOptions options) {
    return afterWhitespace(input -> new CrfTagFilter(input, options));
  }

  private static Token token(String term, int increment, int length, String type) {
    Token token = new Token(term, increment, 0, 1, length);
    token.setType(type);
    return token;
  }

  @Test
  void tellsTheNounFromTheVerb() throws IOException {
    Analyzer analyzer = chain("standard", "crfTag model=en-pos,en-chunk", "lowercase");
    assertEquals(
        "i/PRON will/AUX book/VERB a/DET table/NOUN", tagged(analyzer, "I will book a table."));
    assertEquals("she/PRON read/VERB the/DET book/NOUN", tagged(analyzer, "She read the book."));
    assertEquals("B-NP B-VP I-VP B-NP I-NP", show(analyzer, "I will book a table.", Seen::chunk));
    assertEquals("", tagged(analyzer, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          we want to book a room in london | PRON VERB PART VERB DET NOUN ADP PROPN
          WE WANT TO BUY A NEW HOUSE | PRON VERB PART VERB DET ADJ NOUN
          Ｗｅ ｗａｎｔ ａ ｎｅｗ ｈｏｕｓｅ | PRON VERB DET ADJ NOUN
          We don’t think it’s true | PRON AUX VERB PRON ADJ
          house | NOUN
          quickly | ADV
          """)
  void unusualTextGetsSensibleLabels(String text, String expected) throws IOException {
    assertEquals(expected, show(chain("standard", "crfTag model=en-pos"), text, Seen::pos));
  }

  @Test
  void sentencesEndAfterStopsAndTheirClosers() throws IOException {
    Analyzer analyzer = with(CrfTagOptions.of(lookAhead()));
    assertEquals(
        "a/OTHER ./END b/OTHER ?/OTHER !/OTHER )/END b/END", tagged(analyzer, "a . b ? ! ) b"));
    assertEquals(
        "\"/OTHER ./OTHER \"/END b/OTHER ./END \"/END", tagged(analyzer, "\" . \" b . \""));
    assertEquals(".../BEFORE_B b/END", tagged(analyzer, "... b"));
  }

  @Test
  void upstreamSentenceMarksAreTrusted() throws IOException {
    CrfModel model = lookAhead();
    Analyzer analyzer =
        afterWhitespace(input -> new CrfTagFilter(new ThreeWordSentences(input), model));
    assertEquals("./BEFORE_B b/OTHER a/END b/END", tagged(analyzer, ". b a b"));
  }

  private static final class ThreeWordSentences extends TokenFilter {
    private final SentenceAttribute sentence = addAttribute(SentenceAttribute.class);
    private int count;

    ThreeWordSentences(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      boolean more = input.incrementToken();
      sentence.setSentenceIndex(count++ / 3);
      return more;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 512})
  void cutsDoNotShowAtAnyLength(int window) throws IOException {
    Analyzer analyzer = with(CrfTagOptions.of(lookAhead(), strayInside()).withWindow(window));
    for (int length = Math.max(1, window - 2);
        length < 2 * window + 20;
        length += length < window + 12 ? 1 : 3) {
      List<Seen> tokens = read(analyzer, "b ".repeat(length));
      assertEquals(length, tokens.size());
      for (int t = 0; t < length; t++) {
        String pos = t == length - 1 ? "END" : "BEFORE_B";
        assertEquals(
            new Seen("b", 2 * t, 2 * t + 1, 1, 1, pos, pos, t == 0 ? "B-NP" : "I-NP"),
            tokens.get(t));
      }
    }
  }

  @Test
  void stackedTokensAreNotWords() throws IOException {
    Analyzer analyzer = chain("whitespace", "keywordRepeat", "crfTag model=en-pos", "porterStem");
    assertEquals("the/DET the/DET books/NOUN book/NOUN", tagged(analyzer, "the books"));
  }

  @Test
  void modelsReadTheOriginalPathThroughSynonyms() throws IOException {
    TokenStream graph =
        new CannedTokenStream(
            token("a", 1, 1, "word"),
            token("new", 1, 1, "SYNONYM"),
            token("b", 0, 2, "word"),
            token("york", 1, 1, "SYNONYM"),
            token("b", 1, 1, "word"));
    List<Seen> tokens = read(new CrfTagFilter(graph, lookAhead()));
    assertEquals(
        List.of("BEFORE_B", "BEFORE_B", "BEFORE_B", "BEFORE_B", "END"),
        tokens.stream().map(Seen::pos).toList());
  }

  @Test
  void laterPartsOfAWordContinueItsSpan() throws IOException {
    Analyzer analyzer =
        chain(
            "whitespace",
            "wordDelimiterGraph preserveOriginal=1",
            "crfTag model=en-pos,en-chunk type=chunk");
    assertEquals(
        "wi-fi/B-NP wi/B-NP fi/I-NP is/B-VP",
        tagged(analyzer, "wi-fi is good").replaceAll(" good.*", ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {-2, -1, 0, 1, 2, 20_000})
  void anyNumberOfStackedTokensComesOut(int beyondCap) throws IOException {
    List<Token> input = new ArrayList<>(List.of(token(".", 1, 1, "word")));
    input.addAll(
        Collections.nCopies(
            BufferedTokens.MAX_STACKED_TOKENS + beyondCap, token(".", 0, 1, "word")));
    input.add(token("z", 1, 1, "word"));
    CrfTagOptions options = CrfTagOptions.of(lookAhead());
    List<Seen> tokens =
        read(new CrfTagFilter(new CannedTokenStream(input.toArray(Token[]::new)), options));
    assertEquals(input.size(), tokens.size());
    assertEquals(Set.of("END"), tokens.stream().map(Seen::pos).collect(Collectors.toSet()));
    TokenStream dropping =
        new CrfTagFilter(
            new CannedTokenStream(input.toArray(Token[]::new)),
            options.withDiscardPunctuation(true));
    assertEquals(List.of(new Seen("z", 0, 1, 1, 1, "END", "END", null)), read(dropping));
  }

  @Test
  void hugeWordsComeOutWhole() throws IOException {
    String huge = "x".repeat(Window.MAX_CHARS);
    List<Seen> tokens =
        read(with(CrfTagOptions.of(CrfModel.load("en-pos"))), ("a " + huge + " . ").repeat(3));
    assertEquals(
        List.of(1, huge.length(), 1, 1, huge.length(), 1, 1, huge.length(), 1),
        tokens.stream().map(token -> token.term().length()).toList());
  }

  @Test
  void readAheadIsBounded() throws IOException {
    AtomicInteger served = new AtomicInteger();
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int from, int length) {
            buffer[from] = served.getAndIncrement() % 2 == 0 ? 'b' : ' ';
            return 1;
          }

          @Override
          public void close() {}
        };
    try (TokenStream stream = with(CrfTagOptions.of(lookAhead())).tokenStream("f", endless)) {
      stream.reset();
      for (int emitted = 0; emitted < 100_000; emitted++) {
        assertTrue(stream.incrementToken());
        assertTrue(
            served.get() / 2 - emitted
                < CrfTagOptions.DEFAULT_WINDOW + 4096); // the tokenizer buffers too
      }
    }
  }

  @Test
  void droppedPunctuationLeavesNoGapButOtherGapsStay() throws IOException {
    Analyzer analyzer =
        chain("whitespace", "stop", "keywordRepeat", "crfTag model=en-pos discardPunctuation=true");
    assertEquals(
        "x:1 x:0 y:1 y:0 😀:2 😀:0",
        show(analyzer, "( x , y the — 😀 .", token -> token.term() + ":" + token.increment()));
  }

  @Test
  void confidencesAreReflected() throws IOException {
    try (TokenStream stream =
        with(CrfTagOptions.of(strayInside()).withConfidence(true)).tokenStream("f", "a b")) {
      CrfLabelAttribute labels = stream.getAttribute(CrfLabelAttribute.class);
      stream.reset();
      assertTrue(stream.incrementToken());
      assertEquals(0.75, labels.confidence("chunk"), 1e-3);
      assertEquals(0.75 * 0.75, labels.spanConfidence("chunk"), 1e-3);
      assertTrue(Float.isNaN(labels.confidence("pos")));
      String reflected = stream.reflectAsString(false);
      assertTrue(
          reflected.contains("chunk=B-NP,chunk.confidence=0.7")
              && reflected.contains("chunk.spanConfidence=0.56"),
          reflected);
    }
  }

  @Test
  void posteriorDecodingMayDifferFromViterbi() throws IOException {
    // AA = 4, BA = 3, BB = 3, AB = 1: the best path starts with A, but B is likelier there.
    CrfTagOptions options =
        CrfTagOptions.of(
            new TinyModel("pos", "A B", "word", "B")
                .transition("B", "A", "A", Math.log(4))
                .transition("B", "B", "A", Math.log(3))
                .transition("B", "B", "B", Math.log(3))
                .load());
    assertEquals("x/A y/A", tagged(with(options), "x y"));
    assertEquals("x/B y/A", tagged(with(options.withPosteriorDecoding(true)), "x y"));
  }

  @Test
  void aSecondFilterKeepsTheFirstOnesLayers() throws IOException {
    CrfModel first = lookAhead();
    CrfModel second = strayInside();
    Analyzer analyzer =
        afterWhitespace(input -> new CrfTagFilter(new CrfTagFilter(input, first), second));
    assertEquals(
        "BEFORE_B/B-NP END/I-NP",
        show(analyzer, "a b", token -> token.pos() + "/" + token.chunk()));
  }

  @Test
  void nothingLeaksFromAnAbandonedOrFailedValue() throws IOException {
    Analyzer analyzer =
        with(
            CrfTagOptions.of(lookAhead(), strayInside())
                .withWindow(3)
                .withDiscardPunctuation(true));
    List<Seen> expected = read(analyzer, "a b");
    try (TokenStream stream = analyzer.tokenStream("f", "secret \" . ".repeat(50))) {
      stream.reset();
      assertTrue(stream.incrementToken());
    }
    assertEquals(expected, read(analyzer, "a b"));
    Reader failing =
        new FilterReader(new StringReader("secret words ")) {
          @Override
          public int read(char[] buffer, int from, int length) throws IOException {
            int count = super.read(buffer, from, Math.min(length, 4));
            if (count < 0) {
              throw new IOException("gone");
            }
            return count;
          }
        };
    assertThrows(IOException.class, () -> read(analyzer.tokenStream("f", failing)));
    assertEquals(expected, read(analyzer, "a b"));
  }

  @Test
  void manyThreadsGiveTheLabelsOfOne() throws Exception {
    Analyzer analyzer = chain("standard", "crfTag model=en-pos,en-chunk");
    String text =
        IntStream.range(0, 2000)
            .mapToObj(i -> "They frob" + i + "ed the Wug" + i % 300)
            .collect(Collectors.joining(" "));
    List<Seen> expected = read(analyzer, text);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      Callable<List<Seen>> task = () -> read(analyzer, text);
      for (Future<List<Seen>> result : threads.invokeAll(Collections.nCopies(24, task))) {
        assertEquals(expected, result.get());
      }
    } finally {
      threads.shutdown();
    }
  }
}
