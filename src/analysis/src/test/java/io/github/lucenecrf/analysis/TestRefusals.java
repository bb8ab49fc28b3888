package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains that would give wrong results, and the harmless ones beside them. */
class TestRefusals {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "crf model=en-token-2;crfTag model=zh-ner",
        "crf model=zh-token;lowercase;crfTag model=en-pos",
        "standard;crfTag model=en-pos,zh-ner",
        "standard;crfTag model=en-pos;crfTag model=zh-ner",
        "standard;crfTag model=zh-pos;crfLemma model=en-lemma"
      })
  void builtInModelsOfTwoLanguagesAreRefused(String chain) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> Streams.read(Streams.chain(chain.split(";")), "x"))
            .getMessage();
    assertTrue(message.contains("is for English") && message.contains("is for Chinese"), message);
  }

  @Test
  void anOwnModelOrAQuerysLemmasGoWithAnyLanguage() throws IOException {
    assertEquals(
        "cats|cat",
        Streams.positions(
            Streams.chain("crf model=zh-token-2", "crfLemma model=en-lemma mode=query"), "cats"));
    assertEquals(
        1,
        Streams.read(
                new CrfTagFilter(
                    Streams.chain("crf model=zh-token-2").tokenStream("f", "x"), Names.entities()))
            .size());
  }

  private static String spans(String algorithm, double floor) throws IOException {
    CrfModel model =
        new TinyModel("entity", "O B-PER", "word", "U")
            .state("U", "B-PER", 5)
            .recording(Map.of("algorithm", algorithm))
            .load();
    CrfTagOptions tagging = CrfTagOptions.of(model).withConfidence(true);
    return Streams.tagged(
        Streams.afterWhitespace(
            in ->
                new CrfSpanFilter(
                    new CrfTagFilter(in, tagging), new CrfSpanOptions().withMinConfidence(floor))),
        "Ann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pa", "perceptron", "arow"})
  void aFloorNeedsProbabilities(String algorithm) throws IOException {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> spans(algorithm, 0.8))
            .getMessage()
            .contains("trained by " + algorithm));
    assertEquals("Ann/PER", spans(algorithm, 0));
    assertEquals("Ann/PER", spans("sgd", 0.8));
  }
}
