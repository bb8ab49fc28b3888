package io.github.lucenecrf.opensearch.internal.ingest;

import io.github.lucenecrf.internal.extract.Destinations;
import io.github.lucenecrf.internal.extract.Extractor;
import io.github.lucenecrf.internal.extract.ExtractorSettings;
import io.github.lucenecrf.internal.extract.HostAnalyzer;
import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.opensearch.internal.settings.ConfigFiles;
import io.github.lucenecrf.opensearch.internal.settings.Wording;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opensearch.ingest.ConfigurationUtils;
import org.opensearch.ingest.Processor;

/** Makes an {@link EntityProcessor}. */
public record EntityProcessorFactory(Processor.Parameters node) implements Processor.Factory {
  @Override
  public Processor create(
      Map<String, Processor.Factory> others,
      @Nullable String tag,
      @Nullable String description,
      Map<String, Object> config) {
    try {
      // OpenSearch refuses the settings that are left.
      Arguments settings = new Arguments(config, Wording::snakeCase);
      List<String> fields =
          JsonValues.flat(settings.take("field")).stream().map(String::valueOf).toList();
      Destinations destinations = destinations(settings, !fields.isEmpty());
      boolean ignoreMissing = settings.flag("ignoreMissing").orElse(false);
      return new EntityProcessor(
          tag, description, fields, ignoreMissing, extractor(settings, fields, destinations));
    } catch (IOException | IllegalArgumentException fault) {
      throw ConfigurationUtils.newConfigurationException(
          EntityProcessor.TYPE, tag, null, Wording.of(String.valueOf(fault.getMessage())));
    }
  }

  private static Destinations destinations(Arguments settings, boolean hasFields) {
    Optional<String> target = settings.text("targetField").filter(name -> !name.isEmpty());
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

  private Extractor extractor(Arguments settings, List<String> fields, Destinations destinations)
      throws IOException {
    Object named = settings.take("analyzer");
    HostAnalyzer analyzer = named == null ? null : NodeAnalyzers.of(named, node.analysisRegistry);
    List<String> models = settings.list("model");
    if (models.isEmpty() && (analyzer == null || !analyzer.findsSpans())) {
      models = Language.ENGLISH.model("entity").stream().toList();
    }
    return new Extractor(
        new ExtractorSettings(models, settings),
        analyzer,
        fields,
        destinations,
        new ConfigFiles(node.env));
  }
}
