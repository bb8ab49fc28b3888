package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.extract.Destinations;
import io.github.lucenecrf.internal.extract.Extractor;
import io.github.lucenecrf.internal.extract.ExtractorSettings;
import io.github.lucenecrf.internal.extract.HostAnalyzer;
import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.load.LoadedModel;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestUnloading {
  @TempDir Path folder;

  private Analyzer analyzer() throws IOException {
    return CustomAnalyzer.builder(folder)
        .withTokenizer("whitespace")
        .addTokenFilter("crfTag", "model", "own.crf")
        .build();
  }

  private static void runProcessorBehind(Analyzer analyzer) throws IOException {
    new Extractor(
            new ExtractorSettings(List.of("en-ner"), new Arguments("", new HashMap<>())),
            new HostAnalyzer(List.of(), analyzer),
            List.of("text"),
            new Destinations(Optional.empty(), "names", Map.of()),
            new ClasspathResourceLoader(CrfModel.class))
        .close();
  }

  private static String types(Analyzer analyzer, String text) throws IOException {
    StringBuilder types = new StringBuilder();
    try (TokenStream stream = analyzer.tokenStream("", text)) {
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      for (stream.reset(); stream.incrementToken(); ) {
        types.append(type.type());
      }
      stream.end();
    }
    return types.toString();
  }

  @Test
  void aModelGoesWithItsLastAnalyzer() throws Exception {
    WeakReference<LoadedModel> model = usedOnce();
    for (int i = 0; i < 100 && !model.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertNull(model.get());
  }

  private WeakReference<LoadedModel> usedOnce() throws IOException {
    CrfModel model =
        new TinyModel("dropped", "A B", "word", "U:%x[0,0]\nB").state("U:b", "B", 1).load();
    model.save(folder.resolve("own.crf"));
    try (Analyzer analyzer = analyzer()) {
      runProcessorBehind(analyzer);
      assertEquals("AB", types(analyzer, "a b"));
    }
    return new WeakReference<>(model.loaded());
  }
}
