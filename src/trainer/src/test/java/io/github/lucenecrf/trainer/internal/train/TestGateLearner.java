package io.github.lucenecrf.trainer.internal.train;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.trainer.CrfTrainer;
import io.github.lucenecrf.trainer.internal.report.Explanation;
import io.github.lucenecrf.trainer.internal.report.ModelReport;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TestGateLearner {
  /** A word with a * is a span of its own. A word with a # is new in each of the sentences. */
  private static CrfTrainer corpus(String... sentences) {
    CrfTrainer trainer = new CrfTrainer().iterations(2).gate(true);
    for (int i = 0; i < 300; i++) {
      String own = "" + (char) ('a' + i % 26) + (char) ('a' + i / 26);
      for (String sentence : sentences) {
        List<String> words = List.of(sentence.replace("#", own).split(" "));
        trainer.addSentence(
            words.stream().map(word -> word.replace("*", "")).toList(),
            words.stream().map(word -> word.contains("*") ? "B-X" : "O").toList());
      }
    }
    return trainer;
  }

  private static List<String> passing(CrfModel model, String sentence) {
    TokenColumn words = TokenColumn.of(List.of(sentence.split(" ")));
    int[] places = new int[words.size()];
    int count = model.loaded().gate().pass(words, places);
    return Arrays.stream(places, 0, count).mapToObj(words::get).toList();
  }

  @Test
  void namesPassByTheirCapitalsAndInLowerCaseTextWithoutThem() throws IOException {
    String named = "On Monday Brown* and Z#* saw the dog and the w# .";
    CrfModel model =
        corpus(named, named.toLowerCase(Locale.ROOT), "On Monday the brown dog saw the old v# .")
            .train();
    String sentence = "On Monday Quill saw the brown quag and the dog";
    assertEquals(List.of("Quill"), passing(model, sentence));
    assertEquals(
        List.of("quill", "brown", "quag"), passing(model, sentence.toLowerCase(Locale.ROOT)));
  }

  @Test
  void newWordsInLowerCasePassForATypeThatHasSuch() throws IOException {
    CrfModel model = corpus("On Monday we all had a glass of d#* .").train();
    String sentence = "On Monday we all had a glass of perry .";
    assertEquals(List.of("perry"), passing(model, sentence));
    assertEquals("B-X", model.newTagger().tag(List.of(sentence.split(" "))).get(8));
  }

  @Test
  void anAddressPassesOnlyIfTheCorpusHasOneInASpan() throws IOException {
    assertEquals(List.of(), passing(corpus("we saw Z#*").train(), "we saw Al@example.org"));
    assertEquals(
        List.of("Al@example.org"),
        passing(corpus("we saw #@example.org*").train(), "we saw Al@example.org"));
  }

  @Test
  void aModelThatGoesOnFromAnotherDoesNotKeepItsGate() throws IOException {
    CrfModel first = corpus("we saw Z#*").train();
    assertNull(corpus("we saw saw*").gate(false).init(first).train().loaded().gate());
  }

  @Test
  void anExplanationNamesTheGateWhereItDecides() throws IOException {
    CrfModel model = corpus("we saw Z#* at noon", "mail to #@example.org").train();
    List<String> words = List.of("we", "saw", "Zed@example.org", "at", "noon");
    assertEquals("B-X", model.newTagger().infer(words).labels().get(2));
    String text = new Explanation(model, words, Map.of()).text(0);
    assertTrue(text.contains("Zed@example.org  O, since the gate passes over it\n"), text);
    assertTrue(new ModelReport(model).summary(0).contains("Gate:    6 words"));
  }

  @Test
  void tagsHaveNoGate() {
    CrfTrainer trainer = new CrfTrainer().gate(true);
    Stream.of("dog", "cat").forEach(w -> trainer.addSentence(List.of("a", w), List.of("D", "N")));
    String message = assertThrows(IllegalArgumentException.class, trainer::train).getMessage();
    assertTrue(message.startsWith("--gate"), message);
  }
}
