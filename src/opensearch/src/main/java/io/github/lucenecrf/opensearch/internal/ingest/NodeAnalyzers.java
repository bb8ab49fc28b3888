package io.github.lucenecrf.opensearch.internal.ingest;

import io.github.lucenecrf.internal.extract.HostAnalyzer;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.analysis.AnalysisRegistry;
import org.opensearch.index.analysis.AnalyzerComponents;
import org.opensearch.index.analysis.AnalyzerComponentsProvider;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.CustomAnalyzer;
import org.opensearch.index.analysis.NameOrDefinition;

/** A processor's words from an analyzer. A pipeline belongs to no index, so neither can that. */
final class NodeAnalyzers {
  private NodeAnalyzers() {}

  /** Takes the name of one of the node's analyzers, or a chain as _analyze does. */
  static HostAnalyzer of(Object analyzer, AnalysisRegistry node) throws IOException {
    if (analyzer instanceof Map<?, ?> chain
        && chain.get("tokenizer") != null
        && Set.of("char_filter", "tokenizer", "filter").containsAll(chain.keySet())) {
      return of(chain, node);
    }
    Analyzer named = analyzer instanceof String name ? node.getAnalyzer(name) : null;
    if (named == null) {
      throw new IllegalArgumentException(
          "[analyzer] must name an analyzer that needs no index, or be an object with [tokenizer] and any [char_filter] and [filter], but is ["
              + analyzer
              + "]");
    }
    return new HostAnalyzer(List.of(), named);
  }

  private static HostAnalyzer of(Map<?, ?> chain, AnalysisRegistry node) throws IOException {
    Analyzer whole =
        node.buildCustomAnalyzer(
                null,
                false,
                part(chain.get("tokenizer")),
                parts(chain, "char_filter"),
                parts(chain, "filter"))
            .analyzer();
    AnalyzerComponents parts = ((AnalyzerComponentsProvider) whole).getComponents();
    whole.close();
    return new HostAnalyzer(
        Stream.of(parts.getCharFilters())
            .<UnaryOperator<Reader>>map(filter -> filter::create)
            .toList(),
        new CustomAnalyzer(
            parts.getTokenizerFactory(), new CharFilterFactory[0], parts.getTokenFilters()));
  }

  private static List<NameOrDefinition> parts(Map<?, ?> chain, String kind) {
    return JsonValues.flat(chain.get(kind)).stream().map(NodeAnalyzers::part).toList();
  }

  private static NameOrDefinition part(@Nullable Object part) {
    if (!(part instanceof Map<?, ?> definition)) {
      return new NameOrDefinition(String.valueOf(part));
    }
    Map<String, Object> settings = new HashMap<>();
    definition.forEach((name, value) -> settings.put(String.valueOf(name), value));
    return new NameOrDefinition(settings);
  }
}
