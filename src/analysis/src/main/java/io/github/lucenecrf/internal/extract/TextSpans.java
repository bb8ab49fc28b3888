package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.util.CloseableThreadLocal;

/** The spans that an annotator finds in raw text. */
final class TextSpans implements SpanFinder {
  private final List<String> types;
  private final CloseableThreadLocal<Annotator> annotators;

  TextSpans(TokenizerModel tokenizer, ModelChain chain, Decoding decoding, SpanChoice spans) {
    types = spans.among(chain.taggers()).layer().plainNames();
    annotators =
        new CloseableThreadLocal<>() {
          @Override
          protected Annotator initialValue() {
            return new Annotator(tokenizer, chain, decoding, spans);
          }
        };
    annotators.get(); // so that models which do not fit are refused now
  }

  @Override
  public List<String> types() {
    return types;
  }

  @Override
  public void find(String text, Collection<Found> found) throws IOException {
    Annotator annotator = annotators.get();
    try {
      found.addAll(annotator.readAll(new StringReader(text)).spans);
    } finally {
      annotator.reset(Reader.nullReader());
    }
  }

  @Override
  public void close() {
    annotators.close();
  }
}
