package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.analysis.CrfLabelAttributeImpl;
import io.github.lucenecrf.analysis.CrfSpanFilter;
import io.github.lucenecrf.analysis.CrfSpanOptions;
import io.github.lucenecrf.analysis.CrfTagFilter;
import io.github.lucenecrf.analysis.CrfTagOptions;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/** The spans among the tokens of a user's analyzer, by crfSpan. */
final class AnalyzerSpans extends AnalyzerWrapper implements SpanFinder {
  private final HostAnalyzer host;
  private final @Nullable CrfTagOptions tagger;
  private final CrfSpanOptions spans;
  private final List<String> types;

  /** Takes no tagger if the analyzer has its own. */
  AnalyzerSpans(HostAnalyzer host, @Nullable CrfTagOptions tagger, SpanChoice choice)
      throws IOException {
    super(GLOBAL_REUSE_STRATEGY);
    this.host = host;
    this.tagger = tagger;
    CrfSpanOptions any =
        new CrfSpanOptions().withLabels(choice.types()).withMinConfidence(choice.minConfidence());
    String layer = choice.layer();
    spans = layer == null ? any : any.withLayer(layer);
    try (TokenStream stream = tokenStream(HostAnalyzer.FIELD, "")) {
      types = CrfLabelAttributeImpl.of(stream).streamLayers.require(choice).plainNames();
    }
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
        new CrfSpanFilter(tagger == null ? words : new CrfTagFilter(words, tagger), spans));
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
