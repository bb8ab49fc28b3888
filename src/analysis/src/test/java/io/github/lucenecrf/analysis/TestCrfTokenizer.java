package io.github.lucenecrf.analysis;

import static io.github.lucenecrf.analysis.Streams.chain;
import static io.github.lucenecrf.analysis.Streams.read;
import static io.github.lucenecrf.analysis.Streams.show;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.analysis.Streams.Seen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCrfTokenizer {
  @TempDir Path folder;

  private static String terms(Analyzer analyzer, String text) throws IOException {
    return read(analyzer, text).stream().map(Seen::term).collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          en-token ¦ I don't think it's Ann’s dog. ¦ I|don't|think|it's|Ann|’s|dog|.
          en-token ¦ Mr. Lee paid $3.50 (see https://a.org/b). ¦ Mr.|Lee|paid|$|3.50|(|see|https://a.org/b|)|.
          en-token ¦ Mail bo@a.org👍🏽👩‍👩‍👧now ¦ Mail|bo@a.org|👍🏽|👩‍👩‍👧|now
          zh-token ¦ 我们在北京学习历史。 ¦ 我们|在|北京|学习|历史|。
          zh-token ¦ 我們在北京學習歷史。 ¦ 我們|在|北京|學習|歷史|。
          """)
  void findsWords(String model, String text, String expected) throws IOException {
    assertEquals(expected, terms(chain("crf model=" + model), text));
  }

  @Test
  void numbersSentences() throws IOException {
    try (TokenStream stream =
        chain("crf model=en-token discardPunctuation=true")
            .tokenStream("f", "\nA title\r\n\r\nDr. Lee went home. She\nslept!")) {
      SentenceAttribute sentence = stream.getAttribute(SentenceAttribute.class);
      List<Integer> numbers = new ArrayList<>();
      for (stream.reset(); stream.incrementToken(); ) {
        numbers.add(sentence.getSentenceIndex());
      }
      assertEquals(List.of(0, 0, 1, 1, 1, 1, 2, 2), numbers);
    }
  }

  @Test
  void windowEdgesDoNotShow() throws IOException {
    Files.writeString(folder.resolve("words"), "rock 'n' roll");
    Analyzer analyzer =
        chain(CustomAnalyzer.builder(folder), "crf model=en-token userDictionary=words");
    for (int before = 235; before < 280; before++) {
      String expected = "very|".repeat(before) + "in|the|U.S.|rock 'n' roll|is|big";
      assertEquals(expected, terms(analyzer, expected.replace('|', ' ')));
    }
  }

  @Test
  void dictionaryWordsStayWholeInAnyCase() throws IOException {
    Files.writeString(
        folder.resolve("words"), "\uFEFF# comment\r\nc++\r\nNew York\r\n#lucene\r\n京学\r\n");
    String arguments = " userDictionary=words";
    Analyzer english = chain(CustomAnalyzer.builder(folder), "crf model=en-token" + arguments);
    assertEquals(
        "C++|in|NEW YORK|#lucene|New|Yorker",
        terms(english, "C++ in NEW\n YORK #lucene New Yorker"));
    assertEquals("0-10", show(english, "new   york", token -> token.start() + "-" + token.end()));
    assertTrue(
        terms(chain(CustomAnalyzer.builder(folder), "crf model=zh-token" + arguments), "我们在北京学习历史")
            .contains("北|京学|习"));
  }

  @Test
  void subWordsAreStackedAndPhrasesStillMatch() throws IOException {
    Analyzer search = chain("crf model=zh-token mode=search");
    String text = "他们住在马来西亚的首都，实事求是";
    List<Seen> tokens = read(search, text);
    assertEquals(
        read(chain("crf model=zh-token"), text),
        tokens.stream().filter(token -> token.increment() == 1).toList());
    assertTrue(tokens.contains(new Seen("马来", 4, 8, 0, 1, "word", null, null)), tokens.toString());
    assertEquals(
        1,
        Streams.phraseHits(
            search, List.of(text), chain("crf model=zh-token"), List.of("在马来西亚的首都")));
  }

  @Test
  void nothingLeaksFromAnAbandonedValue() throws IOException {
    Analyzer analyzer = chain("crf model=zh-token mode=search");
    try (TokenStream stream = analyzer.tokenStream("f", "马来西亚".repeat(500))) {
      stream.reset();
      assertTrue(stream.incrementToken());
    }
    assertEquals("你好", terms(analyzer, "你好").replace("|", ""));
  }

  @Test
  void aHugeWordIsCutIntoIndexableTerms() throws IOException {
    for (String piece : List.of("x", "x1", "-", "𐐨")) {
      String word = piece.repeat(100_000);
      List<String> terms =
          read(chain("crf model=en-token"), word).stream().map(Seen::term).toList();
      assertEquals(word, String.join("", terms));
      assertTrue(terms.stream().allMatch(term -> term.length() <= 1024));
    }
  }

  @Test
  void modelsOfTheWrongKindAreRefused() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> chain("crf model=en-pos"))
            .getMessage()
            .contains("such as en-token-2"));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class, () -> chain("standard", "crfTag model=en-token"))
            .getMessage()
            .contains("the tokenizer crf"));
    assertTrue(
        assertThrows(IOException.class, () -> chain("crf model=en-token userDictionary=absent"))
            .getMessage()
            .contains("absent: no such dictionary"));
  }
}
