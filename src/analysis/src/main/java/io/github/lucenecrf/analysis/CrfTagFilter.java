package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.chain.ChainTagger;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/**
 * Labels each token with one or more CRF models. Every token comes out once, in order, with all its
 * attributes; its labels are in {@link CrfLabelAttribute}, and optionally its type and payload.
 *
 * <p>The filter reads ahead one sentence, or one capped window of a longer one. It is most accurate
 * before anything lower-cases, stems or removes words. Tokens stacked on a word, such as synonyms,
 * are not seen by the models and take that word's labels.
 *
 * @see CrfTagFilterFactory
 */
public final class CrfTagFilter extends TokenFilter {
  private final TaggedTokens window;

  /** Runs the models in order with the default settings: the type is the first model's label. */
  public CrfTagFilter(TokenStream input, CrfModel... models) {
    this(input, CrfTagOptions.of(models));
  }

  /** Runs the options' models with its settings. */
  public CrfTagFilter(TokenStream input, CrfTagOptions options) {
    super(input);
    ChainTagger tagger = new ChainTagger(options.chain, options.posterior, options.confidence);
    LabelWriter labels = new LabelWriter(this, tagger, options);
    window =
        input instanceof CrfTokenizer tokenizer && DirectTokens.fits(tokenizer, options)
            ? new DirectTokens(tokenizer, tagger, labels, options)
            : new BufferedTokens(input, tagger, labels, options);
  }

  @Override
  public boolean incrementToken() throws IOException {
    return window.next();
  }

  @Override
  public void end() throws IOException {
    super.end();
    window.end();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    window.reset();
  }

  @Override
  public void close() throws IOException {
    window.release();
    super.close();
  }
}
