package io.github.lucenecrf.solr;

import io.github.lucenecrf.analysis.CrfSpanFilterFactory;
import io.github.lucenecrf.analysis.CrfTagFilterFactory;
import io.github.lucenecrf.analysis.CrfTokenizerFactory;
import io.github.lucenecrf.internal.facet.FacetValues.Found;
import io.github.lucenecrf.internal.facet.Spellings;
import io.github.lucenecrf.internal.factory.FactoryModels;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.query.LayerUse;
import io.github.lucenecrf.internal.stream.SpanText;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.analysis.AnalysisSPILoader;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/** Finds the spans of a text. Safe to share between threads. */
final class SpanFinder implements Closeable {
  /** The settings: a model with its tokenizer, a field type, or a model after a field type. */
  static final class Settings {
    private final @Nullable String fieldType;
    private final @Nullable String tokenizer;
    private final Map<String, String> tagger = new HashMap<>();
    private final Map<String, String> spans = new HashMap<>();

    Settings(ProcessorArguments arguments) {
      Optional<String> model = arguments.text("model").or(() -> arguments.text("modelFile"));
      tokenizer = arguments.text("tokenizer").orElse(null);
      fieldType = arguments.text("analyzerFieldType").orElse(null);
      arguments.text("userDictionary").ifPresent(file -> tagger.put("userDictionary", file));
      if (arguments.flag("rememberNames")) {
        tagger.put("rememberNames", "true");
      }
      if (model.isEmpty() && (fieldType == null || !tagger.isEmpty())) {
        throw new IllegalArgumentException(
            fieldType == null
                ? "give 'model', such as en-ner, or an 'analyzerFieldType' that has crfTag"
                : "give 'model' with "
                    + new TreeSet<>(tagger.keySet())
                    + ", or set that on the field type's crfTag");
      } else if (tokenizer != null && fieldType != null) {
        throw new IllegalArgumentException("give 'tokenizer' or 'analyzerFieldType', not both");
      }
      for (String name : List.of("layer", "labels", "minConfidence")) {
        arguments.text(name).ifPresent(value -> spans.put(name, value));
      }
      model.ifPresent(
          names -> {
            tagger.putAll(
                Map.of(
                    "model",
                    names,
                    "confidence",
                    String.valueOf(spans.containsKey("minConfidence"))));
          });
    }

    /**
     * By default, the released tokenizer that the first model is named for or was trained behind.
     */
    private String tokenizer(ResourceLoader loader) throws IOException {
      String first = tagger.getOrDefault("model", "").split(",", -1)[0].strip();
      if (tokenizer != null || BuiltInModels.has(first)) {
        return tokenizer != null ? tokenizer : BuiltInModels.tokenizerFor(first);
      }
      return NamedResource.model(first)
          .resolve(loader)
          .map(model -> BuiltInModels.tokenizerOf(first, model.provenance()))
          .orElse(BuiltInModels.tokenizerFor(first));
    }
  }

  private final CharFilterFactory[] charFilters;
  private final Analyzer analyzer; // the rest of the chain

  /** The labels that it can find. */
  final List<String> labels;

