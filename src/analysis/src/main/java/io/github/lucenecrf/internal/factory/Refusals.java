package io.github.lucenecrf.internal.factory;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** How a factory tells its host that a filter cannot work where it stands. */
public final class Refusals {
  private static final String SOLR_CHECK = "io.github.lucenecrf.solr.internal.schema.SchemaCheck";

  private final String component;

  /**
   * Takes a factory, and why its filter could not be made or null. It throws if either is wrong.
   */
  private volatile BiConsumer<Object, @Nullable String> host = (factory, refusal) -> {};

  public Refusals(String component) {
    this.component = component;
  }

  /** Has Solr's loader make our check of the schema, which also knows Solr's own exception. */
  @SuppressWarnings("unchecked")
  public void inform(ResourceLoader loader) {
    if (loader.getClass().getName().startsWith("org.apache.solr.")) {
      host = loader.newInstance(SOLR_CHECK, BiConsumer.class);
    }
  }

  public TokenStream build(Object factory, Supplier<TokenStream> filter) {
    host.accept(factory, null);
    try {
      return filter.get();
    } catch (IllegalArgumentException refusal) {
      String message = component + ": " + refusal.getMessage();
      host.accept(factory, message);
      throw new IllegalArgumentException(message, refusal);
    }
  }
}
