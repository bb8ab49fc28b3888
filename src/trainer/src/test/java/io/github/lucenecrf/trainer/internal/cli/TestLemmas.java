package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.crf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.trainer.CrfTrainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestLemmas {
  @TempDir Path folder;
  private Path treebank;
  private Path model;

  /** Each row is an id, a word, its lemma and its tag. */
  private Path conllu(String name, String rows) throws IOException {
    return Files.writeString(
        folder.resolve(name), rows.replace(' ', '\t').replaceAll("(?m)(?<=.)$", "\t_".repeat(6)));
  }

  @BeforeEach
  void train() throws IOException {
    treebank =
        conllu(
            "train.conllu",
            """
            1 Sie sie PRON
            2 sah sehen VERB
            3 Äpfel Apfel NOUN
            4-5 im _ _
            4 in in ADP
            5 dem der DET
            6 Wegen Weg NOUN
            7 wegen wegen ADP

            1 gekauft kaufen VERB
            2 gelacht lachen VERB
            3 Zeitungen Zeitung NOUN
            4 unklar _ ADJ
            5 . $. PUNCT
            """);
    model = folder.resolve("lemma.crf");
    crf("train --preset lemma -o", model, treebank).ok().says("lemmas of 10 words");
  }

  @ParameterizedTest
  @CsvSource({
    "Wegen,NOUN,Weg",
    "Wegen,ADP,wegen",
    "ÄPFEL,NOUN,APFEL",
    "äpfel,NOUN,apfel",
    "im,ADP,in",
    "geholt,VERB,holen",
    "Meinungen,NOUN,Meinung",
    "sah,NOUN,sehen",
    "Sah,a new tag,sehen",
    "unklar,ADJ,unklar",
    ".,PUNCT,.",
    "t,VERB,t",
    "'',VERB,''"
  })
  void knownWordsGoByTheirTagAndOthersByTheirEnding(String word, String tag, String lemma)
      throws IOException {
    assertEquals(
        List.of(lemma),
        CrfModel.load(model).newTagger().tag(List.of(word), Map.of("pos", List.of(tag))));
  }

  @Test
  void javaGivesTheSameBytes() throws IOException {
    Path other = folder.resolve("other.crf");
    new CrfTrainer().preset("lemma").addFile(treebank).train().save(other);
    assertArrayEquals(Files.readAllBytes(model), Files.readAllBytes(other));
  }

  @Test
  void evalIgnoresCaseAndUnknownLemmas() throws IOException {
    JsonNode scores = crf("eval --json -m", model, treebank).json();
    assertEquals(11, scores.get("tokens").asInt());
    assertEquals(10, scores.get("correct").asInt());
    assertEquals(100, scores.at("/letters/accuracy").asDouble());
    assertEquals(0, scores.get("labels").size());
    assertTrue(crf("eval -m", model, treebank).ok().out().contains("$. taken for ."));
  }

  @Test
  void tagAddsAColumnAndInspectListsTheWords() throws IOException {
    assertEquals(
        "She\tPRON\tshe\nsaw\tVERB\tsee\nmice\tNOUN\tmouse\n\n",
        Run.withInput("She saw mice", "tag --text -m en-pos,en-lemma").ok().out());
    assertEquals(
        "[\"see\"]",
        Run.withInput("saw\tVERB\n", "tag --json -m en-lemma")
            .json()
            .at("/layers/lemma")
            .toString());
    assertTrue(crf("inspect", model).ok().out().contains("Knows:   10 words"));
    assertTrue(crf("inspect --dump", model).ok().out().contains("\nwegen\twegen\tweg\n"));
  }

  @Test
  void whatNeedsWeightsOrLemmasIsRefused() throws IOException {
    crf("tag --nbest 2 -m", model, treebank).fails(2, "a lemma model has no labels");
    crf("explain -m", model, treebank).fails(2, "a lemma model has no labels");
    crf("eval --text -m", model, treebank).fails(2, "reads the layer 'pos'");
    Path out = folder.resolve("out.crf");
    crf("train --preset lemma --l1 1 -o", out, treebank).fails(2, "no other settings");
    crf("train -o", out, "--init", model, treebank).fails(2, "cannot be --init");
    Path bare = conllu("bare.conllu", "1 a _ DET\n");
    crf("train --preset lemma -o", out, bare).fails(1, "bare.conllu:1", "has a lemma");
    crf("eval -m", model, bare).fails(1, "bare.conllu:1", "has no lemmas");
    crf(
            "train --preset lemma -o",
            out,
            Files.writeString(folder.resolve("two.txt"), "a DET\nb NOUN\n"))
        .fails(1, "two.txt:1", "this file has 2");
  }

  @Test
  void aFusedWordIsRestyledAsItIsWritten() {
    assertTrue(
        crf("convert --restyle contract", treebank).ok().out().contains("NOUN\nim\tADP\nWegen"));
  }

  @Test
  void englishIsAccurateFromWordsAndFromText() throws IOException {
    Path test = Shared.path("corpora/ud-en-ewt/test.conllu");
    assertTrue(
        crf("eval --json -m en-pos,en-lemma", test).json().get("accuracy").asDouble() > 97.5);
    assertTrue(
        crf("eval --json -m en-token-2,en-pos,en-lemma", test).json().get("accuracy").asDouble()
            > 96);
  }
}
