package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.label.WordPlaces;
import io.github.lucenecrf.internal.stream.BufferedTokens;
import io.github.lucenecrf.internal.stream.DirectTokens;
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
import org.jspecify.annotations.Nullable;

/**
 * What stands before a {@link CrfTagFilter}, which settles how it reads its tokens.
 *
 * @param root the tokenizer, or whatever else the chain starts with
 * @param filters the classes of the filters since, by name
 */
record Upstream(TokenStream input, TokenStream root, List<String> filters) {
  /** Their filters keep offsets true. A user's own may cut words anew on purpose, for a model. */
  private static final Pattern KNOWN =
      Pattern.compile("(org\\.apache|io\\.github\\.lucenecrf\\.analysis)\\.[\\w.]*");

  /** It only tells Solr what payloads are, so standard terms pass it by. */
  private static final String DELIMITED_PAYLOAD =
      "org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter";

  static Upstream of(TokenStream input) {
    List<String> filters = new ArrayList<>();
    TokenStream root = input;
    for (; root instanceof TokenFilter filter; root = filter.unwrap()) {
      filters.add(0, filter.getClass().getName());
    }
    return new Upstream(input, root, filters);
  }

  TaggedTokens tokens(CrfTagOptions options, Function<WordPlaces, LabelWriter> labels) {
    WordSource source = root instanceof CrfTokenizer tokenizer ? tokenizer.source : null;
    if (options.standardTerms) {
      WordSource words = requireSource(source);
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
        filters.stream().allMatch(KNOWN.asMatchPredicate()) ? source : null,
        labels.apply(new WordPlaces(IntUnaryOperator.identity())),
        options.window,
        options.discardPunctuation);
  }

  private WordSource requireSource(@Nullable WordSource source) {
    List<String> between =
        filters.stream()
            .filter(name -> !name.equals(DELIMITED_PAYLOAD))
            .map(name -> name.substring(name.lastIndexOf('.') + 1))
            .toList();
    String subject = CrfTagFilterFactory.NAME + ": terms=\"standard\" ";
    if (source == null) {
      throw new IllegalArgumentException(
          subject
              + "needs the tokenizer crf; use <tokenizer name=\"crf\" model=\"en-token\"/>, or leave terms out");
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
