package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a training run ends with. */
class TestClosingReport {
  @TempDir Path folder;

  /**
   * A CUED word follows "to". Nothing but the word itself tells A from B, and each comes in one
   * sentence.
   */
  private static String corpus() {
    Random random = new Random(1);
    return IntStream.range(0, 100)
        .mapToObj(
            i ->
                "go/O to/O "
                    + random.nextLong()
                    + "/B-CUED and/O "
                    + random.nextLong()
                    + (random.nextBoolean() ? "/B-A\n" : "/B-B\n"))
        .collect(Collectors.joining());
  }

  @Test
  void theScoreIsOnSentencesThatWereNotLearntEvenIfTheyRepeat() throws IOException {
    Path model = folder.resolve("m.crf");
    Run run = withInput(corpus().repeat(2), "train - --json -o", model);
    run.says(
        "Held-out score on 200 sentences", "CUED        100.00  100.00  100.00      200      200");
    assertTrue(run.json().at("/heldOut/labels/A/f1").asDouble() < 70, run.out());
    assertEquals(100, withInput(corpus(), "eval --json - -m", model).json().get("f1").asDouble());

    byte[] scored = Files.readAllBytes(model);
    assertFalse(
        withInput(corpus().repeat(2), "train - --json --no-score -o", model).json().has("heldOut"));
    assertArrayEquals(scored, Files.readAllBytes(model));
  }

  @Test
  void tokensWhoseLabelIsNotKnownAreNotScored() throws IOException {
    String unknown = corpus().replaceAll("/\\S+", "/?").replace("go", "run");
    JsonNode report =
        withInput(corpus() + unknown, "train - --json --partial -o", folder.resolve("m.crf"))
            .json();
    assertEquals(200, report.at("/heldOut/gold").asInt());
  }

  @Test
  void aFewSentencesGetNoScore() {
    withInput("a/X b/Y\n".repeat(50), "train - -o", folder.resolve("m.crf"))
        .ok()
        .says("too few different sentences");
  }

  @Test
  void theSchemaLinesNameWhatTheModelReads() {
    Path model = folder.resolve("a&b.crf");
    String corpus = "The DT B-NP\ndog NN I-NP\nran VBD B-VP\nhome NN B-NP\n";
    withInput(corpus, "train - -o", model)
        .ok()
        .says("language=\"en\" model=\"en-xpos,a&amp;b.crf\"/>");
    assertFalse(
        withInput(corpus, "train - --columns word,mine -o", model)
            .ok()
            .err()
            .contains("<fieldType"));
  }

  @Test
  void twoModelsOfOneLayerAreToldOfTheFlag() {
    Path model = folder.resolve("m.crf");
    withInput("Ann/B-X ran/O\n", "train - -o", model).ok();
    withInput("Ann\n", "tag -m", model, "-m", model)
        .fails(2, "two models write the layer 'entity'", "--layer");
  }
}
