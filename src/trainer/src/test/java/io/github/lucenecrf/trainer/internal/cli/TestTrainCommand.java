package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.crf;
import static io.github.lucenecrf.trainer.internal.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestTrainCommand {
  private static final String CORPUS =
      "the DET\ndog NOUN\nruns VERB\n\na DET\ncat NOUN\nsleeps VERB\n\n".repeat(3);

  @TempDir Path folder;
  Path model;

  @BeforeEach
  void nameTheModel() {
    model = folder.resolve("m.crf");
  }

  @Test
  void smallLectureExperiment() throws IOException {
    JsonNode train =
        crf(
                "train --boundary skip --pairs seen --algorithm lbfgs --l1 0 --l2 0.05 --tolerance 1e-9 --json --template",
                Shared.path("oracles/chunking-edges.template"),
                "-o",
                model,
                Shared.path("corpora/conll2000/small_train.txt"))
            .json();
    assertEquals(14, train.get("labels").asInt());
    assertEquals(31_018, train.get("weights").asInt());
    assertEquals(5003.652697, train.get("initialLoss").asDouble(), 1e-6);
    assertEquals(28.965497, train.get("loss").asDouble(), 28.965497e-4);
    JsonNode eval =
        crf("eval --json -m", model, Shared.path("corpora/conll2000/small_test.txt")).json();
    assertEquals(19_172, eval.get("tokens").asInt());
    assertEquals(17_237, eval.get("correct").asInt(), 5);
  }

  @Test
  void trainsTagsAndScores() throws IOException {
    withInput(CORPUS, "train - -o", model).ok().says("layer 'pos'", "preset pos", "Stopped after");
    assertEquals(
        "a\tDET\ndog\tNOUN\nsleeps\tVERB\n\n",
        withInput("a\ndog\nsleeps", "tag -m", model).ok().out());
    String tagged = withInput(CORPUS, "tag -m", model).ok().out();
    assertEquals(
        100, withInput(tagged, "eval --json --predicted -").json().get("accuracy").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sgd", "lbfgs"})
  void anyThreadCountGivesTheSameBytes(String algorithm) throws IOException {
    Path corpus = Shared.path("corpora/conll2000/small_train.txt");
    crf("train --algorithm " + algorithm + " --threads 1 -o", model, corpus).ok();
    byte[] first = Files.readAllBytes(model);
    crf("train --algorithm " + algorithm + " --threads 3 -o", model, corpus).ok();
    assertArrayEquals(first, Files.readAllBytes(model));
    assertEquals("chunk", CrfModel.load(model).layer());
    assertEquals(List.of("xpos"), CrfModel.load(model).inputs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a X;b;c Y | standard input:2: this row has 1 column(s), but line 1 has 2
          ; | standard input:1: the file has no tokens
          a X;b X | standard input:1: every token has the label 'X'
          a;b | standard input:1: there is one column only
          """)
  void badCorpusLeavesTheOldModel(String lines, String expected) throws IOException {
    withInput("a/X b/Y\n", "train - -o", model).ok();
    byte[] old = Files.readAllBytes(model);
    withInput(lines.replace(';', '\n'), "train - -o", model).fails(1, expected);
    assertArrayEquals(old, Files.readAllBytes(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train - -o",
        "train - -o M --plot",
        "jar M -o",
        "import M -o",
        "eval -m M - --html"
      })
  void aFileOfAnotherKindIsNeverReplaced(String command) throws IOException {
    withInput("a/X b/Y\n", "train - -o", model).ok();
    Path corpus = Files.writeString(model.resolveSibling("a.txt"), "a/X b/Y\n");
    withInput("a/X b/Y\n", command.replace("M", model.toString()), corpus)
        .fails(2, "a.txt is not a");
    assertEquals("a/X b/Y\n", Files.readString(corpus));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r--------", "rw-rw----"})
  void aModelThatIsReplacedKeepsItsMode(String mode) throws IOException {
    withInput("a/X b/Y\n", "train - -o", model).ok();
    Files.setPosixFilePermissions(model, PosixFilePermissions.fromString(mode));
    withInput("a/X b/Z\n", "train - -o", model).ok();
    assertEquals(List.of("X", "Z"), CrfModel.load(model).labels());
    assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(model)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--l1 -1",
        "--l2 NaN",
        "--threads 0",
        "--tolerance 2",
        "--pairs some",
        "--bogus",
        "--label 7",
        "--layer a/b"
      })
  void wrongCallsExitWithTwo(String option) {
    withInput(CORPUS, "train - " + option + " -o", model).fails(2);
  }

  @Test
  void faultsAreFoundBeforeTraining() throws IOException {
    withInput(CORPUS, "train - -o", folder.resolve("absent/m.crf")).fails(1, "does not exist");
    crf("train absent.txt -o", model).fails(1, "absent.txt: no such file");
    Path template = Files.writeString(folder.resolve("t"), "U:%x[0,1]");
    withInput(CORPUS, "train - -o", model, "--template", template)
        .fails(1, "column 1, which holds the labels");
    Files.writeString(template, "U:%x[0,0]\nU:%x[0");
    withInput(CORPUS, "train - -o", model, "--template", template).fails(1, template + ":2:");
    Path corpus = Files.writeString(folder.resolve("c.txt"), CORPUS);
    crf("train -o", corpus, corpus).fails(2, "overwrite");
  }

  @Test
  void suspicionsAreWarnings() {
    withInput(CORPUS + "bird NUON\n", "train - -o", model)
        .ok()
        .says("standard input:25: the label 'NUON'", "typo of 'NOUN'");
    withInput(CORPUS.replace("\n\n", "\n").repeat(10), "train - -o", model)
        .ok()
        .says("blank lines");
    String swapped =
        IntStream.range(0, 30)
            .mapToObj(i -> "T" + i % 2 + " word" + i + "\n\n")
            .collect(Collectors.joining());
    withInput(swapped, "train - --iterations 1 -o", model).ok().says("swapped");
  }

  @Test
  void hundredsOfMillionsOfWeightsAreRefused() throws IOException {
    String corpus =
        IntStream.range(0, 3000)
            .mapToObj(i -> "w" + i + " L" + i % 300 + "\n\n")
            .collect(Collectors.joining());
    Path template = Files.writeString(folder.resolve("t"), "B:%x[0,0]");
    withInput(corpus, "train - --pairs all -o", model, "--template", template)
        .fails(2, "270,900,000 weights", "--pairs seen");
  }

  @Test
  void earlyStoppingKeepsTheBestWeightsAndPlotsTheCurves() throws IOException {
    Path dev = Shared.path("interop/data/test100.txt");
    Path plot = folder.resolve("curves.svg");
    crf(
            "train -o",
            model,
            "--dev",
            dev,
            "--plot",
            plot,
            Shared.path("corpora/conll2000/small_train.txt"))
        .ok()
        .says("dev score has not risen");
    double recorded = Double.parseDouble(CrfModel.load(model).provenance().get("dev score"));
    assertEquals(recorded, crf("eval --json -m", model, dev).json().get("f1").asDouble(), 0.006);
    assertTrue(Files.readString(plot).contains(">dev score</text>"));
  }

  @Test
  void crossValidationPicksThePenaltyThatScoresBest() throws IOException {
    JsonNode report = withInput(CORPUS, "train - --json --folds 3 --l1 1000,0.01 -o", model).json();
    assertEquals(100, report.at("/trials/1/score").asDouble());
    assertTrue(report.at("/trials/0/score").asDouble() < 50);
    assertEquals("0.01", CrfModel.load(model).provenance().get("l1"));
    assertEquals(
        9, withInput(CORPUS, "train - --json --folds 2 -o", model).json().get("trials").size());
  }

  @Test
  void realValuedAttributesReachCrfSuitesModel() throws IOException {
    crf(
            "train --algorithm lbfgs --pairs seen --l1 0 --l2 0.25 -o",
            model,
            Shared.path("interop/crfsuite/train.attr"))
        .ok();
    List<String> ours =
        crf("tag -m", model, Shared.path("interop/crfsuite/test100.attr"))
            .ok()
            .out()
            .lines()
            .filter(line -> !line.isEmpty())
            .toList();
    List<String> theirs =
        Files.readAllLines(Shared.path("interop/crfsuite/test100.tagged.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("@"))
            .toList();
    long same =
        IntStream.range(0, ours.size())
            .filter(i -> ours.get(i).endsWith("\t" + theirs.get(i).split("[\t:]", -1)[1]))
            .count();
    assertTrue(same > 0.98 * theirs.size(), same + " of " + theirs.size());
  }

  @Test
  void denseBfgsIsRefusedPastWhatFits() {
    String corpus =
        IntStream.range(0, 30_000)
            .mapToObj(i -> "w" + i + " L" + i % 9 + "\n\n")
            .collect(Collectors.joining());
    withInput(corpus, "train - --algorithm bfgs --pairs all -o", model)
        .fails(2, "use --algorithm lbfgs");
  }
}
