package io.github.lucenecrf.bench;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.util.List;

/**
 * A language with its test file, and the stemming of Lucene's own analyzer for it.
 *
 * @param stemming steps as a {@link Workload} has them
 */
record Language(String code, String treebank, String stemming) {
  private static final String PLAIN = "standard; lowercase; ";

  static final List<Language> ALL =
      List.of(
          new Language("en", "ewt", PLAIN + "porterStem"),
          new Language("de", "gsd", PLAIN + "germanNormalization; germanLightStem"),
          new Language("fr", "gsd", PLAIN + "frenchLightStem"),
          new Language("es", "gsd", PLAIN + "spanishLightStem"),
          new Language("pt", "bosque", PLAIN + "portugueseLightStem"),
          new Language("it", "markit", PLAIN + "italianLightStem"),
          new Language("nl", "alpino", PLAIN + "snowballPorter language=Dutch"),
          new Language("ru", "gsd", PLAIN + "snowballPorter language=Russian"),
          new Language("sv", "talbanken", PLAIN + "snowballPorter language=Swedish"),
          new Language("da", "ddt", PLAIN + "snowballPorter language=Danish"),
          new Language("no", "bokmaal", PLAIN + "snowballPorter language=Norwegian"),
          new Language(
              "ja", "gsd", "japanese mode=normal; japaneseBaseForm; japaneseKatakanaStem"));

  String tokenizer() {
    return io.github.lucenecrf.internal.language.Language.of(code).tokenizer();
  }

  String tagging() {
    return "crf model=" + tokenizer() + "; crfTag model=" + code + "-pos";
  }

  List<Sentence> test(Folders folders) throws IOException {
    String file = "ud-" + code + "-" + treebank + "/test.conllu";
    return folders.read(code.equals("en") ? file : file + ".gz").sentences();
  }
}
