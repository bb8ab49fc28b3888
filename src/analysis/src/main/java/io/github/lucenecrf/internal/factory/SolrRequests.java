package io.github.lucenecrf.internal.factory;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;

/**
 * What filters must know of Solr's requests. It goes by names, since this module runs without Solr.
 */
public final class SolrRequests {
  private static final String ANALYSIS = "org.apache.solr.handler.AnalysisRequestHandlerBase";
  private static final String SEARCH = "org.apache.solr.handler.component.SearchHandler";

  private SolrRequests() {}

  /** Whether a stream or an attribute is the analysis screen's own. */
  public static boolean isOfScreen(Object part) {
    return part.getClass().getName().startsWith(ANALYSIS + "$");
  }

  /** Builds a filter. Solr makes a refusal a 400 in an update, but other requests need telling. */
  public static TokenStream build(Supplier<TokenStream> filter) {
    try {
      return filter.get();
    } catch (IllegalArgumentException refusal) {
      boolean needsTelling =
          Stream.of(refusal.getStackTrace())
              .map(StackTraceElement::getClassName)
              .anyMatch(Set.of(ANALYSIS, SEARCH)::contains);
      throw needsTelling ? badRequest(refusal) : refusal;
    }
  }

  private static RuntimeException badRequest(IllegalArgumentException refusal) {
    try {
      Class<?> code = Class.forName("org.apache.solr.common.SolrException$ErrorCode");
      return Class.forName("org.apache.solr.common.SolrException")
          .asSubclass(RuntimeException.class)
          .getConstructor(code, String.class)
          .newInstance(code.getField("BAD_REQUEST").get(null), refusal.getMessage());
    } catch (ReflectiveOperationException e) {
      refusal.addSuppressed(e);
      return refusal;
    }
  }
}
