package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.language.Component;
import io.github.lucenecrf.internal.language.FieldChains;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
    FieldChains chains =
        FieldChains.ofLayer(
            language,
            String.valueOf(Path.of(tokenizer).getFileName()),
            Stream.concat(
                    earlier.stream().flatMap(Optional::stream),
                    Stream.of(String.valueOf(file.getFileName())))
                .toList(),
            signature.layer(),
            LayerTagger.findsNames(new Layer(signature.layer(), signature.labels())));
    return Optional.of(
        String.format(
            Locale.ROOT,
            """
            To search by its labels in Solr, copy %1$s to the core's conf folder and add this to the schema:
            <field name="tagged_%2$s" type="tagged_%2$s"/>
            <fieldType name="tagged_%2$s" class="solr.TextField" positionIncrementGap="100"%5$s>
            %3$s%4$s  <similarity class="io.github.lucenecrf.solr.CrfSimilarityFactory"/>
            </fieldType>""",
            file,
            signature.layer().replaceAll("\\W", "_"),
            analyzer("index", chains.index()),
            analyzer("query", chains.query()),
            language.isUnspaced() ? " autoGeneratePhraseQueries=\"true\"" : ""));
  }

  private static String analyzer(String side, List<Component> chain) {
    StringBuilder xml = new StringBuilder("  <analyzer type=\"" + side + "\">\n");
    for (int i = 0; i < chain.size(); i++) {
      xml.append(i == 0 ? "    <tokenizer" : "    <filter")
          .append(" name=\"")
          .append(chain.get(i).name())
          .append('"');
      chain
          .get(i)
          .arguments()
          .forEach(
              (name, value) ->
                  xml.append(' ')
                      .append(name)
                      .append("=\"")
                      .append(Markup.escape(value))
                      .append('"'));
      xml.append("/>\n");
    }
    return xml.append("  </analyzer>\n").toString();
  }
}
