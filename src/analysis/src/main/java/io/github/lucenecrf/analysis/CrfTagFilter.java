package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.stream.BufferedTokens;
import io.github.lucenecrf.internal.stream.TaggedTokens;
import io.github.lucenecrf.internal.stream.TextAttribute;
import io.github.lucenecrf.internal.stream.TextTokens;
import io.github.lucenecrf.internal.stream.TokenizerText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.jspecify.annotations.Nullable;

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
  /**
   * After these filters, words are still the tokenizer's. A user's own filter may cut them anew on
   * purpose, as hyphenatedWords does.
   */
  private static final Pattern STOCK =
      Pattern.compile(
          "(org\\.apache|io\\.github\\.lucenecrf\\.analysis)\\.[\\w.]*(?<!HyphenatedWordsFilter)");

  private final TaggedTokens tokens;

  /** Runs the models in order with the default settings: the type is the first model's label. */
  public CrfTagFilter(TokenStream input, CrfModel... models) {
    this(input, CrfTagOptions.of(models));
  }

  /**
   * Runs the options' models with its settings.
   *
   * @throws IllegalArgumentException if standard terms are wanted, and the input cannot give them;
   *     or if built-in models of the stream are for different languages
   */
  public CrfTagFilter(TokenStream input, CrfTagOptions options) {
    super(input);
    List<String> between = new ArrayList<>(); // the filters since the tokenizer
    boolean stock = true;
    TokenStream root = input;
    for (; root instanceof TokenFilter filter; root = filter.unwrap()) {
      between.add(0, filter.getClass().getSimpleName());
      stock &= STOCK.matcher(filter.getClass().getName()).matches();
    }
    between.remove("DelimitedPayloadTokenFilter"); // it only tells Solr what payloads are
    TokenizerText text =
        root instanceof CrfTokenizer tokenizer
            ? tokenizer.text
            : (TokenizerText) getAttribute(TextAttribute.class);
    if (text != null && text.stages() > (hasAttribute(PayloadAttribute.class) ? 2 : 1)) {
      between.add("the other filters"); // the analysis screen does not say which have run
    }

    CrfLabelAttribute own =
        hasAttribute(CrfLabelAttribute.class) ? null : addAttribute(CrfLabelAttribute.class);
    TokenLabels labels = CrfLabelAttributeImpl.of(this);
    if (text != null) {
      labels.streamLayers.runs(text.model);
    }
    labels.streamLayers.written(options.chain.taggers(), options.confidence, options.output());
    TaggedTokens.Tagger tagger =
        (words, correctOffset) ->
            new LabelWriter(
                this,
                new Annotator(words, options.chain, options.decoding()),
                correctOffset,
                labels,
                own,
                options.output());
    if (options.standardTerms) {
      tokens = new TextTokens(input, requireDirect(text, between), true, tagger);
    } else if (text != null
        && input instanceof CrfTokenizer tokenizer
        && tokenizer.emitsEveryWordOnce()) {
      tokens = new TextTokens(input, text, false, tagger);
    } else {
      // A span that crfSpan has joined is meant to be read as one word.
      tokens =
          new BufferedTokens(
              input, stock && !labels.streamLayers.hasJoinedSpans() ? text : null, tagger);
    }
  }

  private static TokenizerText requireDirect(@Nullable TokenizerText text, List<String> between) {
    if (text == null) {
      throw new IllegalArgumentException(
          "terms=\"standard\" needs the tokenizer crf; use it with a model such as en-token-2, or leave terms out");
    } else if (!between.isEmpty()) {
      throw new IllegalArgumentException(
          "terms=\"standard\" must follow the tokenizer crf directly, or through delimitedPayload; "
              + (between.contains(CrfTagFilter.class.getSimpleName())
                  ? "name all models in one crfTag"
                  : "move " + String.join(", ", between) + " after crfTag"));
    }
    return text;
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
