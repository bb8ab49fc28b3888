package io.github.lucenecrf.internal.factory;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/** What the factories of our filters share: how they fit into a host, and tell it of a refusal. */
public abstract class FilterFactory extends TokenFilterFactory implements ResourceLoaderAware {
  private static final String SOLR_CHECK = "io.github.lucenecrf.solr.internal.schema.SchemaCheck";

  private volatile TokenFilterFactory own = this;

  /**
   * Takes a factory, and why its filter could not be made or null. It throws if either is wrong.
   */
  private volatile BiConsumer<Object, @Nullable String> host = (factory, refusal) -> {};

  protected FilterFactory(Map<String, String> args) {
    super(args);
  }

  /** For Lucene's service loader only. */
  protected FilterFactory() {}

  /** Reads the files that the arguments name. */
  protected void load(ResourceLoader loader) throws IOException {}

  protected abstract TokenStream filter(TokenStream input);

  @Override
  @SuppressWarnings("unchecked")
  public synchronized void inform(ResourceLoader loader) throws IOException {
    if (SolrLoaders.find(loader, SOLR_CHECK, BiConsumer.class).isPresent()) {
      host = loader.newInstance(SOLR_CHECK, BiConsumer.class);
    }
    own = own == this ? SolrLoaders.ownCopy(this, TokenFilterFactory.class, loader) : own;
    if (own == this) {
      load(loader);
    } else {
      ((ResourceLoaderAware) own).inform(loader);
    }
  }

  @Override
  public TokenStream create(TokenStream input) {
    host.accept(this, null);
    try {
      return own == this ? filter(input) : own.create(input);
    } catch (IllegalArgumentException refusal) {
      String message = findSPIName(getClass()) + ": " + refusal.getMessage();
      host.accept(this, message);
      throw new IllegalArgumentException(message, refusal);
    }
  }
}
