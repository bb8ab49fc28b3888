package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/**
 * Our components in random places among Lucene's own filters, under a random locale and several
 * threads.
 */
public class TestRandomChains extends BaseTokenStreamTestCase {
  private static final List<String> STOCK =
      List.of(
          "lowercase",
          "uppercase",
          "stop",
          "porterStem",
          "keywordRepeat",
          "removeDuplicates",
          "asciiFolding preserveOriginal=true",
          "trim",
          "length min=2 max=9",
          "englishPossessive",
          "typeAsPayload",
          "reverseString",
          "cjkWidth");

  private static String pick(String... choices) {
    return choices[random().nextInt(choices.length)];
  }

  private static void addStock(List<String> steps) {
    for (int left = random().nextInt(3); left > 0; left--) {
      steps.add(STOCK.get(random().nextInt(STOCK.size())));
    }
  }

  public void testRandomChains() throws IOException {
    // Held, so that each chain does not load them again.
    List<CrfModel> models = new ArrayList<>();
    for (String name :
        List.of(
            "en-token",
            "zh-token",
            "en-pos",
            "en-chunk",
            "en-ner",
            "en-lemma",
            "zh-pos",
            "zh-ner")) {
      models.add(CrfModel.load(name));
    }
    for (int round = 0; round < 25; round++) {
      List<String> steps =
          new ArrayList<>(
              List.of(
                  pick(
                      "standard",
                      "whitespace",
                      "crf model=en-token",
                      "crf model=en-token discardPunctuation=true",
                      "crf model=zh-token mode=search")));
      boolean chinese = steps.get(0).contains("zh-token");
      addStock(steps);
      steps.add(
          "crfTag model="
              + (chinese ? "zh-pos,zh-ner" : "en-pos,en-chunk" + pick("", ",en-ner"))
              + pick("", " window=2")
              + pick("", " payload=pos")
              + pick("", " discardPunctuation=true")
              + pick("", " confidence=true"));
      addStock(steps);
      for (String ours :
          List.of(
              "crfLemma model=en-lemma mode="
                  + (chinese ? "query" : pick("replace", "stack", "query")),
              "crfSpan layer="
                  + (chinese ? "entity" : "chunk")
                  + " mode="
                  + pick("only", "replace", "stack"),
              "crfMarker")) {
        if (random().nextBoolean()) {
          steps.add(ours);
          addStock(steps);
        }
      }
      try (Analyzer analyzer = Streams.chain(steps.toArray(String[]::new))) {
        checkRandomData(random(), analyzer, 20, round % 5 == 0 ? 2000 : 100);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(steps + " over " + models, e);
      }
    }
  }
}
