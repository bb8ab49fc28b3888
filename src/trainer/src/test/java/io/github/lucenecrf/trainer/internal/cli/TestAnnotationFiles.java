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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What annotation tools write. Beside each file of it/fixtures/corpora lies its right reading. */
class TestAnnotationFiles {
  private static final Path FILES =
      Path.of(System.getProperty("project.root"), "it/fixtures/corpora");
  private static final String NUMBERED = "{\"tokens\": [\"Ann\", \"ran\"], \"ner_tags\": [1, 0]}\n";

  @TempDir Path folder;

  static Stream<String> files() throws IOException {
    try (Stream<Path> files = Files.list(FILES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".expected"))
          .map(name -> name.replace(".expected", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachIsReadRightlyAndTrainsATagger(String name) throws IOException {
    String expected = Files.readString(FILES.resolve(name + ".expected")).strip();
    Path model = folder.resolve("m.crf");
    Run training = crf("train --iterations 20 -o", model, FILES.resolve(name));
    if (expected.startsWith("error: ")) {
      training.fails(1, expected.substring("error: ".length()));
      return;
    }
    boolean spans = expected.contains("\tB-");
    String read = crf(spans ? "convert --scheme iob2" : "convert", FILES.resolve(name)).ok().out();
    assertEquals(expected, read.replaceAll("\t.*\t", "\t").strip());
    training.ok().says(expected.split("\n\n", -1).length + " sentences", "Example, from line");
    assertEquals(spans, CrfModel.load(model).layer().equals("entity"));
    assertEquals(
        100, crf("eval --json -m", model, FILES.resolve(name)).json().get("accuracy").asDouble());
  }

  @Test
  void theRunOpensWithWhatItRead() {
    Run run =
        withInput(
            "It O\nrains O\n\nAnn PERSON\nLee PERSON\nof O\nthe O\nUN ORG\n",
            "train - -o",
            folder.resolve("m.crf"));
    run.ok()
        .says(
            """
        Read standard input as columns: 2 sentences, 7 tokens
          Labels, counted by span: ORG 1, PERSON 1
          Example, from line 4: Ann/B-PERSON Lee/I-PERSON of/O the/O UN/B-ORG
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Ann B-PER sure~ran O ok ¦ column 1 marks spans, but column 2 is learnt; --label 1
          Ann B-PER~ran O~~Ann O~ran O ¦ input:4: this sentence came before with other labels
          {"text": "Ann met Bob and Eve", "label": [[0, 2, "P"], [8, 10, "P"], [16, 18, "P"]]} ¦ Is a span's end its last character?
          <r><s><A>Rome,</A> <B>Italy</B></s></r> ¦ its words keep their commas
          `#FORMAT=WebAnno TSV 3.3~#T_SP=N|v~~1-1→0-1→a→P~1-2→2-9→UK-made→_~1-2.1→2-4→UK→L` ¦ with a part of a token
          [{"paragraphs": [{"sentences": [{"tokens": [{"orth": "Ann", "ner": "U-P"}, {"orth": "a", "ner": "O"}, {"orth": "b", "ner": "-"}]}]}]}] ¦ 'entity' (2 labels)
          """)
  void whatMayBeAMisreadingIsPointedOut(String text, String expected) {
    withInput(text.replace('~', '\n').replace('→', '\t'), "train - -o", folder.resolve("m.crf"))
        .ok()
        .says(expected);
  }

  @Test
  void flagsSettleWhatAFileLeavesOpen() {
    String nested = "{\"text\": \"Bank of Malta\", \"label\": [[8, 13, \"L\"], [0, 13, \"F\"]]}";
    withInput(nested, "convert").ok().says("spans left out, since they overlap");
    assertEquals(
        "Bank/B-F of/I-F Malta/I-F\n", withInput(nested, "convert --to slash ").ok().out());
    assertEquals(
        "Rome/B-A ,/I-A Italy/B-B\n",
        withInput("Rome, B-A\nItaly B-B\n", "convert --to slash --tokenizer en-token").ok().out());
    withInput(nested.replace("label", "marks"), "convert").ok().says("no spans are read");
  }

  @Test
  void ofAnInceptionExportOnlyTheBestCopyIsRead() throws IOException {
    Map<String, String> copies =
        Map.of(
            "annotation/a/INITIAL_CAS.tsv", "_",
            "annotation/a/kim.tsv", "ORG",
            "curation/a/CURATION_USER.tsv", "PER",
            "annotation/b/INITIAL_CAS.tsv", "_",
            "annotation/b/kim.tsv", "LOC");
    for (Map.Entry<String, String> copy : copies.entrySet()) {
      Path file = folder.resolve(copy.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(
          file, "#FORMAT=WebAnno TSV 3.3\n#T_SP=N|v\n\n1-1\t0-3\tAnn\t" + copy.getValue());
    }
    assertEquals("Ann/B-LOC\nAnn/B-PER\n", crf("convert --to slash", folder).ok().out());
  }

  @Test
  void aFolderOfBratFilesIsOneCorpus() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("a.txt"), "\uFEFFThe Bank of\r\nMalta closed.");
    Files.writeString(
        data.resolve("a.ann"),
        "T1\tORG 5 12;14 19\tBank of Malta\nT2\tLOC 14 19\tMalta\nR1\tIn Arg1:T1 Arg2:T2\n#1\tAnnotatorNotes T1\tsure\n");
    Files.writeString(data.resolve("b.txt"), "Nothing here.");
    Files.writeString(data.resolve("b.ann"), "");
    Files.writeString(data.resolve("c.txt"), "Nobody has read this.");
    Files.writeString(data.resolve("annotation.conf"), "[entities]\nORG\n");
    Run run = crf("convert --to slash --tokenizer en-token", data).ok();
    assertEquals(
        "The/O Bank/B-ORG of/I-ORG Malta/I-ORG closed/O ./O\nNothing/O here/O ./O\n", run.out());
    run.says("a.ann: spans left out, since they overlap one that is at least as long: 1");

    crf("train -o", folder.resolve("m.crf"), data.resolve("a.txt")).fails(1, "name its .ann file");
    Files.writeString(data.resolve("b.ann"), "T1\tORG 0 4\tAcme\n");
    crf("convert", data)
        .fails(1, "b.ann:1: the span [0,4,\"ORG\"] covers 'Noth', but the file says 'Acme'");
    Files.writeString(data.resolve("b.ann"), "T1\tORG\u00A00\u00A04\tNoth\n");
    crf("convert", data).fails(1, "b.ann:1: a span is an id");
    Files.delete(data.resolve("b.txt"));
    crf("convert", data).fails(1, "b.ann:1: brat's annotations need their text");
  }

  @Test
  void numberedTagsTakeTheirNames() throws IOException {
    Path file = Files.writeString(folder.resolve("train.jsonl"), NUMBERED);
    assertEquals("Ann/B-X ran/O\n", crf("convert --to slash --tag-names O,B-X", file).ok().out());
    assertEquals("Ann/1 ran/0\n", crf("convert --to slash --plain-tags", file).ok().out());
    assertEquals(
        "Ann/B-P\n",
        withInput(
                "{\"text\": \"Ann\", \"label\": [[0, 3, 1]]}", "convert --to slash --tag-names O,P")
            .ok()
            .out());
    String floats = NUMBERED.replace("1, 0", "1.0, 0.0");
    assertEquals(
        "Ann/B-X ran/O\n", withInput(floats, "convert --to slash --tag-names O,B-X").ok().out());
    withInput(NUMBERED.repeat(9) + NUMBERED.replace("1,", "\"n/a\","), "convert --tag-names O,B-X")
        .fails(1, "input:10: the tag n/a has no name");
    crf("convert --tag-names O", file).fails(1, "train.jsonl:1: the tag 1 has no name");
    Files.writeString(
        folder.resolve("dataset_info.json"),
        "{\"features\": {\"ner_tags\": {\"feature\": {\"names\": [\"O\", \"B-PER\"]}, \"_type\": \"Sequence\"}}}");
    assertEquals("Ann/B-PER ran/O\n", crf("convert --to slash", folder).ok().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ann PERSON\nran O\nfar O\n", "Ann B_PER\nran O\n", NUMBERED})
  void aModelOfPlainTagsIsStillScoredAndContinuedWithThem(String corpus) throws IOException {
    Path model = folder.resolve("m.crf");
    withInput(corpus, "train - --plain-tags -o", model).ok();
    JsonNode scores = withInput(corpus, "eval --json - -m", model).json();
    assertEquals("tokens", scores.get("reading").asText());
    assertEquals(100, scores.get("accuracy").asDouble());
    withInput(corpus, "train - --init", model, "-o", folder.resolve("n.crf"))
        .ok()
        .says("(2 labels)");
  }

  @Test
  void taggingEchoesLabelsAsWrittenAndScoringReadsThem() throws IOException {
    String corpus = "Ann PERSON\nLee PERSON\nran O\nfar O\n.\tO\n";
    Path model = folder.resolve("m.crf");
    withInput(corpus, "train - -o", model).ok();
    String tagged = withInput(corpus, "tag -m", model).ok().out();
    assertTrue(tagged.startsWith("Ann\tPERSON\tB-PERSON\n"), tagged);
    assertEquals(100, withInput(tagged, "eval --json --predicted -").json().get("f1").asDouble());
  }

  @Test
  void onlyWhatRawTextCanSupplyIsAnInputUnlessAskedFor() throws IOException {
    String corpus =
        """
        {"tokens": ["The", "Times", "ran", "Bo"], "xpos": ["DT", "NNP", "VBD", "NNP"], "font": ["a", "b", "b", "a"], "ner_ids": [0, 3, 0, 1], "ner_tags": ["O", "B-ORG", "O", "B-PER"]}
        """;
    Path model = folder.resolve("m.crf");
    withInput(corpus, "train - -o", model)
        .ok()
        .says(
            "'font' is no input, since raw text cannot supply it",
            "'ner_ids' is no input, since it gives the labels away");
    assertEquals(List.of("xpos"), CrfModel.load(model).inputs());
    withInput(corpus, "train - --columns word,xpos,font -o", model).ok();
    assertEquals(List.of("xpos", "font"), CrfModel.load(model).inputs());
    withInput("Bo B-PER B-NAME\nran O O\n", "train - --layer name -o", model).ok();
    assertEquals(List.of(), CrfModel.load(model).inputs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          She left early, as usual.~Nobody saw her go out of the door. ¦ running text with no labels
          red shoes for tall men~cheap flights to the north of rome ¦ pass --preset segment
          [PER Ann] went to [LOC Oslo] .~It rained there . ¦ text with marks of its own
          <PER>Ann</PER> went home .~It rained a lot there . ¦ text with XML or HTML tags
          DATA = [~  ("Ann went home", {"entities": [(0, 3, "PER")]}),~] ¦ Python data
          (S (NP (NNP Ann)) (VP (VBD ran)))~(S (NP (PRP It)) (VP (VBD did) (RB not))) ¦ syntax trees
          text,label~what a fine film this is,good~I left before the end,bad ¦ a whole text on each row
          tokens,tags~"['a', 'b']","['O', 'O']" ¦ to_json
          <rows><row><word>Ann</word><tag>B-PER</tag></row></rows> ¦ a table in XML
          {"text": "Ann ran", "marks": [[0, 3, "PER"]]} ¦ its objects have the keys [text, marks]
          {"tokens": ["Ann", "ran"], "entities": [{"start": 0, "end": 1}]} ¦ spans that count tokens
          {"content": "cd", "annotation": [{"label": ["C"], "points": [{"start": 0, "end": 1}]}]} ¦ under one of [start,
          1 Ann B-PER~2 ran O~~1 It O ¦ `crf convert --keep 1,2`
          """)
  void whatIsUnknownIsRefusedWithItsLikeness(String text, String expected) {
    withInput(text.replace('~', '\n'), "train - -o", folder.resolve("m.crf"))
        .fails(1, "standard input:1: ", expected);
  }

  @Test
  void aBinaryFileIsToldByItsName() throws IOException {
    byte[] zlib = {0x78, (byte) 0x9c, 1, 0, (byte) 0x81, 2, 3};
    crf("convert", Files.write(folder.resolve("train.spacy"), zlib))
        .fails(1, "train.spacy: this is no text", "Doc.to_json");
  }

  @Test
  void aTokenizerIsLearntFromWordsThatStandApartOrOnRequest() {
    Path model = folder.resolve("m.crf");
    withInput("She left the U.S. , as usual .\nNobody saw her go .\n", "train - -o", model)
        .ok()
        .says("preset segment");
    String bare = "red shoes for tall men\ncheap flights to the U.S. or rome\n";
    withInput(bare, "train - --preset segment -o", model).ok();
    assertEquals(
        14, withInput(bare.replace("men", "men."), "tag -m en-pos").ok().out().lines().count());
  }

  @Test
  void xmlReadsNoEntityFromAFile() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String xml =
        "<!DOCTYPE r [<!ENTITY e SYSTEM \""
            + secret.toUri()
            + "\">]><r><s><A>&e;</A> <B>b</B></s></r>";
    withInput(xml, "convert").fails(1, "input:1: this is not valid XML");
  }

  @Test
  void deepNestingIsRefused() {
    withInput("{\"text\": \"a\", \"meta\": " + "[".repeat(5000), "convert")
        .fails(1, "input:1: ", "nesting depth");
    withInput("nlu:\n- " + "[".repeat(5000), "convert").fails(1, "input:1: ", "Nesting Depth");
  }
}
