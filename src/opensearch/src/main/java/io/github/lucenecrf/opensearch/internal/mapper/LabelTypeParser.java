package io.github.lucenecrf.opensearch.internal.mapper;

import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.field.FieldModels;
import io.github.lucenecrf.internal.field.FieldSettings;
import io.github.lucenecrf.internal.field.Labeller;
import io.github.lucenecrf.opensearch.internal.settings.ConfigFiles;
import io.github.lucenecrf.opensearch.internal.settings.Wording;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.MapperParsingException;

/**
 * Reads a mapping of the type crf. A mistake must be refused here, or it would stop a live index
 * from taking documents. But a mapping is parsed again and again on the cluster's own threads. So a
 * language's own models are not loaded for that, and any others only the first time.
 */
public final class LabelTypeParser implements Mapper.TypeParser {
  private final ConfigFiles files;
  private final Set<FieldSettings> tried = ConcurrentHashMap.newKeySet();

  public LabelTypeParser(ConfigFiles files) {
    this.files = files;
  }

  @Override
  public Mapper.Builder<?> parse(String name, Map<String, Object> node, ParserContext context) {
    Map<String, Object> given = new TreeMap<>(node);
    given.remove("type");
    node.clear();
    try {
      return new LabelMapper.Builder(
          name, given, Wording.refusing(() -> checked(given, context)), files);
    } catch (IllegalArgumentException fault) {
      throw new MapperParsingException("field [" + name + "]: " + fault.getMessage());
    }
  }

  private FieldSettings checked(Map<String, Object> given, ParserContext context)
      throws IOException {
    if (!context.isWithinMultiField()) {
      throw new IllegalArgumentException(
          "the type crf is for a multi-field; put it in the \"fields\" of a text field");
    }
    FieldSettings settings =
        FieldSettings.of(new Arguments(new HashMap<>(given), Wording::snakeCase));
    // After an upgrade a node checks its mappings without analyzers, and must start whatever it
    // lacks.
    if (context.getIndexAnalyzers().getAnalyzers().isEmpty() || tried.contains(settings)) {
      return settings;
    } else if (settings.areBuiltIn()) {
      ConfigFiles.requirePresent(settings.language().tokenizer());
    } else {
      Labeller.of(new FieldModels(settings, false, files));
    }
    tried.add(settings);
    return settings;
  }
}
