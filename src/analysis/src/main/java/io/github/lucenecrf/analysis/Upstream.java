package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.factory.SolrRequests;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.label.WordPlaces;
import io.github.lucenecrf.internal.stream.BufferedTokens;
import io.github.lucenecrf.internal.stream.DirectTokens;
import io.github.lucenecrf.internal.stream.Replay;
import io.github.lucenecrf.internal.stream.ReplayAttribute;
import io.github.lucenecrf.internal.stream.ReplayedInput;
import io.github.lucenecrf.internal.stream.StandardTokens;
import io.github.lucenecrf.internal.stream.TaggedTokens;
import io.github.lucenecrf.internal.stream.WordSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.jspecify.annotations.Nullable;

/**
 * What stands before a {@link CrfTagFilter}, which settles how it reads its tokens.
 *
 * @param source our tokenizer's words, if the chain starts with it
 * @param between the filters since, by name, but for delimitedPayload
 * @param known whether they are all Lucene's, Solr's or ours, which keep offsets true. A user's own
 *     may cut words anew on purpose, for a model, as hyphenatedWords does.
 */
record Upstream(
    TokenStream input, @Nullable WordSource source, List<String> between, boolean known) {
  private static final Pattern KNOWN =
      Pattern.compile("(org\\.apache|io\\.github\\.lucenecrf\\.analysis)\\.[\\w.]*");

  /** It only tells Solr what payloads are, so standard terms pass it by. */
  private static final String DELIMITED_PAYLOAD =
      "org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter";

  static Upstream of(TokenStream input) {
    if (SolrRequests.isOfScreen(input)
        && input.getAttribute(ReplayAttribute.class) instanceof Replay replay) {
      // The screen does not say which filters have run, but delimitedPayload leaves an attribute.
      boolean direct = replay.filters() <= (input.hasAttribute(PayloadAttribute.class) ? 1 : 0);
      return new Upstream(
          new ReplayedInput(input, replay),
          replay.source(),
          direct ? List.of() : List.of("the other filters"),
          true);
    }
    List<String> between = new ArrayList<>();
    boolean known = true;
    TokenStream root = input;
    for (; root instanceof TokenFilter filter; root = filter.unwrap()) {
      String name = filter.getClass().getName();
      known &= KNOWN.matcher(name).matches() && !name.endsWith(".HyphenatedWordsFilter");
      if (!name.equals(DELIMITED_PAYLOAD)) {
        between.add(0, name.substring(name.lastIndexOf('.') + 1));
      }
    }
    WordSource source =
        root instanceof CrfTokenizer tokenizer
            ? tokenizer.source
            : root.getClass().getName().equals(CrfTokenizer.class.getName())
                ? WordSource.ofCopy((Tokenizer) root)
                : null;
    return new Upstream(input, source, between, known);
  }

  TaggedTokens tokens(CrfTagOptions options, Function<WordPlaces, LabelWriter> labels) {
    if (options.standardTerms) {
      WordSource words = requireSource();
      return new StandardTokens(
          input, words, labels.apply(new WordPlaces(words::correct)), options.window);
    } else if (input instanceof CrfTokenizer tokenizer && tokenizer.emitsEveryWordOnce()) {
      return new DirectTokens(
          input,
          tokenizer.source,
          labels.apply(new WordPlaces(tokenizer.source::correct)),
          options.window,
          options.discardPunctuation);
    }
    return new BufferedTokens(
        input,
        known && !between.isEmpty() && !followsSpans() ? source : null,
        labels.apply(new WordPlaces(IntUnaryOperator.identity())),
        options.window,
        options.discardPunctuation);
  }

  /** A span that crfSpan has joined is meant to be read as one word. */
  private boolean followsSpans() {
    return CrfLabelAttributeImpl.of(input).streamLayers.hasJoinedSpans();
  }

  private WordSource requireSource() {
    String subject = CrfTagFilterFactory.NAME + ": terms=\"standard\" ";
    if (source == null) {
      throw new IllegalArgumentException(
          subject
              + "needs the tokenizer crf; use it with a model such as en-token, or leave terms out");
    } else if (!between.isEmpty()) {
      throw new IllegalArgumentException(
          subject
              + "must follow the tokenizer crf directly, or through delimitedPayload; "
              + (between.contains("CrfTagFilter")
                  ? "name all models in one crfTag"
                  : "move " + String.join(", ", between) + " after crfTag"));
    }
    return source;
  }
}
