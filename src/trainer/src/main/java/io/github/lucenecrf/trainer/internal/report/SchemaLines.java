package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The lines of a Solr schema that put a new model to work. */
public final class SchemaLines {
  private SchemaLines() {}

  /**
   * None if the model is no tagger, or reads what no built-in model of the tokenizer's language
   * writes.
   */
  public static Optional<String> of(Path file, ModelFile model, String tokenizer) {
    Signature signature = model.linear().signature();
    String language = BuiltInModels.has(tokenizer) ? BuiltInModels.language(tokenizer) : "";
    Set<String> chain = new LinkedHashSet<>();
    for (int column : model.linear().template().columns()) {
      String layer = signature.columns().get(column);
      if (column > 0 && !layer.equals(Spacing.COLUMN)) {
        if (layer.equals("chunk")) {
          chain.add(language + "-pos");
        }
        chain.add(language + "-" + layer.replace("entity", "ner"));
      }
    }
    if (model.lemmas() != null
        || TokenizerLabels.isTokenizer(signature)
        || !model.linear().template().isBinary()
        || !chain.stream().allMatch(BuiltInModels::has)) {
      return Optional.empty();
    }
    chain.add(Markup.escape(String.valueOf(file.getFileName())));
    return Optional.of(
        String.format(
            Locale.ROOT,
            """
            To search by its labels in Solr, copy %1$s to the core's conf folder and add this to the schema:
            <field name="tagged_%2$s" type="tagged_%2$s"/>
            <fieldType name="tagged_%2$s" class="solr.TextField" positionIncrementGap="100">
              <analyzer type="index">
                <tokenizer name="crf" model="%3$s"/>
                <filter name="crfTag" model="%4$s" terms="standard"/>
                <filter name="lowercase"/>
                <filter name="crfMarker" layers="%5$s"/>
              </analyzer>
              <analyzer type="query">
                <tokenizer name="standard"/>
                <filter name="lowercase"/>
              </analyzer>
              <similarity class="io.github.lucenecrf.solr.CrfSimilarityFactory"/>
            </fieldType>""",
            file,
            signature.layer().replaceAll("\\W", "_"),
            Markup.escape(String.valueOf(Path.of(tokenizer).getFileName())),
            String.join(",", chain),
            signature.layer()));
  }
}
