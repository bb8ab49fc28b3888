package io.github.lucenecrf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.trainer.internal.cli.Crf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each further language beats a plain model: our trainer with no flags, and for lemmas a dictionary
 * with suffix rules. An entity model must reach 70 too.
 */
class TestLanguageScores {
  @TempDir Path folder;

  private static String crf(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(0, Crf.run(InputStream.nullInputStream(), out, System.err, arguments));
    return out.toString(UTF_8);
  }

  private static void assertAbove(
      double floor, String figure, String language, String models, Path test) throws IOException {
    String prefix =
        Folders.project().resolve("models/" + language + "/" + language + "-").toString();
    String files = prefix + models.replace(",", ".crf," + prefix) + ".crf";
    double score =
        new ObjectMapper()
            .readTree(crf("eval", "--json", "-m", files, test.toString()))
            .at(figure)
            .asDouble();
    assertTrue(score > floor, language + " " + models + ": " + score);
  }

  @ParameterizedTest
  @CsvSource({
    "de,gsd,93.4,94.8,germeval/test,70",
    "fr,gsd,96.3,97.4,winer/test,88.1",
    "es,gsd,94.9,97.1,ancora/test,70",
    "pt,bosque,95.4,97.6,bosque/test,78.2",
    "it,markit,95.5,95.9,meantime/train,70",
    "nl,alpino,95.1,91.9,meantime/train,70",
    "ru,gsd,95.1,92.2,factrueval/test,71.6",
    "sv,talbanken,96.1,96.9,talbanken/test,80.7",
    "da,ddt,96.2,97.1,ddt/test,70.6",
    "no,bokmaal,96.9,98.2,norne/test,76.8",
    "ja,gsd,97.4,99.2,gsd/test,70"
  })
  void onItsTestFiles(
      String language, String treebank, double tags, double lemmas, String corpus, double entities)
      throws IOException {
    Path test = Shared.path("corpora/ud-" + language + "-" + treebank + "/test.conllu.gz");
    assertAbove(tags, "/accuracy", language, "pos", test);
    assertAbove(lemmas, "/letters/accuracy", language, "pos,lemma", test);
    Path mapped = folder.resolve("entities.txt");
    crf(
        "convert",
        "--map=PER=PER,ORG=ORG,LOC=LOC,GPE=LOC,GPE_LOC=LOC,GPE_ORG=LOC,FAC=LOC,*=O",
        "--output=" + mapped,
        Shared.path("corpora/ner-" + language + "-" + corpus + ".conll.gz").toString());
    assertAbove(entities, "/f1", language, "ner", mapped);
  }
}
