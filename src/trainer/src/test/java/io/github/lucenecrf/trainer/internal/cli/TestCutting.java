package io.github.lucenecrf.trainer.internal.cli;

import static io.github.lucenecrf.trainer.internal.cli.Run.crf;
import static io.github.lucenecrf.trainer.internal.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Training text is cut by the tokenizer that will run. */
class TestCutting {
  private static final String CHARACTERS =
      "我 O\n们 O\n去 O\n北 B-LOC\n京 I-LOC\n\n他 O\n喜 O\n欢 O\n上 B-LOC\n海 I-LOC\n\n".repeat(5);
  private static final String TEXT =
      """
      {"text": "Ann left the U.S. today", "spans": [[0, 4, "PER"], [13, 17, "LOC"]]}
      {"text": "A Parisian\\tBo", "spans": [[2, 7, "LOC"], [11, 13, "PER"]]}
      """;

  @TempDir Path folder;

  @Test
  void labelsDoNotMoveACutAndMisfitsAreCounted() {
    Run run = withInput(TEXT, "convert --to slash").ok();
    assertEquals(
        "Ann/B-PER left/O the/O U.S./B-LOC today/O\nA/O Parisian/B-LOC\nBo/B-PER\n", run.out());
    run.says("by en-token-2; 1 of 4 spans do not fit them, such as 'Paris' on line 2");
  }

  @Test
  void aSpanThatDoesNotFitIsAMissInEveryScore() throws IOException {
    Path model = folder.resolve("m.crf");
    withInput(TEXT.repeat(5), "train - -o", model).ok();
    for (String command : List.of("eval --json - -m", "eval --text --json - -m")) {
      assertEquals(75, withInput(TEXT, command, model).json().get("f1").asDouble());
    }
  }

  @Test
  void aFlagChoosesTheTokenizerAndTheModelRemembersIt() throws IOException {
    Path model = folder.resolve("m.crf");
    withInput(TEXT.repeat(5), "train - --tokenizer en-token -o", model).ok().says("by en-token;");
    assertEquals(
        "Ann\tB-PER\nBo\tB-PER\n\n", withInput("Ann\tBo", "tag --text -m", model).ok().out());
    withInput("a NOUN\n", "convert --tokenizer en-token")
        .fails(1, "input:1: --tokenizer cuts only");
    withInput(TEXT, "convert --tokenizer en-pos").fails(2, "cannot find them");
    withInput(TEXT, "convert --tokenizer mine").fails(1, "mine: no such model");
  }

  @Test
  void aModelRecordsItsLanguageAndTakesThatTokenizer() throws IOException {
    Path model = folder.resolve("m.crf");
    String tokens = "iPhone/B-X 15/I-X Pro/O\n".repeat(5);
    withInput(tokens, "train - -o", model).ok().says("language=\"en\"");
    assertFalse(CrfModel.load(model).provenance().containsKey("language"));
    withInput(tokens, "train - --language zh -o", model)
        .ok()
        .says("language=\"zh\"", "facets=\"X\"");
    assertEquals("zh", CrfModel.load(model).provenance().get("language"));
    assertEquals(3, withInput("他去上海", "tag --text -m", model).ok().out().strip().lines().count());
    withInput(TEXT, "train - -o", model).ok().says("No language is evident", "--language");
    withInput(tokens, "train - --language german -o", model).fails(2, "no language 'german'");
  }

  @Test
  void allFilesOfAFolderAreCutAlikeThoughTheFirstShowsNoLanguage() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("a.jsonl"), "{\"text\": \"IBM\", \"spans\": [[0, 3, \"ORG\"]]}");
    Files.writeString(
        data.resolve("b.jsonl"), "{\"text\": \"我们去北京\", \"spans\": [[3, 5, \"LOC\"]]}");
    Path model = folder.resolve("m.crf");
    assertFalse(crf("train -o", model, data).ok().err().contains("en-token"));
    assertEquals("zh-token-2", CrfModel.load(model).provenance().get("tokenizer"));
  }

  @Test
  void chineseByCharacterIsTrainedAndTaggedAsWords() throws IOException {
    Path model = folder.resolve("m.crf");
    withInput(CHARACTERS, "train - -o", model).ok().says("by zh-token-2; 0 of 10 spans");
    assertEquals("他\tO\n去\tO\n上海\tB-LOC\n\n", withInput("他去上海", "tag --text -m", model).ok().out());
    assertEquals("去\tO\n上海\tB-LOC\n\n", withInput("去\n上\n海\n", "tag -m", model).ok().out());
    assertEquals(100, withInput(CHARACTERS, "eval --json - -m", model).json().get("f1").asDouble());
  }

  @Test
  void aModelOfCharactersStillGetsCharacters() throws IOException {
    Path model = folder.resolve("m.crf");
    withInput(CHARACTERS, "train - --tokenizer none -o", model).ok();
    assertFalse(CrfModel.load(model).provenance().containsKey("tokenizer"));
    assertEquals(
        "去\tO\n上\tB-LOC\n海\tI-LOC\n\n", withInput("去\n上\n海\n", "tag -m", model).ok().out());
    assertEquals(CHARACTERS.replace(' ', '\t'), withInput(CHARACTERS, "convert").ok().out());
  }

  @Test
  void aModelLearnsFromGapsAndIsContinuedWithoutThem() throws IOException {
    String text =
        """
        {"text": "Bo Bo", "spans": [[0, 5, "PER"]]}
        {"text": "Bo\\tBo", "spans": [[0, 2, "PER"], [3, 5, "PER"]]}
        """;
    String table =
        withInput(text.repeat(9), "convert --gaps --to jsonl --tokenizer en-token").ok().out();
    Path model = folder.resolve("m.crf");
    withInput(table, "train - -o", model).ok();
    assertEquals(
        "Bo\tB-PER\nBo\tB-PER\n\n",
        withInput("Bo\tBo", "tag --text --tokenizer en-token -m", model).ok().out());
    assertEquals("Bo\tB-PER\nBo\tI-PER\n\n", withInput("Bo\nBo", "tag -m", model).ok().out());
    Path continued = folder.resolve("c.crf");
    withInput("Oslo B-LOC\n\n".repeat(9), "train - --init", model, "-o", continued).ok();
    assertEquals("Oslo\tB-LOC\n\n", withInput("Oslo", "tag -m", continued).ok().out());
  }
}
