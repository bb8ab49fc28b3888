package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.FilterFactory;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;

/**
 * Makes {@link CrfMarkerFilter}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <analyzer type="index">
 *   <tokenizer name="crf" model="en-token-2"/>
 *   <filter name="crfTag" model="en-pos,en-ner" terms="standard"/>
 *   <filter name="lowercase"/>
 *   <filter name="crfMarker"/>
 * </analyzer>
 * }</pre>
 *
 * <p>{@code layers} has names separated by commas. The name {@code lemma} stands for the lemmas
 * that {@link CrfLemmaFilter} has stacked, and {@code sentence} for the starts of sentences.
 * Default: those two, and all layers but a layer of tags that is in the payload.
 */
public final class CrfMarkerFilterFactory extends FilterFactory {
  /** The SPI name. */
  public static final String NAME = "crfMarker";

  private final String[] layers;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfMarkerFilterFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    layers = arguments.list("layers").toArray(String[]::new);
    arguments.refuseOthers();
  }

  /** For Lucene's service loader only. */
  public CrfMarkerFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  protected TokenStream filter(TokenStream input) {
    return new CrfMarkerFilter(input, layers);
  }
}
