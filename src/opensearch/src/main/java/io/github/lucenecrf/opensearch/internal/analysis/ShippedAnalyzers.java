package io.github.lucenecrf.opensearch.internal.analysis;

import io.github.lucenecrf.analysis.CrfAnalyzer;
import io.github.lucenecrf.internal.language.FieldChains;
import io.github.lucenecrf.internal.language.Language;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.index.analysis.AnalysisMode;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;

/**
 * The two sides of a field with English or Chinese markers among its terms. All of a node's indexes
 * share them.
 */
public final class ShippedAnalyzers {

  private record Provider(String name, NamedAnalyzer get) implements AnalyzerProvider<Analyzer> {
    @Override
    public AnalyzerScope scope() {
      return get.scope();
    }
  }

  private ShippedAnalyzers() {}

  public static Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> providers() {
    return Map.of(
        "crf_english", indexSide("en", "crf_english_search"),
        "crf_english_search", searchSide("en"),
        "crf_chinese", indexSide("zh", "crf_chinese_search"),
        "crf_chinese_search", searchSide("zh"));
  }

  private static AnalysisProvider<AnalyzerProvider<? extends Analyzer>> indexSide(
      String language, String searchSide) {
    Analyzer analyzer =
        new LazyAnalyzer(() -> CrfAnalyzer.of(FieldChains.labelled(Language.of(language)).index()));
    return provider(
        name ->
            new NamedAnalyzer(name, AnalyzerScope.INDICES, analyzer, LazyAnalyzer.VALUE_GAP) {
              @Override
              public void checkAllowedInMode(AnalysisMode mode) {
                if (mode == AnalysisMode.SEARCH_TIME) {
                  throw new IllegalArgumentException(
                      "analyzer ["
                          + name
                          + "] adds markers, which a search would take for synonyms; give the field \"search_analyzer\": \""
                          + searchSide
                          + "\"");
                }
              }
            });
  }

  private static AnalysisProvider<AnalyzerProvider<? extends Analyzer>> searchSide(
      String language) {
    Analyzer analyzer = CrfAnalyzer.of(FieldChains.labelled(Language.of(language)).query());
    return provider(
        name -> new NamedAnalyzer(name, AnalyzerScope.INDICES, analyzer, LazyAnalyzer.VALUE_GAP));
  }

  private static AnalysisProvider<AnalyzerProvider<? extends Analyzer>> provider(
      Function<String, NamedAnalyzer> named) {
    return (index, node, name, settings) -> {
      Set<String> given = Components.arguments(settings).keySet();
      if (!given.isEmpty()) {
        throw new IllegalArgumentException(
            "analyzer ["
                + name
                + "] takes no settings, but has "
                + given
                + "; define a custom one");
      }
      return new Provider(name, named.apply(name));
    };
  }
}
