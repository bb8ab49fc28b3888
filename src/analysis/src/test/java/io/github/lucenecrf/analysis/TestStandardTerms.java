package io.github.lucenecrf.analysis;

import com.carrotsearch.randomizedtesting.RandomizedContext;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.MockReaderWrapper;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.AttributeFactory;
import org.junit.AfterClass;
import org.junit.AssumptionViolatedException;
import org.junit.BeforeClass;
import org.opentest4j.TestAbortedException;

/** Holds terms="standard" to StandardTokenizer. A failure prints its seed, for -Dtests.seed. */
public class TestStandardTerms extends BaseTokenStreamTestCase {
  /** Where the two tokenizers' rules part, and where Lucene's have their corners. */
  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          " ",
          "\n",
          "\n\n",
          "\t",
          ". ",
          ".",
          ",",
          ", ",
          ";",
          ":",
          "'",
          "’",
          "'s",
          "-",
          "_",
          "#",
          "*",
          "/",
          "@",
          "&",
          "\"",
          "!",
          "$",
          "a",
          "I",
          "the",
          "Obama",
          "U.K.",
          "rained",
          "7",
          "3.14",
          "http://",
          "x.org",
          "é",
          "e\u0301",
          "א",
          "한글",
          "ไทย",
          "カタ",
          "ひ",
          "北京",
          "大学",
          "鿯",
          "。",
          "，",
          "、",
          "ＵＳＢ",
          "１",
          "𠀀",
          "😀",
          "👩‍👩‍👧",
          "🇩",
          "‼",
          "©",
          "\uFE0F",
          "\u20E3",
          "\u200D",
          "\u200B",
          "\u200E",
          "\u202F",
          "\u00AD",
          "\uFEFF",
          "\u001F",
          "\uE000",
          "\uD83D ",
          "\uDE00",
          "<b>",
          "</b>",
          "&amp;",
          "&#x41;",
          "<br>",
          "New  York");

  private static final List<CrfModel> HELD = new ArrayList<>();

  @BeforeClass
  public static void holdModels() throws IOException {
    for (String name :
        List.of("en-token", "zh-token", "en-pos", "en-chunk", "en-ner", "zh-pos", "zh-ner")) {
      HELD.add(CrfModel.load(name));
    }
  }

  @AfterClass
  public static void letModelsGo() {
    HELD.clear();
  }

  private static String pick(String... choices) {
    return choices[random().nextInt(choices.length)];
  }

  private static String randomText(Random random) {
    StringBuilder text = new StringBuilder();
    int length = random.nextInt(8) == 0 ? random.nextInt(30_000) : random.nextInt(200);
    while (text.length() < length) {
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      text.append(
          switch (random.nextInt(200)) {
            case 0 -> piece.repeat(250 + random.nextInt(10));
            case 1 -> piece.repeat(random.nextInt(1500));
            case 2, 3, 4, 5 -> TestUtil.randomUnicodeString(random);
            case 6, 7, 8, 9 -> TestUtil.randomRealisticUnicodeString(random);
            default -> piece;
          });
    }
    return text.toString();
  }

  /** All that an index takes from a stream, and the types. */
  private static List<String> indexed(TokenStream source) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (TokenStream stream = source) {
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      for (boolean more = true; more; ) {
        more = stream.incrementToken();
        if (!more) {
          stream.end();
        }
        tokens.add(
            stream.getAttribute(CharTermAttribute.class)
                + " "
                + stream.getAttribute(TypeAttribute.class).type()
                + " +"
                + stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement()
                + " "
                + offsets.startOffset()
                + "-"
                + offsets.endOffset());
      }
    }
    return tokens;
  }

  private static void assertSameTerms(Analyzer standard, Analyzer ours, String text)
      throws IOException {
    List<String> expected = indexed(standard.tokenStream("f", text));
    List<String> actual =
        indexed(
            random().nextInt(10) == 0
                ? ours.tokenStream("f", new MockReaderWrapper(random(), new StringReader(text)))
                : ours.tokenStream("f", text));
    for (int t = 0; t < expected.size(); t++) {
      if (!expected.get(t).equals(actual.get(t))) {
        // A build's summary shows only a message's first line.
        String seed = RandomizedContext.current().getRunnerSeedAsString();
        assertEquals("token " + t + " with -Dtests.seed=" + seed, expected.get(t), actual.get(t));
      }
    }
  }

  private static String[] randomSteps(String language) {
    return Stream.of(
            "crf model="
                + language
                + "-token"
                + pick("", "", " mode=search", " discardPunctuation=true"),
            pick("", "delimitedPayload encoder=identity delimiter=\uE000"),
            "crfTag terms=standard type=none model="
                + (language.equals("en")
                    ? pick("en-pos", "en-pos,en-chunk,en-ner")
                    : "zh-pos,zh-ner")
                + pick("", " window=1", " window=5")
                + pick("", " payload=pos")
                + pick("", " discardPunctuation=true"))
        .filter(step -> !step.isEmpty())
        .toArray(String[]::new);
  }

  private static CustomAnalyzer.Builder charFilter(int kind) throws IOException {
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder();
    return switch (kind) {
      case 0 -> builder.addCharFilter("htmlStrip");
      case 1 ->
          builder.addCharFilter("patternReplace", "pattern", "[&-]|the", "replacement", " a b");
      case 2 ->
          builder.addCharFilter("patternReplace", "pattern", "[\u00AD\u200Be]", "replacement", "");
      default -> builder;
    };
  }

  /**
   * A char filter knows the offsets only of what it has read, and StandardTokenizer asks for the
   * end of a longest term before it reads on. A pattern that never matches reads the text first.
   */
  private static Analyzer standardAfter(CustomAnalyzer.Builder filters) throws IOException {
    return Streams.chain(filters.addCharFilter("patternReplace", "pattern", "(?!)"), "standard");
  }

  public void testTheLongestTermEndsAfterAStrippedTagAsAnyOtherDoes() throws IOException {
    try (Analyzer standard = standardAfter(charFilter(0));
        Analyzer ours = Streams.chain(charFilter(0), randomSteps("en"))) {
      for (int length : new int[] {3, 254, 255, 256, 510}) {
        String text = "a".repeat(length) + "</b>";
        List<Streams.Seen> terms = Streams.read(ours, text);
        assertEquals(text.length(), terms.get(terms.size() - 1).end());
        assertSameTerms(standard, ours, text);
      }
    }
  }

  /** One analyzer takes value after value, as for a field with several. */
  public void testRandomText() throws IOException {
    Random random = new Random(random().nextLong());
    for (int round = 0; round < 12 * RANDOM_MULTIPLIER; round++) {
      try (Analyzer standard = standardAfter(charFilter(round % 6));
          Analyzer ours =
              Streams.chain(charFilter(round % 6), randomSteps(round % 12 < 6 ? "en" : "zh"))) {
        for (int value = 0; value < 80; value++) {
          String text = randomText(random);
          assertSameTerms(standard, ours, text);
          Streams.assertWellFormed(ours, text);
        }
      }
    }
  }

  public void testEveryCharacterAloneAndBesidePlainTerms() throws IOException {
    try (Analyzer standard = Streams.chain("standard");
        Analyzer ours =
            Streams.chain("crf model=en-token", "crfTag terms=standard type=none model=en-pos")) {
      for (int c = 0; c < 0x10000; c += c < 0x3100 || c >= 0xFE00 ? 1 : 1 + random().nextInt(20)) {
        assertSameTerms(
            standard, ours, "? a?b a? b a?? 7?7 北?京 北? ?\u20E3 a,? a-? ? .".replace('?', (char) c));
      }
    }
  }

  public void testATextThatEndsInHalfACharacter() throws IOException {
    try (Analyzer standard = Streams.chain("standard");
        Analyzer ours = Streams.chain(randomSteps("en"))) {
      for (int words = 0; words < 300; words++) {
        String text = " so é".repeat(words) + "\uD83D";
        assertEquals(Streams.tagged(standard, text), Streams.tagged(ours, text));
      }
    }
  }

  /** This runner knows only its own way to skip. */
  private static Path corpus(String name) {
    try {
      return Shared.path("corpora/" + name + "/test.conllu");
    } catch (TestAbortedException e) {
      throw new AssumptionViolatedException(e.getMessage(), e);
    }
  }

  public void testCorpora() throws IOException {
    Map<String, String> corpora = Map.of("en", "ud-en-ewt", "zh", "ud-zh-gsdsimp");
    for (String language : List.of("en", "zh")) {
      Path file = corpus(corpora.get(language));
      String text =
          Files.readAllLines(file).stream()
              .filter(line -> line.startsWith("# text = "))
              .map(line -> line.substring(9))
              .collect(Collectors.joining(" "));
      try (Analyzer standard = Streams.chain("standard");
          Analyzer ours = Streams.chain(randomSteps(language))) {
        assertTrue(text.length() > 10_000);
        assertSameTerms(standard, ours, text);
        Streams.assertWellFormed(ours, text);
      }
    }
  }

  public void testTheContractOfAStream() throws IOException {
    try (Analyzer ours = Streams.chain(randomSteps(pick("en", "zh")))) {
      checkRandomData(random(), ours, 200, 300);
    }
  }

  public void testOtherAttributesAndAUsersDictionary() throws IOException {
    Tokenizer tokenizer =
        new CrfTokenizer(
            AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY,
            CrfTokenizerOptions.of(CrfModel.load("en-token"))
                .withUserDictionary(List.of("new york")));
    tokenizer.setReader(new StringReader("In New   York, too"));
    assertTokenStreamContents(
        new CrfTagFilter(
            tokenizer, CrfTagOptions.of(CrfModel.load("en-pos")).withStandardTerms(true)),
        new String[] {"In", "New", "York", "too"},
        new int[] {0, 3, 9, 15},
        new int[] {2, 6, 13, 18},
        new String[] {"ADP", "PROPN", "PROPN", "ADV"},
        new int[] {1, 1, 1, 1},
        18);
  }
}
