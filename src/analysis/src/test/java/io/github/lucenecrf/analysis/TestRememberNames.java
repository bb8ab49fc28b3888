package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRememberNames {
  /** York is a place by 4 unless Ann is before it, and by 14 after "rural". FBI is nothing by 3. */
  private static CrfTagOptions options() throws IOException {
    return CrfTagOptions.of(
        new TinyModel(
                "entity", "O B-PER I-PER B-LOC B-ORG I-ORG", "word", "U\nU0:%x[0,0]\nU1:%x[-1,0]")
            .state("U", "O", 3)
            .state("U0:Ann", "B-PER", 20)
            .state("U1:Ann", "I-PER", 20)
            .state("U0:York", "B-LOC", 4)
            .state("U1:rural", "B-LOC", 14)
            .state("U0:Federal", "B-ORG", 20)
            .state("U1:Federal", "I-ORG", 20)
            .state("U1:Bureau", "I-ORG", 20)
            .state("U1:of", "I-ORG", 20)
            .load());
  }

  private static Analyzer spans(CrfTagOptions options, CrfSpanOptions spans) {
    return Streams.afterWhitespace(in -> new CrfSpanFilter(new CrfTagFilter(in, options), spans));
  }

  @ParameterizedTest
  @CsvSource({
    "Ann York . York left, Ann York/PER York/PER",
    "Ann York met York, Ann York/PER York/PER",
    "York . Ann York, York/LOC Ann York/PER",
    "Ann York . rural York, Ann York/PER York/LOC",
    "Ann York flew to York, Ann York/PER York/LOC",
    "Ann Lee . x Lee Lee, Ann Lee/PER Lee/PER Lee/PER",
    "FBI . Federal Bureau of Inquiry ( FBI ) . FBOI FBX, Federal Bureau of Inquiry/ORG FBI/ORG FBOI/ORG"
  })
  void aNameKeepsItsTypeForwardUnlessTheContextObjects(String text, String expected)
      throws IOException {
    for (int window : new int[] {512, 3}) {
      CrfTagOptions options = options().withRememberNames(true).withWindow(window);
      assertEquals(expected, Streams.tagged(spans(options, new CrfSpanOptions()), text));
    }
  }

  @Test
  void nothingIsKeptByDefaultOrFromAnotherValue() throws IOException {
    assertEquals(
        "Ann York/PER York/LOC",
        Streams.tagged(spans(options(), new CrfSpanOptions()), "Ann York . York"));
    Analyzer chain = spans(options().withRememberNames(true), new CrfSpanOptions());
    Streams.read(chain, "Ann York");
    assertEquals("York/LOC", Streams.tagged(chain, "York"));
  }

  @Test
  void aDictionaryStillHoldsAndASurnameIsAsSureAsItsName() throws IOException {
    CrfTagOptions options = options().withRememberNames(true).withConfidence(true);
    assertEquals(
        "Ann York/PER York/PER",
        Streams.tagged(
            spans(options, new CrfSpanOptions().withMinConfidence(0.8)), "Ann York . York"));
    assertEquals(
        "Federal Bureau of Inquiry/ORG FBI/LOC",
        Streams.tagged(
            spans(options.withUserDictionary(Map.of("FBI", "LOC")), new CrfSpanOptions()),
            "Federal Bureau of Inquiry . FBI"));
  }

  @Test
  void theLatestNamesAreKnownAfterAnyNumberOfOthers() throws IOException {
    String names =
        IntStream.range(0, 20_000).mapToObj(i -> "Ann N" + i + " . ").collect(Collectors.joining());
    assertTrue(
        Streams.tagged(
                spans(options().withRememberNames(true), new CrfSpanOptions()),
                names + "Ann York . York")
            .endsWith("Ann York/PER York/PER"));
  }

  @Test
  void aChainWithNoNamesIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Streams.chain("standard", "crfTag model=en-pos rememberNames=true"));
    assertTrue(refusal.getMessage().contains("such as en-ner"), refusal.getMessage());
  }
}
