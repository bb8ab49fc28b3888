package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.crf;
import static io.github.lucenecrf.trainer.internal.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRawText {
  @TempDir Path folder;

  @Test
  void segmentedTextTrainsATokenizerWithNoFlags() throws IOException {
    Path model = folder.resolve("m.crf");
    String corpus = "猫 は 魚 を たべる 。\nわたし は すし が すき です 。\nねる 。\nいぬ は はしる 。\n".repeat(10);
    withInput(corpus, "train - -o", model).ok().says("preset segment");
    assertEquals(
        List.of(List.of("いぬ", "は", "すし", "を", "たべる", "。"), List.of("ねる", "。")),
        CrfModel.load(model).newTagger().segment("いぬはすしをたべる。ねる。"));
    assertEquals(
        100, withInput(corpus, "eval --json - -m", model).json().at("/words/f1").asDouble());
  }

  @Test
  void tagsRawText() {
    assertEquals(
        "Ann\tPROPN\tB-PER\nflew\tVERB\tO\nto\tADP\tO\nOslo\tPROPN\tB-LOC\n.\tPUNCT\tO\n\n",
        withInput("Ann flew to Oslo.", "tag --text -m en-pos,en-ner").ok().out());
    assertEquals("", withInput(" \n", "tag --text -m en-pos").ok().out());
    crf("tag -m en-pos,en-token").fails(2, "must come first");
  }

  @Test
  void aWordCutDifferentlyIsWrongWhateverItsLabel() throws IOException {
    JsonNode scores =
        withInput(
                "We\tPRON\nvisited\tVERB\nNew York\tPROPN\n.\tPUNCT\n",
                "eval --text --json -m en-pos -")
            .json();
    assertEquals(75, scores.get("recall").asDouble());
    assertEquals(60, scores.get("precision").asDouble());
    assertEquals(100, scores.at("/sentences/f1").asDouble());
  }

  @Test
  void aListTeachesWordsThatTheCorpusLacks() throws IOException {
    Path model = folder.resolve("m.crf");
    Path list = Files.writeString(folder.resolve("towns"), "aa\nbb\ncc\nzz\n");
    withInput(
            "aa B-LOC\n\nbb B-LOC\n\ncc B-LOC\n\ndd O\n\nee O\n\nff O\n",
            "train - --dropout 0.1 -o",
            model,
            "--list",
            "towns=" + list)
        .ok();
    assertEquals("zz\tB-LOC\n\nyy\tO\n\n", withInput("zz\n\nyy", "tag -m", model).ok().out());
  }

  @ParameterizedTest
  @CsvSource({
    "tags, 'new\tB-LOC|O'",
    "spans, 'new york\tLOC'",
    "span-words, 'york\tLOC?'",
    "case, 'new\t3?'"
  })
  void lexiconsCount(String kind, String line) {
    String out =
        withInput("in O\nNew B-LOC\nYork I-LOC\nnew O\n", "lexicon - --kind " + kind).ok().out();
    assertTrue(out.lines().anyMatch(line::equals), out);
  }

  @Test
  void clustersJoinWordsWithTheSameNeighbours() {
    String text =
        "the cat runs\na dog sleeps\nthe dog runs\na cat sleeps\nthe cat sleeps\na dog runs\nthe dog\n"
            .repeat(5);
    Map<String, String> classes =
        withInput(text, "lexicon - --format segmented --kind clusters --clusters 3")
            .ok()
            .out()
            .lines()
            .map(line -> line.split("\t", -1))
            .collect(Collectors.toMap(f -> f[0], f -> f[1]));
    assertEquals(
        List.of(classes.get("a"), classes.get("cat"), classes.get("runs")),
        List.of(classes.get("the"), classes.get("dog"), classes.get("sleeps")));
    assertEquals(3, Set.copyOf(classes.values()).size());
  }

  @Test
  void vectorsClusterByDirection() {
    String vectors = "4 2\nCat 1 0.1\ndog 9 0\ncat -1 0\nruns -1 0.1\nat home -3e0 0\n";
    assertEquals(
        "at home\t1\ncat\t0\ndog\t0\nruns\t1\n",
        withInput(vectors, "lexicon - --kind vectors --clusters 2").ok().out());
    withInput("a 1 2\nb 1\n", "lexicon - --kind vectors")
        .fails(1, "input:2: expected a word and 2");
    withInput("a 1 2\nb 1 x\n", "lexicon - --kind vectors")
        .fails(1, "input:2: 'x' is not a number");
  }

  private static final String NAMES =
      "Helen Washington joined Acme Inc in May. Washington left ACME INC. soon. She said so to Hender-\nson.";

  @Test
  void namesAreRememberedAndMergedAsInTheServers() throws IOException {
    String ford = "Michael Ford joined Acme. Ford announced a profit.";
    assertTrue(withInput(ford, "tag --text -m en-ner").ok().out().contains("\n\nFord\tB-PER\n"));
    assertTrue(
        withInput(ford, "tag --text --spans -m en-ner").ok().out().contains("\n\nFord\tB-PER\t"));
    assertTrue(
        withInput(ford, "tag --text --no-remember-names -m en-ner")
            .ok()
            .out()
            .contains("\n\nFord\tB-ORG\n"));
    assertEquals(
        "ORG\tAcme Inc.\nPER\tHelen Washington\nPER\tHenderson\n",
        withInput(NAMES, "tag --text --facets -m en-ner").ok().out());
    withInput("Ann\n", "tag --facets -m en-ner").fails(2, "need --text");
  }

  @Test
  void modelsOfTwoLanguagesAreRefused() {
    withInput("Ann", "tag -m en-token-2,zh-pos").fails(2, "is for Chinese");
    withInput("Ann", "tag --text --tokenizer zh-token -m en-pos").fails(2, "is for Chinese");
    withInput("Ann", "tag --tokenizer zh-token -m en-pos").fails(2, "is for Chinese");
    withInput("Ann", "tag -m zh-pos,en-lemma").fails(2, "is for Chinese");
  }

  @Test
  void aFaultFarIntoAFileNamesItsLine(@TempDir Path files) throws IOException {
    Path file =
        Files.writeString(files.resolve("long.txt"), ("é" + " ".repeat(98) + "\n").repeat(50_000));
    assertEquals(
        50_000, crf("tag -m en-token-2", file).ok().out().chars().filter(c -> c == 'é').count());
    Files.write(file, new byte[] {(byte) 0xE9, 'x'}, StandardOpenOption.APPEND);
    crf("tag -m en-token-2", file).fails(1, "long.txt:50001: this is not UTF-8");
  }
}
