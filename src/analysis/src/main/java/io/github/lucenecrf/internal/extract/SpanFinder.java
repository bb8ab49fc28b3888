package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.analysis.CrfSpanFilterFactory;
import io.github.lucenecrf.analysis.CrfTagFilterFactory;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.facet.Spellings;
import io.github.lucenecrf.internal.factory.FactoryModels;
import io.github.lucenecrf.internal.format.LayerUse;
import io.github.lucenecrf.internal.stream.SpanText;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.AnalysisSPILoader;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ResourceLoader;

/** Finds the spans of a text. Safe to share between threads. */
final class SpanFinder implements Closeable {
  private final Words words;
  private final Analyzer analyzer;

  /** The labels that it can find. */
  final List<String> labels;

  SpanFinder(ExtractorSettings settings, Words words, ResourceLoader loader) throws IOException {
    this.words = words;
    CrfTagFilterFactory tagger =
        settings.tagger.isEmpty() ? null : new CrfTagFilterFactory(new HashMap<>(settings.tagger));
    if (tagger != null) {
      tagger.inform(loader);
      FactoryModels.expectRepeats(tagger);
    }
    // A field's analyzer is likely to run the same models on the same text a moment later.
    words.factories().forEach(FactoryModels::expectRepeats);
    Map<String, String> arguments = new HashMap<>(settings.spans);
    TokenFilterFactory spans =
        tagger == null
            ? AnalysisSPILoader.newFactoryClassInstance(spanFactoryFor(words), arguments)
            : new CrfSpanFilterFactory(arguments);
    analyzer =
        new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
          @Override
          protected Analyzer getWrappedAnalyzer(String field) {
            return words.analyzer();
          }

          @Override
          protected TokenStreamComponents wrapComponents(
              String field, TokenStreamComponents components) {
            TokenStream stream = components.getTokenStream();
            return new TokenStreamComponents(
                components.getSource(),
                spans.create(tagger == null ? stream : tagger.create(stream)));
          }
        };
    try (TokenStream stream = analyzer.tokenStream(Words.FIELD, "")) {
      String chosen = settings.spans.get("labels");
      labels =
          chosen != null
              ? Stream.of(chosen.split(",", -1)).map(String::strip).toList()
              : LayerUse.of(stream).stream()
                  .filter(
                      use ->
                          use.spans()
                              && use.name()
                                  .equals(settings.spans.getOrDefault("layer", use.name())))
                  .reduce((a, b) -> b)
                  .orElseThrow()
                  .labels();
    }
  }

  /** The span filter must be of the same copy of the plugin as the analyzer's tagger. */
  private static Class<? extends TokenFilterFactory> spanFactoryFor(Words words)
      throws IOException {
    for (Object filter : words.factories()) {
      if (filter.getClass().getName().equals(CrfTagFilterFactory.class.getName())) {
        try {
          return Class.forName(
                  CrfSpanFilterFactory.class.getName(), true, filter.getClass().getClassLoader())
              .asSubclass(TokenFilterFactory.class);
        } catch (ClassNotFoundException e) {
          throw new IOException("the plugin jar is incomplete", e);
        }
      }
    }
    return CrfSpanFilterFactory.class;
  }

  /** Adds each span of the text. */
  void find(String value, Collection<Found> found) throws IOException {
    String text = words.filter(value);
    try (TokenStream stream = analyzer.tokenStream(Words.FIELD, text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        String written = text.substring(offsets.startOffset(), offsets.endOffset());
        written = written.length() <= SpanText.MAX_CHARS ? written : Spellings.spaced(written);
        // A value must fit in a term, whatever the analyzer skipped between the words.
        found.add(
            new Found(type.type(), written.length() <= SpanText.MAX_CHARS ? written : cut(term)));
      }
      stream.end();
    }
  }

  private static String cut(CharSequence term) {
    int end = Math.min(term.length(), SpanText.MAX_CHARS);
    return term.subSequence(
            0, end < term.length() && Character.isLowSurrogate(term.charAt(end)) ? end - 1 : end)
        .toString();
  }

  @Override
  public void close() {
    analyzer.close();
  }
}
