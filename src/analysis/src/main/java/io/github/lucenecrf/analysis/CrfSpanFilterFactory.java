package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.SolrRequests;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/**
 * Makes {@link CrfSpanFilter}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <analyzer type="index">
 *   <tokenizer name="crf" model="en-token"/>
 *   <filter name="crfTag" model="en-ner" confidence="true"/>
 *   <filter name="crfSpan" layer="entity" labels="PER,ORG" mode="only" minConfidence="0.8"/>
 * </analyzer>
 * }</pre>
 *
 * <p>All four arguments are optional, and described in {@link CrfSpanOptions}.
 */
public final class CrfSpanFilterFactory extends TokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "crfSpan";

  private final CrfSpanOptions options;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfSpanFilterFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    CrfSpanOptions chosen =
        new CrfSpanOptions()
            .withLabels(arguments.list("labels"))
            .withMode(
                CrfSpanOptions.Mode.valueOf(
                    arguments.choice("mode", "only", "replace", "stack").toUpperCase(Locale.ROOT)));
    chosen = arguments.text("layer").map(chosen::withLayer).orElse(chosen);
    options = arguments.probability("minConfidence").map(chosen::withMinConfidence).orElse(chosen);
    arguments.refuseOthers();
  }

  /** For Lucene's service loader only. */
  public CrfSpanFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return SolrRequests.build(() -> new CrfSpanFilter(input, options));
  }
}
