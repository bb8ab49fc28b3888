package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.factory.SolrLoaders;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link CrfTokenizer}s. Its SPI name is {@value #NAME}.
 *
 * <pre>{@code
 * <analyzer>
 *   <tokenizer name="crf" model="zh-token-2" mode="search" userDictionary="words.txt"/>
 * </analyzer>
 * }</pre>
 *
 * <p>{@code model} is required: a built-in name, a resource or a file. {@code discardPunctuation},
 * {@code mode} ({@code normal} or {@code search}) and {@code userDictionary} (a file with a word or
 * phrase per line) are described in {@link CrfTokenizerOptions}.
 */
public final class CrfTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "crf";

  private final NamedResource<CrfModel> model;
  private final NamedResource<List<DictionaryLine>> dictionary;
  private final boolean discardPunctuation;
  private final boolean search;
  private volatile @Nullable CrfTokenizerOptions options;
  private volatile TokenizerFactory own = this;

  /** Takes the factory's arguments, and refuses any that it does not know. */
  public CrfTokenizerFactory(Map<String, String> args) {
    super(args);
    Arguments arguments = new Arguments(NAME, args);
    model = NamedResource.model(arguments.required("model"));
    dictionary = NamedResource.dictionary(arguments.text("userDictionary"), false);
    discardPunctuation = arguments.flag("discardPunctuation").orElse(false);
    search = arguments.is("mode", "normal", "search");
    arguments.refuseOthers();
  }

  /** For Lucene's service loader only. */
  public CrfTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public synchronized void inform(ResourceLoader loader) throws IOException {
    own = own == this ? SolrLoaders.ownCopy(this, TokenizerFactory.class, loader) : own;
    if (own != this) {
      ((ResourceLoaderAware) own).inform(loader);
      return;
    }
    Optional<CrfModel> loaded = model.resolve(loader);
    Optional<List<DictionaryLine>> words = dictionary.resolve(loader);
    if (loaded.isPresent() && words.isPresent()) {
      options =
          CrfTokenizerOptions.of(loaded.get())
              .withDictionary(words.get())
              .withDiscardPunctuation(discardPunctuation)
              .withSearchMode(search);
    }
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return own != this
        ? own.create(factory)
        : new CrfTokenizer(factory, NamedResource.requireLoaded(options, NAME, getOriginalArgs()));
  }
}
