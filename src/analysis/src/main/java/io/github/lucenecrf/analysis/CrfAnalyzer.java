package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.language.Component;
import io.github.lucenecrf.internal.language.FieldChains;
import io.github.lucenecrf.internal.language.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizerFactory;

/**
 * Ready analyzers for plain search in a built-in language. They need lucene-analysis-common, and
 * the jar of the language's models.
 *
 * <pre>{@code
 * IndexWriterConfig config = new IndexWriterConfig(CrfAnalyzer.index("de"));
 * Query query = new QueryBuilder(CrfAnalyzer.query("de")).createBooleanQuery("text", "Haus");
 * }</pre>
 *
 * <p>Both give the terms of Lucene's {@code StandardTokenizer}, folded as the language needs, with
 * lemmas stacked on them: "Haus" finds "Häuser". Neither adds markers.
 */
public final class CrfAnalyzer extends DelegatingAnalyzerWrapper {
  /** So that no phrase runs from one value of a field into the next. */
  private static final int POSITIONS_BETWEEN_VALUES = 100;

  private final Analyzer chain;

  private CrfAnalyzer(List<Component> components) {
    super(GLOBAL_REUSE_STRATEGY);
    chain = build(components, CustomAnalyzer.builder());
  }

  /** Loads the components with the builder's loader, for the hosts. It is not part of the API. */
  public static CustomAnalyzer build(List<Component> components, CustomAnalyzer.Builder builder) {
    try {
      // Lucene's table of names may lack ours, or hold another class loader's.
      for (Component component : components) {
        Map<String, String> arguments = new HashMap<>(component.arguments());
        switch (component.name()) {
          case "standard" -> builder.withTokenizer(StandardTokenizerFactory.class, arguments);
          case CrfTokenizerFactory.NAME ->
              builder.withTokenizer(CrfTokenizerFactory.class, arguments);
          case CrfTagFilterFactory.NAME ->
              builder.addTokenFilter(CrfTagFilterFactory.class, arguments);
          case CrfLemmaFilterFactory.NAME ->
              builder.addTokenFilter(CrfLemmaFilterFactory.class, arguments);
          case CrfMarkerFilterFactory.NAME ->
              builder.addTokenFilter(CrfMarkerFilterFactory.class, arguments);
          default -> builder.addTokenFilter(component.name(), arguments);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return builder.withPositionIncrementGap(POSITIONS_BETWEEN_VALUES).build();
  }

  /**
   * The analyzer for documents. Its terms have their part of speech in {@link CrfLabelAttribute},
   * and their entity where the language has a model for those.
   *
   * @param language a code such as {@code de}
   * @throws IllegalArgumentException if no language has that code
   * @throws UncheckedIOException if its models are not on the class path
   */
  public static CrfAnalyzer index(String language) {
    return new CrfAnalyzer(FieldChains.plain(Language.of(language)).index());
  }

  /**
   * The analyzer for queries, which fails as {@link #index} does. A query is too short to tag, so
   * each word takes every lemma that it can have.
   */
  public static CrfAnalyzer query(String language) {
    return new CrfAnalyzer(FieldChains.plain(Language.of(language)).query());
  }

  /** Builds a chain of the table of languages, for the hosts. It is not part of the API. */
  public static CrfAnalyzer of(List<Component> chain) {
    return new CrfAnalyzer(chain);
  }

  @Override
  protected Analyzer getWrappedAnalyzer(String field) {
    return chain;
  }

  @Override
  public void close() {
    chain.close();
    super.close();
  }
}
