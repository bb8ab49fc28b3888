package io.github.lucenecrf.opensearch;

import io.github.lucenecrf.internal.extract.Destinations;
import io.github.lucenecrf.internal.extract.Extractor;
import io.github.lucenecrf.internal.extract.ExtractorSettings;
import io.github.lucenecrf.internal.extract.Words;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;
import org.opensearch.ingest.ConfigurationUtils;
import org.opensearch.ingest.Processor;

/** Makes an {@link EntityProcessor}. What a pipeline leaves open is as in solr-conf. */
record EntityProcessorFactory(Processor.Parameters node) implements Processor.Factory {
  @Override
  public Processor create(
      Map<String, Processor.Factory> others,
      @Nullable String tag,
      @Nullable String description,
      Map<String, Object> config) {
    try {
      ProcessorConfig settings = new ProcessorConfig(config);
      List<String> fields = settings.list("field");
      Destinations destinations = destinations(settings, !fields.isEmpty());
      boolean ignoreMissing = settings.flag("ignore_missing", false);
      return new EntityProcessor(
          tag, description, fields, ignoreMissing, extractor(settings, destinations));
    } catch (IOException | IllegalArgumentException fault) {
      throw ConfigurationUtils.newConfigurationException(
          EntityProcessor.TYPE, tag, null, Wording.of(String.valueOf(fault.getMessage())));
    }
  }

  private static Destinations destinations(ProcessorConfig settings, boolean hasFields) {
    Optional<String> target = settings.text("target_field");
    Optional<String> pattern = settings.text("pattern");
    Optional<String> replacement = settings.text("replacement");
    if (pattern.isPresent() != replacement.isPresent()
        || (pattern.isPresent() ? target.isPresent() : !hasFields)) {
      throw new IllegalArgumentException(
          "give [field] with or without [target_field], or else both [pattern] and [replacement]");
    }
    String name = replacement.or(() -> target).orElse("entities");
    return new Destinations(
        pattern,
        replacement.isPresent() || name.contains(Destinations.ENTITY_TYPE)
            ? name
            : name + "." + Destinations.ENTITY_TYPE,
        settings.names("rename"));
  }

  private Extractor extractor(ProcessorConfig settings, Destinations destinations)
      throws IOException {
    ResourceLoader files = new ConfigFiles(node.env);
    Optional<String> tokenizer = settings.text("tokenizer");
    Object analyzer = settings.take("analyzer");
    if (analyzer != null && tokenizer.isPresent()) {
      throw new IllegalArgumentException("give [tokenizer] or [analyzer], not both");
    }
    Words given = analyzer == null ? null : AnalyzerWords.of(analyzer, node.analysisRegistry);
    Optional<String> model = settings.text("model");
    if (model.isEmpty() && (given == null || !given.haveSpans())) {
      model = Optional.of("en-ner");
    }
    boolean findsNames = model.isPresent() && ExtractorSettings.findNames(model.get(), files);
    ExtractorSettings chosen =
        new ExtractorSettings(
            model,
            name -> settings.text(Wording.snakeCase(name)),
            name -> settings.flag(Wording.snakeCase(name), name.equals("merge") || findsNames));
    Words words =
        given != null
            ? given
            : Words.of(
                tokenizer.isPresent()
                    ? tokenizer.get()
                    : chosen.tokenizer(files, BuiltInModels::layoutTokenizerFor),
                files);
    return new Extractor(chosen, words, destinations, files);
  }
}
