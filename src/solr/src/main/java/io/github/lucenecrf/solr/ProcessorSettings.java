package io.github.lucenecrf.solr;

import io.github.lucenecrf.internal.extract.Destinations;
import io.github.lucenecrf.internal.extract.Extractor;
import io.github.lucenecrf.internal.extract.ExtractorSettings;
import io.github.lucenecrf.internal.extract.Words;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.TextField;

/** What solrconfig.xml says of an entity processor. Faults are IllegalArgumentExceptions. */
final class ProcessorSettings {
  final SourceFields sources;
  private final Optional<String> tokenizer;
  private final Optional<String> fieldType;
  private final ExtractorSettings extractor;
  private final Destinations destinations;

  ProcessorSettings(ProcessorArguments arguments) {
    Optional<String> model = arguments.text("model").or(() -> arguments.text("modelFile"));
    tokenizer = arguments.text("tokenizer");
    fieldType = arguments.text("analyzerFieldType");
    if (model.isEmpty() && fieldType.isEmpty()) {
      throw new IllegalArgumentException(
          "give 'model', such as en-ner, or an 'analyzerFieldType' that has crfTag");
    } else if (tokenizer.isPresent() && fieldType.isPresent()) {
      throw new IllegalArgumentException("give 'tokenizer' or 'analyzerFieldType', not both");
    }
    extractor = new ExtractorSettings(model, arguments::text, arguments::flag);
    destinations = destinations(arguments);
    sources = new SourceFields(arguments.all("source"), destinations.pattern);
    arguments.refuseOthers();
  }

  private static Destinations destinations(ProcessorArguments arguments) {
    Object dest = arguments.one("dest").orElse(null);
    ProcessorArguments holder =
        dest instanceof NamedList<?> list ? new ProcessorArguments(list) : arguments;
    Optional<String> regex = holder.text("pattern");
    Optional<String> target = holder.text("replacement");
    if (dest instanceof String name && !name.isBlank() && regex.isEmpty() && target.isEmpty()) {
      target = Optional.of(name.strip());
    } else if (!(dest == null || dest instanceof NamedList)
        || regex.isEmpty()
        || target.isEmpty()) {
      throw new IllegalArgumentException(
          "give 'dest' as a field's name, or else both 'pattern' and 'replacement'");
    }
    if (dest instanceof NamedList) {
      holder.refuseOthers();
    }
    if (!(arguments.one("rename").orElseGet(NamedList::new) instanceof NamedList<?> names)) {
      throw new IllegalArgumentException(
          "'rename' must be a <lst>, with entries such as <str name=\"PER\">people</str>");
    }
    Map<String, String> renamed = new HashMap<>();
    names.forEach((label, name) -> renamed.put(label, String.valueOf(name).strip()));
    return new Destinations(regex, target.orElseThrow(), renamed);
  }

  Extractor extractor(SolrCore core) throws IOException {
    return new Extractor(extractor, words(core), destinations, core.getResourceLoader());
  }

  private Words words(SolrCore core) throws IOException {
    if (fieldType.isEmpty()) {
      ResourceLoader loader = core.getResourceLoader();
      return Words.of(
          tokenizer.isPresent()
              ? tokenizer.get()
              : extractor.tokenizer(loader, BuiltInModels::tokenizerFor),
          loader);
    }
    if (!(core.getLatestSchema().getFieldTypeByName(fieldType.get()) instanceof TextField type)) {
      throw new IllegalArgumentException(
          "the schema has no text field type named '" + fieldType.get() + "'");
    }
    if (!(type.getIndexAnalyzer() instanceof TokenizerChain chain)) {
      return new Words(List.of(), type.getIndexAnalyzer(), List.of());
    }
    return new Words(
        Stream.of(chain.getCharFilterFactories())
            .<UnaryOperator<Reader>>map(filter -> filter::create)
            .toList(),
        new TokenizerChain(chain.getTokenizerFactory(), chain.getTokenFilterFactories()),
        Stream.concat(
                Stream.of(chain.getTokenizerFactory()), Stream.of(chain.getTokenFilterFactories()))
            .toList());
  }
}
