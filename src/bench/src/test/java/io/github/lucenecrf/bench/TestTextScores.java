package io.github.lucenecrf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.CrfSpanFilter;
import io.github.lucenecrf.analysis.CrfSpanOptions;
import io.github.lucenecrf.analysis.CrfTagFilter;
import io.github.lucenecrf.analysis.CrfTagOptions;
import io.github.lucenecrf.analysis.CrfTokenizer;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.trainer.internal.cli.Crf;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What `crf eval --text` reports is what an analyzer reaches. */
class TestTextScores {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The last row has no sentence ends, so that its texts are cut into windows. */
  @ParameterizedTest
  @CsvSource({
    "uner-ewt,' ',en-token-2,en-ner,20,",
    "uner-zh-gsdsimp,'',zh-token,zh-ner,20,",
    "uner-ewt,' ',en-token,en-ner,200,'.*[.!?].*'"
  })
  void theCommandAndAnAnalyzerAgree(
      String corpus,
      String space,
      String words,
      String names,
      int sentences,
      String dropped,
      @TempDir Path folder)
      throws Exception {
    List<List<String>> tokens = Shared.treebank("corpora/" + corpus + "/dev.iob2", 1);
    List<List<String>> labels = Shared.treebank("corpora/" + corpus + "/dev.iob2", 2);
    CrfTokenizer tokenizer = new CrfTokenizer(CrfModel.load(words));
    TokenStream stream =
        new CrfSpanFilter(
            new CrfTagFilter(
                tokenizer, CrfTagOptions.of(CrfModel.load(names)).withRememberNames(true)),
            new CrfSpanOptions());
    OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
    TypeAttribute type = stream.addAttribute(TypeAttribute.class);
    List<String> records = new ArrayList<>();
    double gold = 0;
    double found = 0;
    double right = 0;
    for (int first = 0; first + sentences <= tokens.size(); first += sentences) {
      StringBuilder text = new StringBuilder();
      List<List<Object>> spans = new ArrayList<>();
      for (int s = first; s < first + sentences; s++) {
        for (int t = 0; t < tokens.get(s).size(); t++) {
          String label = labels.get(s).get(t);
          int start = text.append(space).length();
          text.append(
              dropped != null && tokens.get(s).get(t).matches(dropped)
                  ? "x"
                  : tokens.get(s).get(t));
          if (!label.equals("O")) {
            Object opening = label.startsWith("I-") ? spans.remove(spans.size() - 1).get(0) : start;
            spans.add(List.of(opening, text.length(), label.substring(2)));
          }
        }
      }
      assertEquals(text.length(), text.codePoints().count());
      records.add(JSON.writeValueAsString(Map.of("text", text.toString(), "spans", spans)));
      gold += spans.size();
      tokenizer.setReader(new StringReader(text.toString()));
      for (stream.reset(); stream.incrementToken(); found++) {
        right +=
            spans.contains(List.of(offsets.startOffset(), offsets.endOffset(), type.type()))
                ? 1
                : 0;
      }
      stream.end();
      stream.close();
    }
    Path file = Files.write(folder.resolve("gold.jsonl"), records);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] command = {
      "eval",
      "--text",
      "--json",
      "--remember-names",
      "--tokenizer",
      words,
      "-m",
      names,
      file.toString()
    };
    int code =
        Crf.run(InputStream.nullInputStream(), out, new PrintStream(log, true, UTF_8), command);
    assertEquals(0, code, log.toString(UTF_8));
    JsonNode report = JSON.readTree(out.toByteArray());
    assertTrue(right > 300 && right < found);
    assertEquals(100 * right / found, report.get("precision").asDouble(), 1e-9);
    assertEquals(100 * right / gold, report.get("recall").asDouble(), 1e-9);
  }
}
