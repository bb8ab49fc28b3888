package io.github.lucenecrf.trainer.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.model.PlainDecoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestImport {
  @TempDir Path folder;

  private static Path interop(String file) {
    return Shared.path("interop/" + file);
  }

  private Path imported(Object... arguments) {
    Path model = folder.resolve("imported.crf");
    Run.crf(Stream.concat(Stream.of("import -o", model), Stream.of(arguments)).toArray()).ok();
    return model;
  }

  private static List<JsonNode> tag(Path model, String options, String data) throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(
            Run.crf("tag --json " + options + " -m", model, interop(data)).ok().out())
        .readAll();
  }

  /** A tool's output: for each block, the fields of each line. */
  private static List<List<String[]>> blocks(String file) throws IOException {
    return Stream.of(Files.readString(interop(file)).strip().split("\n\n+", -1))
        .map(block -> block.lines().map(line -> line.split("\\s+", -1)).toList())
        .toList();
  }

  private static List<String> labels(List<String[]> block, int headers, int field) {
    return block.stream().skip(headers).map(row -> row[field].split("/", -1)[0]).toList();
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static void assertMarginals(
      List<String[]> block, int headers, int firstField, JsonNode ours) {
    for (int t = 0; t < block.size() - headers; t++) {
      String[] row = block.get(t + headers);
      for (int field = firstField; field < row.length; field++) {
        String[] parts = row[field].split("[/:]", -1);
        assertEquals(
            Double.parseDouble(parts[1]),
            ours.get("marginals").get(t).get(parts[0]).asDouble(),
            1e-5);
      }
    }
  }

  private static void assertThreeBest(String file, List<JsonNode> ours, boolean probabilities)
      throws IOException {
    List<List<String[]>> theirs = blocks(file);
    assertEquals(300, theirs.size());
    for (int i = 0; i < theirs.size(); i++) {
      JsonNode rank = ours.get(i / 3).get("nbest").get(i % 3);
      assertEquals(labels(theirs.get(i), 1, 3), strings(rank.get("labels")), "block " + i);
      if (probabilities) {
        assertEquals(
            Double.parseDouble(theirs.get(i).get(0)[2]), rank.get("probability").asDouble(), 1e-5);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"crfpp/model", "crfpp/model.txt"})
  void crfppModelsTagAsCrfppDoes(String file) throws IOException {
    Path model = imported(interop(file));
    assertEquals(List.of("xpos"), CrfModel.load(model).inputs());
    List<JsonNode> ours = tag(model, "--nbest 3 --marginals", "data/test100.txt");
    assertThreeBest("crfpp/test100.3best.txt", ours, true);
    List<List<String[]>> theirs = blocks("crfpp/test100.marginals.txt");
    IntStream.range(0, 100).forEach(i -> assertMarginals(theirs.get(i), 1, 3, ours.get(i)));
  }

  @Test
  void aWapitiModelTagsAsWapitiDoes() throws IOException {
    Path model = imported(interop("wapiti/model.txt"));
    assertThreeBest("wapiti/test100.3best.txt", tag(model, "--nbest 3", "data/test100.txt"), false);
    List<JsonNode> ours = tag(model, "--posterior --marginals", "data/test100.txt");
    List<List<String[]>> theirs = blocks("wapiti/test100.posterior.txt");
    for (int i = 0; i < 100; i++) {
      assertEquals(labels(theirs.get(i), 1, 3), strings(ours.get(i).at("/layers/chunk")));
      assertMarginals(theirs.get(i), 1, 4, ours.get(i));
    }
  }

  @Test
  void aCrfSuiteModelTagsAsCrfSuiteDoes() throws IOException {
    List<JsonNode> ours =
        tag(imported(interop("crfsuite/model.crfsuite")), "--marginals", "crfsuite/test100.attr");
    List<List<String[]>> theirs = blocks("crfsuite/test100.marginals.txt");
    for (int i = 0; i < 100; i++) {
      assertEquals(labels(theirs.get(i), 2, 1), strings(ours.get(i).at("/layers/chunk")));
      assertEquals(
          Double.parseDouble(theirs.get(i).get(1)[1]),
          ours.get(i).get("probability").asDouble(),
          1e-5);
      assertMarginals(theirs.get(i), 2, 2, ours.get(i));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--quantize"})
  void aTemplateSpellsTheAttributesThatACallerWouldSupply(String option) throws IOException {
    CrfTagger byAttributes =
        CrfModel.load(imported(interop("crfsuite/model.crfsuite"))).newTagger();
    Path template =
        Files.writeString(
            folder.resolve("t"),
            "U:w=%x[0,0]\nU1:suf:2=%x[0,0,suffix:2]\nU:__BOS__%first\nU:p+1=_%last\nU:upper%x[0,0,is:upper]\nB");
    Path model = folder.resolve("words.crf");
    Run.crf(
            ("import " + option).strip() + " --template",
            template,
            "-o",
            model,
            interop("crfsuite/model.crfsuite"))
        .ok()
        .says("warning: only ", "No line spells: p=NN");
    List<String> words = List.of("The", "UK", "pound", "fell", "sharply");
    Tagging expected =
        byAttributes.inferAttributes(
            List.of(
                Map.of("w=The", 1, "suf:2=he", 1, "__BOS__", 1),
                Map.of("w=UK", 1, "suf:2=UK", 1, "upper", 1.0),
                Map.of("w=pound", 1, "suf:2=nd", 1),
                Map.of("w=fell", 1, "suf:2=ll", 1),
                Map.of("w=sharply", 1, "suf:2=ly", 1, "p+1=_", 1)));
    assertEquals(expected.logZ(), CrfModel.load(model).newTagger().infer(words).logZ(), 1e-12);
    assertEquals(expected.labels(), CrfModel.load(model).newTagger().tag(words));
    assertEquals(
        option.isEmpty(), CrfModel.load(model).loaded().newDecoder(null) instanceof PlainDecoder);
  }

  @Test
  void aTemplateThatSpellsBareWordsIsWarnedOf() throws IOException {
    Run.crf(
            "import --template",
            Files.writeString(folder.resolve("t"), "U00:%x[0,0]"),
            "-o",
            folder.resolve("m.crf"),
            interop("crfsuite/model.crfsuite"))
        .ok()
        .says("warning: only ");
  }

  @Test
  void aSixTagSegmentersB1IsInsideItsWord() throws IOException {
    CrfTagger tagger =
        new TinyModel("x", "S B B1 E", "word", "U:%x[0,0]")
            .state("U:北", "B", 1)
            .state("U:京", "B1", 1)
            .state("U:市", "E", 1)
            .load()
            .newTagger();
    assertEquals("[[“, 好, 。, ”], [北京市]]", tagger.segment("“好。”北京市").toString());
  }

  @Test
  void theToolsOwnTemplatesTrain() throws IOException {
    for (String options :
        List.of(
            "--template crfpp/template.txt", "--boundary wapiti --template wapiti/pattern.txt")) {
      int last = options.lastIndexOf(' ');
      Path model = folder.resolve("trained.crf");
      Run.crf(
              "train",
              options.substring(0, last),
              interop(options.substring(last + 1)),
              "-o",
              model,
              interop("data/train.txt"))
          .ok();
      assertTrue(
          Run.crf("eval --json -m", model, interop("data/test100.txt"))
                  .json()
                  .get("accuracy")
                  .asDouble()
              > 88);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"crfpp/model", "crfpp/model.txt", "wapiti/model.txt", "crfsuite/model.crfsuite"})
  void aTruncatedModelIsRefusedByName(String file) throws IOException {
    byte[] whole = Files.readAllBytes(interop(file));
    for (int length :
        new int[] {
          0,
          3,
          9,
          30,
          100,
          700,
          whole.length / 3,
          whole.length / 2,
          whole.length - 30,
          whole.length - 3
        }) {
      Run.crf(
              "import -o",
              folder.resolve("out.crf"),
              Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length)))
          .fails(1, "cut");
      assertFalse(Files.exists(folder.resolve("out.crf")));
    }
  }

  /** 北京 is one word; the template's line has a blank at its end, as CRF++ keeps it. */
  private static final String SEGMENTER =
      "version: 100\ncost-factor: 2\nmaxid: 12\nxsize: 1\n\nB\nE\nM\nS\n\nU0:%x[0,0] \nU1\n\n0 U0:北 \n4 U0:京 \n8 U1\n\n3\n0\n0\n0\n0\n3\n0\n0\n0\n0\n0\n1\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GB18030", "EUC-JP", "Shift_JIS"})
  void aCharacterSegmenterFindsWordsInAnyEncoding(String encoding) throws IOException {
    Path file =
        Files.writeString(folder.resolve("segmenter"), SEGMENTER, Charset.forName(encoding));
    Path model = encoding.contains("J") ? imported("--encoding", encoding, file) : imported(file);
    CrfTagger tagger = CrfModel.load(model).newTagger();
    assertEquals(
        List.of(List.of("去", "北京", "a", "b", "。"), List.of("北京")), tagger.segment("去北京ab。北京"));
    assertEquals(Math.log(Math.exp(6) + Math.exp(2) + 2), tagger.infer(List.of("北")).logZ(), 1e-12);
    assertEquals(3, CrfModel.load(model).loaded().portable().weights().length);
    assertEquals("北\tB\n京\tE\n\n", Run.withInput("北\n京\n", "tag -m", model).ok().out());
    assertEquals("去\n北京\n\n", Run.withInput("去北京", "tag --text -m", model).ok().out());
  }

  @Test
  void wapitiPatternsCompileAndWorkOnBytes() throws IOException {
    String text =
        "#mdl#2#2\n#rdr#2/0/0\n17:u:%m[0,0,\".?$\"]/s,\n11:ub%X[-1,0]!,\n#qrk#2\n1:A,\n1:B,\n#qrk#2\n5:u:©/s,\n7:ub_x-1!,\n1=0x1p+1\n2=0x1.8p+1\n";
    Path file = Files.writeString(folder.resolve("w"), text, StandardCharsets.ISO_8859_1);
    CrfModel model = CrfModel.load(imported("--quantize", file));
    assertFalse(model.loaded().newDecoder(null) instanceof PlainDecoder);
    assertEquals(List.of("A", "B", "A"), model.newTagger().tag(List.of("é", "café", "cafe")));
    Run.crf(
            "import -o",
            folder.resolve("x"),
            Files.writeString(file, text.replace("#mdl#2", "#mdl#1")))
        .fails(1, "w:1: this is a MEMM");
  }

  @Test
  void aWapitiModelWithoutPatternsReadsAttributes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("w"),
            "#mdl#2#2\n#rdr#0/0/0\n#qrk#2\n1:A,\n1:B,\n#qrk#2\n2:ux,\n1:b,\n0=0x1p+0\n3=0x1p+1\n");
    assertEquals(
        List.of("A", "B"),
        CrfModel.load(imported(file))
            .newTagger()
            .inferAttributes(List.of(Map.of("ux", 1), Map.of("ux", 1, "b", 1)))
            .labels());
  }
}
