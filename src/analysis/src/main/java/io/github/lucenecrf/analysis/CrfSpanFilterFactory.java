package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.FilterFactory;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;

/**
 * Makes {@link CrfSpanFilter}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <analyzer type="index">
 *   <tokenizer name="crf" model="en-token-2"/>
 *   <filter name="crfTag" model="en-ner" confidence="true"/>
 *   <filter name="crfSpan" layer="entity" labels="PER,ORG" mode="only" minConfidence="0.8"/>
 * </analyzer>
 * }</pre>
 *
 * <p>All four arguments are optional, and described in {@link CrfSpanOptions}.
 */
public final class CrfSpanFilterFactory extends FilterFactory {
  /** The SPI name. */
  public static final String NAME = "crfSpan";

  private final CrfSpanOptions options;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfSpanFilterFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    options =
        new CrfSpanOptions(
            arguments.spans(), arguments.choice("mode", CrfSpanOptions.Mode.values()));
    arguments.refuseOthers();
  }

  /** For Lucene's service loader only. */
  public CrfSpanFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  protected TokenStream filter(TokenStream input) {
    return new CrfSpanFilter(input, options);
  }
}
