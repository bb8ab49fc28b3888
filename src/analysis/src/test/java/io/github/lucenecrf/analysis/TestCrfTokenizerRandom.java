package io.github.lucenecrf.analysis;

import static io.github.lucenecrf.analysis.Streams.chain;

import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/** Lucene's own checks of the tokenizer contract, on seeded random text. */
public class TestCrfTokenizerRandom extends BaseTokenStreamTestCase {
  private static Analyzer analyzer(String model, boolean tagged) throws IOException {
    CrfTokenizerOptions options =
        CrfTokenizerOptions.of(CrfModel.load(model))
            .withDiscardPunctuation(random().nextBoolean())
            .withSearchMode(random().nextBoolean())
            .withUserDictionary(random().nextBoolean() ? List.of() : List.of("a b", "e", ". ."));
    CrfTagOptions tags =
        CrfTagOptions.of(
                CrfModel.load(model.replace("token", "pos")),
                CrfModel.load(model.replace("token", "ner")))
            .withUserDictionary(Map.of("a", "ORG", "b c", "NOUN"))
            .withWindow(7);
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = new CrfTokenizer(newAttributeFactory(), options);
        return new TokenStreamComponents(
            tokenizer, tagged ? new CrfTagFilter(tokenizer, tags) : tokenizer);
      }
    };
  }

  public void testRandomAndHugeStrings() throws IOException {
    for (String model : List.of("en-token", "zh-token")) {
      try (Analyzer analyzer = analyzer(model, random().nextBoolean())) {
        checkRandomData(random(), analyzer, 200);
        checkRandomData(random(), analyzer, 6, 16_384);
      }
    }
  }

  public void testOffsetsAfterCharFilters() throws IOException {
    try (Analyzer analyzer =
        chain(
            CustomAnalyzer.builder().addCharFilter("htmlStrip"),
            "crf model=en-token discardPunctuation=true")) {
      assertAnalyzesTo(
          analyzer,
          "\n\n<p>the\r\ncaf&eacute; .</p>",
          new String[] {"the", "café"},
          new int[] {5, 10},
          new int[] {8, 21},
          new int[] {1, 1});
    }
    NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
    map.add("ß", "ss");
    Tokenizer tokenizer = new CrfTokenizer(CrfModel.load("en-token"));
    tokenizer.setReader(new MappingCharFilter(map.build(), new StringReader("Maß is ")));
    assertTokenStreamContents(
        tokenizer, new String[] {"Mass", "is"}, new int[] {0, 4}, new int[] {3, 6}, 7);
  }

  public void testLoneSurrogates() throws IOException {
    try (Analyzer analyzer = chain("crf model=zh-token mode=search")) {
      assertTokenStreamContents(
          analyzer.tokenStream("f", "\ude00 𠮷 \ud83d"), new String[] {"\ude00", "𠮷", "\ud83d"});
    }
  }
}
