package io.github.lucenecrf.opensearch;

import io.github.lucenecrf.analysis.CrfLemmaFilterFactory;
import io.github.lucenecrf.analysis.CrfMarkerFilterFactory;
import io.github.lucenecrf.analysis.CrfTagFilterFactory;
import io.github.lucenecrf.analysis.CrfTokenizerFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.opensearch.index.analysis.AnalysisMode;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;

/** The two sides of solr-conf's fields text and text_zh. All of a node's indexes share them. */
final class ShippedAnalyzers {
  private static final String INVISIBLE =
      "[\\u00AD-\\x{E01EF}&&[\\p{Cf}\\u0300-\\u036F\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]]";

  private record Provider(String name, NamedAnalyzer get) implements AnalyzerProvider<Analyzer> {
    @Override
    public AnalyzerScope scope() {
      return get.scope();
    }
  }

  private ShippedAnalyzers() {}

  static Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> providers() {
    return Map.of(
        "crf_english", indexSide("en", "crf_english_search"),
        "crf_english_search", searchSide("en"),
        "crf_chinese", indexSide("zh", "crf_chinese_search"),
        "crf_chinese_search", searchSide("zh"));
  }

  private static AnalysisProvider<AnalyzerProvider<? extends Analyzer>> indexSide(
      String language, String searchSide) {
    Analyzer analyzer = new LazyAnalyzer(() -> chain(language, true));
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
    Analyzer analyzer = Wording.refusing(() -> chain(language, false));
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

  /** Lucene's table of names does not know our factories here, so they go by class. */
  static CustomAnalyzer chain(String language, boolean indexSide) throws IOException {
    boolean english = language.equals("en");
    CustomAnalyzer.Builder chain = CustomAnalyzer.builder();
    if (indexSide) {
      chain
          .withTokenizer(CrfTokenizerFactory.class, "model", language + "-token-2")
          .addTokenFilter(
              CrfTagFilterFactory.class,
              new HashMap<>(
                  Map.of(
                      "model", language + "-pos," + language + "-ner",
                      "payload", "pos",
                      "terms", "standard",
                      "rememberNames", "true")));
    } else {
      chain.withTokenizer("standard");
    }
    chain
        .addTokenFilter("cjkWidth")
        .addTokenFilter("patternReplace", "pattern", INVISIBLE, "replacement", "");
    if (indexSide && english) {
      chain.addTokenFilter(CrfLemmaFilterFactory.class, "model", "en-lemma", "mode", "stack");
    }
    chain
        .addTokenFilter("lowercase")
        .addTokenFilter("asciiFolding")
        .addTokenFilter("patternReplace", "pattern", "[\\u02BB-\\u02BC]", "replacement", "'");
    if (english) {
      chain.addTokenFilter("englishPossessive");
    }
    if (indexSide) {
      chain.addTokenFilter(
          CrfMarkerFilterFactory.class,
          "layers",
          english ? "pos,entity,lemma,sentence" : "pos,entity,sentence");
    }
    return chain.build();
  }
}
