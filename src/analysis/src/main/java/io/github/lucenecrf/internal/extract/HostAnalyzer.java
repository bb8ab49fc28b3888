package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.internal.format.LayerUse;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;

/**
 * An analyzer of the user's that gives a processor its words. Char filters stand apart, since
 * values are cut out of the text that they leave.
 *
 * @param analyzer the rest of the chain
 */
public record HostAnalyzer(List<UnaryOperator<Reader>> charFilters, Analyzer analyzer) {
  /** A field's analyzer ignores its name, but OpenSearch tries analyzers out with an empty one. */
  static final String FIELD = "text";

  /** Whether the analyzer finds spans itself. */
  public boolean findsSpans() throws IOException {
    try (TokenStream stream = analyzer.tokenStream(FIELD, "")) {
      return LayerUse.of(stream).stream().anyMatch(LayerUse::spans);
    }
  }

  String filter(String value) throws IOException {
    Reader reader = new StringReader(value);
    for (UnaryOperator<Reader> filter : charFilters) {
      reader = filter.apply(reader);
    }
    try (Reader all = reader) {
      StringWriter text = new StringWriter();
      all.transferTo(text);
      return text.toString();
    }
  }
}