  SpanFinder(Settings settings, SolrCore core) throws IOException {
    Analyzer whole = words(settings, core);
    charFilters =
        whole instanceof TokenizerChain chain
            ? chain.getCharFilterFactories()
            : new CharFilterFactory[0];
    Analyzer words =
        whole instanceof TokenizerChain chain && charFilters.length > 0
            ? new TokenizerChain(chain.getTokenizerFactory(), chain.getTokenFilterFactories())
            : whole;
    CrfTagFilterFactory tagger =
        settings.tagger.isEmpty() ? null : new CrfTagFilterFactory(new HashMap<>(settings.tagger));
    if (tagger != null) {
      tagger.inform(core.getResourceLoader());
      FactoryModels.expectRepeats(tagger);
    }
    // A field's analyzer is likely to run the same models on the same text a moment later.
    if (words instanceof TokenizerChain chain) {
      FactoryModels.expectRepeats(chain.getTokenizerFactory());
      Stream.of(chain.getTokenFilterFactories()).forEach(FactoryModels::expectRepeats);
    }
    Map<String, String> arguments = new HashMap<>(settings.spans);
    TokenFilterFactory spans =
        tagger == null
            ? AnalysisSPILoader.newFactoryClassInstance(spanFactoryFor(words), arguments)
            : new CrfSpanFilterFactory(arguments);
    analyzer =
        new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
          @Override
          protected Analyzer getWrappedAnalyzer(String field) {
            return words;
          }

          @Override
          protected TokenStreamComponents wrapComponents(
              String field, TokenStreamComponents components) {
            TokenStream stream = components.getTokenStream();
            return new TokenStreamComponents(
                components.getSource(),
                spans.create(tagger == null ? stream : tagger.create(stream)));
          }
        };
    try (TokenStream stream = analyzer.tokenStream("", "")) {
      String chosen = settings.spans.get("labels");
      labels =
          chosen != null
              ? Stream.of(chosen.split(",", -1)).map(String::strip).toList()
              : LayerUse.of(stream).stream()
                  .filter(
                      use ->
                          use.spans()
                              && use.name()
                                  .equals(settings.spans.getOrDefault("layer", use.name())))
                  .reduce((a, b) -> b)
                  .orElseThrow()
                  .labels();
    }
  }

  /** The span filter must be of the same copy of the plugin as the field type's tagger. */
  private static Class<? extends TokenFilterFactory> spanFactoryFor(Analyzer tagging)
      throws IOException {
    for (TokenFilterFactory filter :
        tagging instanceof TokenizerChain chain
            ? chain.getTokenFilterFactories()
            : new TokenFilterFactory[0]) {
      if (filter.getClass().getName().equals(CrfTagFilterFactory.class.getName())) {
        try {
          return Class.forName(
                  CrfSpanFilterFactory.class.getName(), true, filter.getClass().getClassLoader())
              .asSubclass(TokenFilterFactory.class);
        } catch (ClassNotFoundException e) {
          throw new IOException("the plugin jar is incomplete", e);
        }
      }
    }
    return CrfSpanFilterFactory.class;
  }

  private static Analyzer words(Settings settings, SolrCore core) throws IOException {
    if (settings.fieldType == null) {
      CrfTokenizerFactory tokenizer =
          new CrfTokenizerFactory(
              new HashMap<>(Map.of("model", settings.tokenizer(core.getResourceLoader()))));
      tokenizer.inform(core.getResourceLoader());
      return new TokenizerChain(tokenizer, new TokenFilterFactory[0]);
    } else if (core.getLatestSchema().getFieldTypeByName(settings.fieldType)
        instanceof TextField type) {
      return type.getIndexAnalyzer();
    }
    throw new IllegalArgumentException(
        "the schema has no text field type named '" + settings.fieldType + "'");
  }

  /** Adds each span of the text. */
  void find(String value, Collection<Found> found) throws IOException {
    String text = charFilters.length == 0 ? value : filtered(value);
    try (TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        String written = text.substring(offsets.startOffset(), offsets.endOffset());
        written = written.length() <= SpanText.MAX_CHARS ? written : Spellings.spaced(written);
        // A value must fit in a term, whatever the analyzer skipped between the words.
        found.add(
            new Found(type.type(), written.length() <= SpanText.MAX_CHARS ? written : cut(term)));
      }
      stream.end();
    }
  }

  private String filtered(String value) throws IOException {
    Reader reader = new StringReader(value);
    for (CharFilterFactory filter : charFilters) {
      reader = filter.create(reader);
    }
    try (Reader all = reader) {
      StringWriter text = new StringWriter();
      all.transferTo(text);
      return text.toString();
    }
  }

  private static String cut(CharSequence term) {
    int end = Math.min(term.length(), SpanText.MAX_CHARS);
    return term.subSequence(
            0, end < term.length() && Character.isLowSurrogate(term.charAt(end)) ? end - 1 : end)
        .toString();
  }

  @Override
  public void close() {
    analyzer.close();
  }
}
