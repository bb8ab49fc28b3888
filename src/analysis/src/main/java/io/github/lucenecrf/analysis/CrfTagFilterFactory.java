package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.FilterFactory;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link CrfTagFilter}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <fieldType name="text_tagged" class="solr.TextField">
 *   <analyzer type="index">
 *     <tokenizer name="crf" model="en-token-2"/>
 *     <filter name="crfTag" model="en-pos,en-chunk" payload="pos" terms="standard"/>
 *     <filter name="lowercase"/>
 *   </analyzer>
 *   <analyzer type="query">
 *     <tokenizer name="standard"/>
 *     <filter name="lowercase"/>
 *   </analyzer>
 * </fieldType>
 * }</pre>
 *
 * <p>{@code model} is required: built-in names, resources or files, separated by commas. {@code
 * terms} ({@code words} or {@code standard}), {@code type}, {@code payload}, {@code confidence},
 * {@code decoder} ({@code viterbi} or {@code posterior}), {@code window}, {@code userDictionary} (a
 * file of lines with a phrase, a tab and a label), {@code rememberNames} and {@code
 * discardPunctuation} are described in {@link CrfTagOptions}.
 */
public final class CrfTagFilterFactory extends FilterFactory {
  /** The SPI name. */
  public static final String NAME = "crfTag";

  private final List<NamedResource<CrfModel>> models;
  private final NamedResource<List<DictionaryLine>> dictionary;
  private final UnaryOperator<CrfTagOptions> settings;
  private volatile @Nullable CrfTagOptions options;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfTagFilterFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    models = arguments.requiredList("model").stream().map(NamedResource::model).toList();
    dictionary = NamedResource.dictionary(arguments.text("userDictionary"), true);
    Optional<String> type = arguments.text("type");
    String payload = arguments.text("payload").orElse("none");
    boolean confidence = arguments.flag("confidence").orElse(false);
    boolean posterior = arguments.is("decoder", "viterbi", "posterior");
    int window =
        arguments.number("window", CrfTagOptions.DEFAULT_WINDOW, 1, CrfTagOptions.MAX_WINDOW);
    boolean discardPunctuation = arguments.flag("discardPunctuation").orElse(false);
    boolean standardTerms = arguments.is("terms", "words", "standard");
    boolean rememberNames = arguments.flag("rememberNames").orElse(false);
    arguments.refuseOthers();
    settings =
        defaults ->
            type.map(defaults::withType)
                .orElse(defaults)
                .withPayload(payload)
                .withConfidence(confidence)
                .withPosteriorDecoding(posterior)
                .withWindow(window)
                .withStandardTerms(standardTerms)
                .withRememberNames(rememberNames)
                .withDiscardPunctuation(discardPunctuation);
  }

  /** For Lucene's service loader only. */
  public CrfTagFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  protected void load(ResourceLoader loader) throws IOException {
    List<CrfModel> loaded = new ArrayList<>();
    for (NamedResource<CrfModel> model : models) {
      model.resolve(loader).ifPresent(loaded::add);
    }
    Optional<List<DictionaryLine>> phrases = dictionary.resolve(loader);
    if (loaded.size() == models.size() && phrases.isPresent()) {
      options =
          settings.apply(
              CrfTagOptions.of(loaded.toArray(CrfModel[]::new)).withDictionary(phrases.get()));
    }
  }

  @Override
  protected TokenStream filter(TokenStream input) {
    CrfTagOptions loaded = NamedResource.requireLoaded(options, NAME, getOriginalArgs());
    return new CrfTagFilter(input, loaded);
  }
}
