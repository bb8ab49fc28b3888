package io.github.lucenecrf.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestTreebanks {
  private static final String MAIN =
      """
      1 mein DET
      2 3. ADJ
      3-4 im _
      3 in ADP
      4 dem DET
      5 Haus NOUN

      """;

  @TempDir Path folder;

  /** Each row is an id, a word and its tag. */
  private Path conllu(String rows) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "", ".conllu"),
        rows.replaceAll("(\\S+) (\\S+) (\\S+)", "$1\t$2\t_\t$3" + "\t_".repeat(6)));
  }

  private List<Sentence> read(Source source, Path... files) throws IOException {
    Path made = Files.write(folder.resolve("made.conllu"), source.lines(List.of(files)));
    return new CorpusReader().readAll(made).get(0).sentences();
  }

  @Test
  void anotherTreebankGetsTheMainOnesTagsFusionsAndSpaces() throws IOException {
    StringBuilder other = new StringBuilder();
    String[] words =
        "In/ADP dem/DET 12/NUM ./PUNCT US/PROPN -/PUNCT Haus/NOUN ,/PUNCT in/ADP dem/PRON \"/PUNCT mein/PRON \"/PUNCT ./PUNCT"
            .split(" ", -1);
    for (int t = 0; t < words.length; t++) {
      other.append(t + 1).append(' ').append(words[t].replace('/', ' ')).append('\n');
    }
    List<Sentence> made =
        read(Source.STANDARDISED, conllu(MAIN.repeat(3)), conllu(other.toString()));
    assertEquals("Im 12. US-Haus, in dem \"mein\".", WrittenText.of(made, true).text());
    assertEquals(
        "ADP DET ADJ NOUN PUNCT ADP PRON PUNCT DET PUNCT PUNCT",
        String.join(" ", made.get(0).column(1)));
  }

  @Test
  void aFaultyRowIsNamedAndNotSkipped() throws IOException {
    Path faulty = conllu(MAIN.replace("5 Haus NOUN", "5\tHaus"));
    String message =
        assertThrows(IOException.class, () -> Source.REQUOTED.lines(List.of(faulty))).getMessage();
    assertTrue(message.startsWith(faulty + ":6: a CoNLL-U row has 10"), message);
  }

  @Test
  void anAbbreviationIsNeverPutInsideAFusedWord() throws IOException {
    List<Sentence> made =
        read(Source.ABBREVIATED, conllu(MAIN), Files.writeString(folder.resolve("list"), "z.B."));
    assertEquals(24, made.size());
    for (Sentence sentence : made) {
      String text = WrittenText.of(List.of(sentence), true).text();
      assertTrue(text.contains("z.B. "), text);
      assertEquals("mein 3. im Haus", text.replace("z.B. ", ""));
    }
  }

  @Test
  void entitiesAreFusedUnlessANameOpensBetween() throws IOException {
    Path names =
        Files.writeString(
            folder.resolve("names"), "Bank\tB-ORG\nin\tI-ORG\ndem\tI-ORG\nin\tO\ndem\tB-LOC\n");
    assertEquals(
        List.of("Bank\tB-ORG", "im\tI-ORG", "in\tO", "dem\tB-LOC", ""),
        Source.FUSED.lines(List.of(conllu(MAIN), names)));
  }

  @Test
  void dictionariesAndCharactersAreReadAsRows() throws IOException {
    Path unidic =
        Files.writeString(
            folder.resolve("lex"), "食べ,1,2,3,動詞,一般,*,*,下一段,連用形,タベル,食べる,食べ,タベ,食べる,タベル\n");
    assertEquals(List.of("食べ\t動詞-一般-*-*\t食べる"), Source.UNIDIC.lines(List.of(unidic)));
    Path characters =
        Files.writeString(folder.resolve("characters"), "東\tB-LOC\n京\tI-LOC\n▁\tO\nへ\tO\n");
    assertEquals(
        List.of("{\"text\":\"東京 へ\",\"spans\":[[0,2,\"LOC\"]]}"),
        Source.SPELT_OUT.lines(List.of(characters)));
    Path lemmas =
        Files.writeString(folder.resolve("lemmas"), "belt\tVERB\top_bellen\nzag\tVERB\tzien\n");
    assertEquals(
        List.of("belt\tVERB\t_", "zag\tVERB\tzien"), Source.PLAIN_LEMMAS.lines(List.of(lemmas)));
  }
}
