package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.Streams.Seen;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gaps that models see, and the tokenizers that read layout. */
class TestLayout {
  private static final String PROSE = "and then the parcel was taken back by";

  /** A model whose label is the gap that it is shown. */
  private static Path echo;

  @BeforeAll
  static void makeModel(@TempDir Path folder) throws IOException {
    TinyModel model =
        new TinyModel("pos", "0 1 2 3 4", "word gap-before", "U0:%x[0,0]\nU1:%x[0,1]");
    Stream.of("0", "1", "2", "3", "4").forEach(gap -> model.state("U1:" + gap, gap, 1));
    echo = Files.write(folder.resolve("echo.crf"), model.bytes());
  }

  private static String text(String row) {
    return row.replace("PROSE", PROSE).translateEscapes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ann-Mo|0",
        "Ann Mo|1",
        "Ann  Mo|1",
        "Ann \u200eMo|1",
        "Ann    Mo|2",
        "Ann\\tMo|4",
        "Ann\\nMo|4",
        "Head of Sales and Marketing\\r\\nMo|4",
        "PROSE Ann\\nMo|3",
        "We spoke to Ann\\nMo|3",
        "PROSE Ann \\r\\n\\tMo|3",
        "The Committee On Public Works\\nMo|4",
        "17\\tPROSE Ann\\nMo|4",
        "Storm shuts schools in Leeds\\nMo PROSE PROSE PROSE|4"
      })
  void aModelSeesTheGapBehindTheReleasedTokenizer(String row, String gap) throws IOException {
    for (Analyzer chain :
        List.of(
            Streams.chain("crf model=en-token", "crfTag model=" + echo),
            Streams.chain("crf model=en-token", "crfTag window=1 terms=standard model=" + echo),
            Streams.chain("crf model=en-token", "trim", "crfTag window=2 model=" + echo))) {
      assertEquals(
          List.of(gap),
          Streams.read(chain, text(row)).stream()
              .filter(t -> t.term().equals("Mo"))
              .map(Seen::pos)
              .toList());
    }
  }

  @Test
  void theGapIsOneSpaceWhereItIsNotKnown() throws IOException {
    CrfModel model = CrfModel.load(echo);
    assertEquals(List.of(), model.inputs());
    assertEquals(List.of("1", "1"), model.newTagger().tag(List.of("a", "b")));
    assertEquals(
        List.of("1", "4"),
        model.newTagger().tag(List.of("a", "b"), Map.of("gap-before", List.of("1", "4"))));
    assertEquals(
        "a/1 b/1", Streams.tagged(Streams.chain("standard", "crfTag model=" + echo), "a\tb"));
    assertEquals(
        "a/1 b/1 c/4",
        Streams.tagged(
            Streams.chain("crf model=en-token discardPunctuation=true", "crfTag model=" + echo),
            "a (b)\t(c)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "en|Ann Lee\\nOslo\\t12|Ann Lee / Oslo / 12",
        "en|PROSE Ann\\nLee today|PROSE Ann Lee today",
        "en|by Hender-\\r\\n  son now|by Henderson now",
        "en|by HENDER\u00ad\\nSON now|by HENDERSON now",
        "en|the firm that is Leeds-\\nbased|the firm that is Leeds - based",
        "en|Os\u00adlo \u202aRi\u200bga\u202c\ufeff ok|Oslo Riga ok",
        "en|Ann'll go, Bo’d stay, LEE'S out|Ann 'll go , Bo ’d stay , LEE 'S out",
        "en|we'll see it's Ann`s, don´t we|we'll see it's Ann 's , don't we",
        "en|O'Shea and می\u200cرود|O'Shea and می\u200cرود",
        "zh|他说，我们大家今天下午一起去了图书\\n馆|他 说 ， 我们 大家 今天 下午 一起 去 了 图书馆",
        "zh|图\u200b书馆\\n学校|图书馆 / 学校"
      })
  void theSecondTokenizersReadLayout(String language, String row, String expected)
      throws IOException {
    assertEquals(
        text(expected),
        CrfModel.load(language + "-token-2").newTagger().segment(text(row)).stream()
            .map(words -> String.join(" ", words))
            .collect(Collectors.joining(" / ")));
  }

  @Test
  void aJoinedWordKeepsItsOffsetsAndItsStandardTerms() throws IOException {
    String text = "We wrote to Angela Hender-\nson in Os\u00adlo.";
    assertEquals(
        "Angela Henderson=12-30 Oslo=34-39",
        Streams.show(
            Streams.chain("crf model=en-token-2", "crfTag model=en-ner", "crfSpan"),
            text,
            t -> t.term() + "=" + t.start() + "-" + t.end()));
    assertEquals(
        "We/O wrote/O to/O Angela/B-PER Hender/I-PER son/I-PER in/O Os\u00adlo/B-LOC",
        Streams.tagged(
            Streams.chain("crf model=en-token-2", "crfTag model=en-ner terms=standard"), text));
  }

  /** Also past the scanner's buffer, and wherever reads end. */
  @ParameterizedTest
  @ValueSource(strings = {"en-token", "en-token-2", "zh-token-2"})
  void randomLayoutLosesNoLetter(String tokenizer) throws IOException {
    String[] parts = {
      "Ann",
      "the",
      "son",
      "北京",
      "大学，",
      "12",
      " ",
      " ",
      " ",
      " ",
      "\n",
      "\r\n",
      "\t",
      "-\n",
      "-",
      "'s",
      "`ll",
      ".",
      "\u00ad",
      "\u200b",
      "\u200d",
      "\u202c",
      "\u0301",
      "😀",
      "a@b.org",
      PROSE,
      " ".repeat(300)
    };
    Analyzer chain = Streams.chain("crf model=" + tokenizer, "crfTag model=" + echo);
    Random random = new Random(tokenizer.hashCode());
    for (int round = 0; round < 200; round++) {
      String text =
          random
              .ints(random.nextInt(round % 10 == 0 ? 2000 : 30), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(Collectors.joining());
      List<Seen> words = Streams.read(chain, text);
      int end = 0;
      for (Seen word : words) {
        assertTrue(word.start() >= end && !word.term().isEmpty(), text);
        assertEquals("", letters(text.substring(end, word.start())), text);
        assertEquals(letters(text.substring(word.start(), word.end())), letters(word.term()), text);
        end = word.end();
      }
      assertEquals("", letters(text.substring(end)), text);
      FilterReader trickle =
          new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int from, int count) throws IOException {
              return super.read(buffer, from, Math.min(count, 1 + random.nextInt(9)));
            }
          };
      assertEquals(words, Streams.read(chain.tokenStream("f", trickle)), text);
    }
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
