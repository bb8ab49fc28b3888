package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.stream.TaggedTokens;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/**
 * Labels each token with one or more CRF models. Every token comes out once, in order, with all its
 * attributes; its labels are in {@link CrfLabelAttribute}, and optionally its type and payload.
 *
 * <p>With {@link CrfTagOptions#withStandardTerms}, the models read the same words, but the tokens
 * that come out are those of Lucene's {@code StandardTokenizer}, so that queries need no model.
 *
 * <p>The filter reads ahead one sentence, or one capped window of a longer one. It is most accurate
 * before anything lower-cases, stems or removes words. Tokens stacked on a word, such as synonyms,
 * are not seen by the models and take that word's labels.
 *
 * @see CrfTagFilterFactory
 */
public final class CrfTagFilter extends TokenFilter {
  private final TaggedTokens tokens;

  /** Runs the models in order with the default settings: the type is the first model's label. */
  public CrfTagFilter(TokenStream input, CrfModel... models) {
    this(input, CrfTagOptions.of(models));
  }

  /**
   * Runs the options' models with its settings.
   *
   * @throws IllegalArgumentException if standard terms are wanted, and the input cannot give them
   */
  public CrfTagFilter(TokenStream input, CrfTagOptions options) {
    this(Upstream.of(input), options);
  }

  private CrfTagFilter(Upstream upstream, CrfTagOptions options) {
    super(upstream.input());
    ChainTagger tagger =
        new ChainTagger(
            options.chain, options.posterior, options.confidence, options.rememberNames);
    CrfLabelAttribute own =
        hasAttribute(CrfLabelAttribute.class) ? null : addAttribute(CrfLabelAttribute.class);
    TokenLabels labels = CrfLabelAttributeImpl.of(this);
    if (options.standardTerms) {
      labels.streamLayers.givesStandardTerms();
    }
    tokens =
        upstream.tokens(
            options,
            places ->
                new LabelWriter(this, tagger, places, labels, own, options.type, options.payload));
  }

  @Override
  public boolean incrementToken() throws IOException {
    return tokens.next();
  }

  @Override
  public void end() throws IOException {
    super.end();
    tokens.end();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    tokens.reset();
  }

  @Override
  public void close() throws IOException {
    tokens.release();
    super.close();
  }
}
