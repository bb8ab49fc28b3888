package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What a model records of its making. A path, time or thread count would change its bytes. */
final class Provenance {
  private Provenance() {}

  static Map<String, String> ofCorpora(Inputs inputs) {
    Map<String, String> record = new LinkedHashMap<>();
    for (int i = 0; i < inputs.labelled.size(); i++) {
      record.put(
          "corpus " + (i + 1),
          describe(inputs.labelled.get(i)) + ", weight " + number(inputs.weights.get(i)));
    }
    return record;
  }

  static Map<String, String> of(
      Settings settings, Inputs inputs, Penalty penalty, Outcome.Point kept, double loss) {
    Map<String, String> record = ofCorpora(inputs);
    for (int i = 0; i < inputs.unlabelled.size(); i++) {
      record.put("unlabelled " + (i + 1), describe(inputs.unlabelled.get(i)));
    }
    for (int i = 0; i < inputs.dev.size(); i++) {
      record.put("dev " + (i + 1), describe(inputs.dev.get(i)));
    }
    if (inputs.initial != null) {
      record.put("continued from", "SHA-256 " + Sha256.of(inputs.initial.loaded().file()));
    }
    inputs
        .donors
        .values()
        .forEach(
            donor ->
                record.merge(
                    "borrowed from",
                    "SHA-256 " + Sha256.of(donor.loaded().file()),
                    (a, b) -> a + ", " + b));
    if (settings.borrow || settings.adds) {
      record.put(
          "licence", "carries parts of other models; of built-in ones, under " + Donors.LICENCE);
    }
    inputs.labelled.stream()
        .flatMap(corpus -> Stream.ofNullable(corpus.text()))
        .findFirst()
        .ifPresent(
            text ->
                record.put(
                    BuiltInModels.TOKENIZER,
                    BuiltInModels.has(text.tokenizerName())
                        ? text.tokenizerName()
                        : "SHA-256 " + Sha256.of(text.tokenizer().loaded().file())));
    if (!settings.segments(inputs)) {
      inputs.language().ifPresent(language -> record.put(BuiltInModels.LANGUAGE, language.code()));
    }
    record.put("algorithm", settings.method());
    if (inputs.vectors != null) {
      record.put("vectors", "SHA-256 " + inputs.vectors.checksum());
    }
    if (!inputs.teachers.isEmpty()) {
      record.put(
          "teacher",
          "SHA-256 "
              + Sha256.of(inputs.teachers.get(inputs.teachers.size() - 1).loaded().file())
              + "; the unlabelled text is model-labelled, weight "
              + number(settings.teacherWeight));
    }
    record.put("l1", number(penalty.l1()));
    record.put("l2", number(penalty.l2()));
    record.put(
        "pairs",
        settings.pairs == null ? "default" : settings.pairs.name().toLowerCase(Locale.ROOT));
    record.put("min-count", String.valueOf(settings.minCount));
    record.put("dropout", number(settings.dropout()));
    record.put("seed", String.valueOf(settings.seed));
    record.put("iterations", String.valueOf(kept.iteration()));
    record.put("loss", String.format(Locale.ROOT, "%.3f", loss));
    if (!Double.isNaN(kept.dev())) {
      record.put("dev score", String.format(Locale.ROOT, "%.2f", kept.dev()));
    }
    return record;
  }

  private static String describe(Corpus corpus) {
    return corpus.sentences().size()
        + " sentences, "
        + corpus.tokens()
        + " tokens, SHA-256 "
        + corpus.checksum();
  }

  /** Double.toString differs between JDKs. */
  private static String number(double value) {
    return new BigDecimal(value).round(MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
