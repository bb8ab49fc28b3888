package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.FilterFactory;
import io.github.lucenecrf.internal.factory.NamedResource;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link CrfLemmaFilter}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <fieldType name="text_lemmas" class="solr.TextField">
 *   <analyzer type="index">
 *     <tokenizer name="crf" model="en-token-2"/>
 *     <filter name="crfTag" model="en-pos" terms="standard"/>
 *     <filter name="crfLemma" model="en-lemma" mode="stack"/>
 *     <filter name="lowercase"/>
 *   </analyzer>
 *   <analyzer type="query">
 *     <tokenizer name="standard"/>
 *     <filter name="crfLemma" model="en-lemma" mode="query"/>
 *     <filter name="lowercase"/>
 *   </analyzer>
 * </fieldType>
 * }</pre>
 *
 * <p>{@code model} is required: a built-in name, a resource or a file. {@code mode} is {@code
 * replace}, the default, {@code stack} or {@code query}: see {@link CrfLemmaFilter.Mode}.
 */
public final class CrfLemmaFilterFactory extends FilterFactory {
  /** The SPI name. */
  public static final String NAME = "crfLemma";

  private final NamedResource<CrfModel> resource;
  private final CrfLemmaFilter.Mode mode;
  private volatile @Nullable CrfModel model;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfLemmaFilterFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    resource = NamedResource.model(arguments.required("model"));
    mode = arguments.choice("mode", CrfLemmaFilter.Mode.values());
    arguments.refuseOthers();
  }

  /** For Lucene's service loader only. */
  public CrfLemmaFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  protected void load(ResourceLoader loader) throws IOException {
    CrfModel found = resource.resolve(loader).orElse(null);
    if (found != null) {
      CrfLemmaFilter.tables(found).words().words(); // indexed now, and not at the first document
      model = found;
    }
  }

  @Override
  protected TokenStream filter(TokenStream input) {
    CrfModel loaded = NamedResource.requireLoaded(model, NAME, getOriginalArgs());
    return new CrfLemmaFilter(input, loaded, mode);
  }
}
