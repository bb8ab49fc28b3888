package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.analysis.CrfSpanFilterFactory;
import io.github.lucenecrf.analysis.CrfTagFilter;
import io.github.lucenecrf.analysis.CrfTagFilterFactory;
import io.github.lucenecrf.analysis.CrfTagOptions;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.format.LayerUse;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.AnalysisSPILoader;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.jspecify.annotations.Nullable;

/** The spans among the tokens of a user's analyzer, by crfSpan. */
final class AnalyzerSpans extends AnalyzerWrapper implements SpanFinder {
  private final HostAnalyzer host;
  private final @Nullable CrfTagOptions tagger;
  private final TokenFilterFactory spans;
  private final List<String> types;

  /** Takes no tagger if the analyzer has its own. */
  AnalyzerSpans(HostAnalyzer host, @Nullable CrfTagOptions tagger, SpanChoice choice)
      throws IOException {
    super(GLOBAL_REUSE_STRATEGY);
    this.host = host;
    this.tagger = tagger;
    Map<String, String> arguments =
        new HashMap<>(Map.of("minConfidence", String.valueOf(choice.minConfidence())));
    arguments.compute("layer", (name, none) -> choice.layer());
    arguments.compute(
        "labels",
        (name, none) -> choice.types().isEmpty() ? null : String.join(",", choice.types()));
    spans =
        AnalysisSPILoader.newFactoryClassInstance(
            spanFactory(tagger == null ? host.factories() : List.of()), arguments);
    try (TokenStream stream = tokenStream(HostAnalyzer.FIELD, "")) {
      types =
          LayerUse.of(stream).stream()
              .filter(
                  use -> choice.layer() == null ? use.spans() : use.name().equals(choice.layer()))
              .reduce((earlier, later) -> later)
              .orElseThrow()
              .labels();
    }
  }

  /** The span filter must be of the same class loader's copy of the plugin as the tagger. */
  private static Class<? extends TokenFilterFactory> spanFactory(List<?> factories) {
    ClassLoader loader =
        factories.stream()
            .<Class<?>>map(Object::getClass)
            .filter(type -> type.getName().equals(CrfTagFilterFactory.class.getName()))
            .findAny()
            .orElse(CrfTagFilterFactory.class)
            .getClassLoader();
    return new ClasspathResourceLoader(loader)
        .findClass(CrfSpanFilterFactory.class.getName(), TokenFilterFactory.class);
  }

  @Override
  protected Analyzer getWrappedAnalyzer(String field) {
    return host.analyzer();
  }

  @Override
  protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents components) {
    TokenStream words = components.getTokenStream();
    return new TokenStreamComponents(
        components.getSource(),
        spans.create(tagger == null ? words : new CrfTagFilter(words, tagger)));
  }

  @Override
  public List<String> types() {
    return types;
  }

  @Override
  public void find(String value, Collection<Found> found) throws IOException {
    String text = host.filter(value);
    try (TokenStream stream = tokenStream(HostAnalyzer.FIELD, text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      for (stream.reset(); stream.incrementToken(); ) {
        found.add(
            Found.of(
                type.type(), text.substring(offsets.startOffset(), offsets.endOffset()), term));
      }
      stream.end();
    }
  }
}
