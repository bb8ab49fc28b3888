package io.github.lucenecrf.internal.factory;

import java.util.HashMap;
import java.util.Optional;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.analysis.AnalysisSPILoader;
import org.apache.lucene.util.ResourceLoader;

/** What our factories ask of their loader, if it is Solr's. */
public final class SolrLoaders {
  private SolrLoaders() {}

  /**
   * The factory itself, or its like from the core's own copy of the plugin. Lucene keeps one table
   * of names for a whole JVM, so where cores or nodes load a copy each, a name may give any of
   * them; and the components of a chain must be of one.
   */
  public static <F extends AbstractAnalysisFactory> F ownCopy(
      F factory, Class<F> kind, ResourceLoader loader) {
    return find(loader, factory.getClass().getName(), kind)
        .filter(own -> own != factory.getClass())
        .<F>map(
            own ->
                AnalysisSPILoader.newFactoryClassInstance(
                    own, new HashMap<>(factory.getOriginalArgs())))
        .orElse(factory);
  }

  static <T> Optional<Class<? extends T>> find(ResourceLoader loader, String name, Class<T> kind) {
    try {
      return loader.getClass().getName().startsWith("org.apache.solr.")
          ? Optional.of(loader.findClass(name, kind))
          : Optional.empty();
    } catch (RuntimeException unseen) {
      return Optional.empty(); // a core does not see the classes of a package
    }
  }
}
