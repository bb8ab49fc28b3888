package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a Solr schema that put a new model to work. */
public final class SchemaLines {
  private SchemaLines() {}

  /** None if the model is no tagger, or reads what no built-in model of the language writes. */
  public static Optional<String> of(
      Path file, ModelFile model, String tokenizer, Language language) {
    Signature signature = model.linear().signature();
    Set<Optional<String>> earlier = new LinkedHashSet<>();
    for (int column : model.linear().template().columns()) {
      String layer = signature.columns().get(column);
      if (column > 0 && !layer.equals(Spacing.COLUMN)) {
        if (layer.equals("chunk")) {
          earlier.add(language.model("pos"));
        }
        earlier.add(language.model(layer).filter(name -> !layer.equals(LemmaTables.LAYER)));
      }
    }
    if (model.lemmas() != null
        || TokenizerLabels.isTokenizer(signature)
        || !model.linear().template().isBinary()
        || earlier.contains(Optional.<String>empty())) {
      return Optional.empty();
    }
    List<String> models =
        Stream.concat(
                earlier.stream()
                    .flatMap(Optional::stream)
                    .filter(name -> !language.model("pos").equals(Optional.of(name))),
                Stream.of(String.valueOf(file.getFileName())))
            .toList();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("language", language.code());
    settings.put("model", String.join(",", models));
    if (!tokenizer.equals(language.tokenizer())) {
      settings.put("tokenizer", String.valueOf(Path.of(tokenizer).getFileName()));
    }
    Layer layer = new Layer(signature.layer(), signature.labels());
    List<String> facets =
        layer.plainNames().stream()
            .filter(type -> type.matches("(?!(crf|version|none)$)[^,:*\\s]+"))
            .toList();
    if (layer.marksSpans() && !layer.name().equals("chunk") && !facets.isEmpty()) {
      settings.put("facets", String.join(",", facets));
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            """
     To search by its labels in Solr, copy %1$s to the core's conf folder and add this to the schema:
     <field name="tagged_%2$s" type="tagged_%2$s"/>
     <fieldType name="tagged_%2$s" class="io.github.lucenecrf.solr.CrfTextField" positionIncrementGap="100"
                %3$s/>""",
            file,
            signature.layer().replaceAll("\\W", "_"),
            settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=\"" + Markup.escape(setting.getValue()) + '"')
                .collect(Collectors.joining(" "))));
  }
}
