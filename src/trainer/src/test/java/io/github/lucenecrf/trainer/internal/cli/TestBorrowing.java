package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.crf;
import static io.github.lucenecrf.trainer.internal.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.trainer.CrfTrainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small corpus, with and without the built-in models' help. */
class TestBorrowing {
  private static final List<String> FRAMES =
      List.of(
          "The firm was sold by %s last year .",
          "We had lunch with %s on Monday .", "%s said that it was not true .");

  @TempDir Path folder;

  private static String corpus(String type, String... names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.length; i++) {
      String span =
          (names[i] + " ")
              .replaceFirst(" ", "/B-" + type + "\n")
              .replace(" ", "/I-" + type + " ")
              .replace('\n', ' ')
              .strip();
      text.append(
              FRAMES
                  .get(i % FRAMES.size())
                  .replaceAll("(\\S)(?<!%s)( |$)", "$1/O$2")
                  .replace("%s", span))
          .append('\n');
    }
    return text.toString();
  }

  private static double f1(Object model, Path test, String path) throws IOException {
    return crf("eval --json -m", model, test).json().at(path).asDouble();
  }

  /** The same contexts for both types, so only what is known of the names tells them apart. */
  @Test
  void namesThatTheCorpusLacksAreKnownFromTheBuiltInModels() throws IOException {
    String corpus =
        corpus("WHO", "Mary Smith", "John Brown", "Peter Jones", "Susan Miller")
            + corpus("FIRM", "Microsoft", "General Motors", "Toyota", "Deutsche Bank");
    Path test =
        Files.writeString(
            folder.resolve("test"),
            corpus("FIRM", "Goldman Sachs", "Siemens", "British Airways")
                + corpus("WHO", "Laura Wilson", "David Clark", "Karen"));
    Path model = folder.resolve("m.crf");
    withInput(corpus, "train - -o", model).ok().says("Hint: ", "--borrow");
    assertTrue(f1(model, test, "/f1") < 90);

    Run run = withInput(corpus, "train - --borrow --threads 1 -o", model).ok();
    run.says("of en-ner and en-pos, and that may bind it to their licence", "CC BY-SA 4.0");
    assertFalse(run.err().contains("Hint"), run.err());
    assertEquals(100, f1(model, test, "/f1"));
    assertEquals(List.of(), CrfModel.load(model).inputs());
    assertTrue(CrfModel.load(model).provenance().get("licence").contains("CC BY-SA 4.0"));

    Path again = folder.resolve("again.crf");
    new CrfTrainer()
        .borrow()
        .threads(3)
        .addFile(Files.writeString(folder.resolve("c"), corpus))
        .train()
        .save(again);
    assertArrayEquals(Files.readAllBytes(model), Files.readAllBytes(again));
  }

  @Test
  void theLanguageIsThatOfTheCorpus() {
    Path model = folder.resolve("m.crf");
    withInput("我们/O 去/O 北京/B-CITY\n", "train - --borrow -o", model)
        .ok()
        .says("of zh-ner and zh-pos", "language=\"zh\"");
    assertEquals("去\tO\n上海\tB-CITY\n\n", withInput("去\n上海\n", "tag -m", model).ok().out());
    withInput(
            "Er/O ist/O nicht/O mit/O der/O Bahn/B-X und/O dem/O Bus/B-X\n",
            "train - --borrow -o",
            model)
        .fails(1, "Add lucene-crf-models-de.jar");
    withInput("우리는/O 서울에/B-X 산다/O\n", "train - --borrow -o", model)
        .fails(2, "no language that has built-in models", "--borrow-from");
  }

  @ParameterizedTest
  @CsvSource({
    "--borrow --init en-ner, takes no --init",
    "--borrow --encoder bilstm, takes no --encoder bilstm",
    "--borrow --preset segment, not for a tokenizer",
    "--borrow-from en-chunk, it reads more than words",
    "--borrow-from en-token, it is no linear tagger",
    "--add-to en-value --init en-value, not both",
    "--add-to en-value --algorithm lbfgs, has its own method",
    "--add-to en-pos, needs a model of spans",
    "--add-to en-value, no type of span that the model lacks"
  })
  void wrongCallsSayWhy(String options, String expected) {
    withInput("by/O May/B-DATE\n", "train - " + options + " -o", folder.resolve("m.crf"))
        .fails(2, expected);
  }

  @Test
  void anAddedTypeLeavesTheModelsOwnWeightsAlone() throws IOException {
    Path model = folder.resolve("m.crf");
    String corpus =
        "We/O paid/O $/O 5/O for/O 3/B-MASS kg/I-MASS on/O Monday/O\nIt/O weighs/O 12/B-MASS kg/I-MASS now/O\nAdd/O 40/B-MASS kg/I-MASS more/O\n";
    withInput(corpus.repeat(5), "train - --add-to en-value -o", model)
        .ok()
        .says("Adding the types [MASS]");
    String spans =
        withInput("They sold 7 kg for $ 9 on Monday .\n", "tag -m", model)
            .ok()
            .out()
            .replaceAll("\\S+\tO\n", "");
    assertEquals("7\tB-MASS\nkg\tI-MASS\n$\tB-MONEY\n9\tI-MONEY\nMonday\tB-DATE\n\n", spans);
    assertEquals(
        crf("inspect --dump en-value").ok().out().lines().toList(),
        crf("inspect --dump", model)
            .ok()
            .out()
            .lines()
            .filter(line -> !line.contains("-MASS\t"))
            .toList());
  }

  @Test
  void aTypeThatTheModelKnowsByAnotherNameIsWarnedOf() {
    withInput(
            "on/O Monday/B-day\n",
            "train - --iterations 1 --add-to en-value -o",
            folder.resolve("m.crf"))
        .ok()
        .says("most spans of day for DATE", "--map day=DATE");
  }

  /** Most of these makers are organisations to en-ner, and no word of the corpus has a capital. */
  @Test
  void aTypeAddedToEnNerCostsItsOthersLittle() throws IOException {
    Path all = folder.resolve("all.txt");
    crf(
            "convert --to slash --map CarManufacturer=MAKER,AerospaceManufacturer=MAKER,*=O -o",
            all,
            Shared.path("corpora/multiconer-en/v2-train.conll.gz"))
        .ok();
    List<String> sentences =
        Files.readAllLines(all).stream().filter(line -> line.contains("/B-MAKER")).toList();
    Path model = folder.resolve("m.crf");
    crf(
            "train --no-score --add-to en-ner -o",
            model,
            Files.write(folder.resolve("train"), sentences.subList(0, 300)))
        .ok();
    assertTrue(
        f1(
                model,
                Files.write(folder.resolve("test"), sentences.subList(300, sentences.size())),
                "/labels/MAKER/f1")
            > 60);
    Path web = Shared.path("corpora/uner-ewt/test.iob2");
    JsonNode before = crf("eval --json -m en-ner", web).json();
    JsonNode after = crf("eval --json -m", model, web).json();
    for (String type : List.of("PER", "ORG", "LOC")) {
      assertEquals(
          before.at("/labels/" + type + "/f1").asDouble(),
          after.at("/labels/" + type + "/f1").asDouble(),
          type.equals("ORG") ? 3 : 1, // a maker is a kind of ORG, and takes some of its spans
          type);
    }
  }

  @Test
  void theDevScoreOfAContinuedModelCountsTheWeightsThatTheCorpusDoesNotTouch() throws IOException {
    Path dev =
        Files.writeString(
            folder.resolve("dev"),
            "She/PRON quickly/ADV bought/VERB seven/NUM green/ADJ apples/NOUN\n");
    Path model = folder.resolve("m.crf");
    withInput(
            "Oslo/PROPN !/PUNCT\n", "train - --init en-pos --iterations 1 --dev", dev, "-o", model)
        .ok();
    assertEquals("100.00", CrfModel.load(model).provenance().get("dev score"));
  }
}
