package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Decides whether the labels of a file of tokens are named and respelt, whatever its format. */
final class LabelColumn {
  private static final String NUMBERS =
      "its tags are numbers, which mark no spans. Give their names in order, as in --tag-names O,B-PER,I-PER, or in a dataset_info.json beside it; --plain-tags keeps the numbers";

  private LabelColumn() {}

  static Corpus settle(Corpus written, Reading reading) throws IOException {
    CorpusReader reader = reading.reader;
    int column = reader.label == null ? written.defaultLabel() : written.find(reader.label);
    if (reader.plainTags
        || column < 1
        || written.format() == Format.CRFSUITE
        || (written.format() == Format.CONLLU && column < Corpus.TREEBANK.size())
        || written.counts(column).keySet().stream()
            .anyMatch(label -> !label.matches("[Oo*_]") && reader.modelLabels.contains(label))) {
      return written;
    }
    Corpus corpus = TagNames.apply(written, column, reading);
    if (reader.use == CorpusReader.Use.WORDS) {
      return corpus;
    } else if (TagNames.areNumbers(corpus, column)) {
      // In JSON they are Hugging Face's ids. Elsewhere, numbers are as often the labels themselves.
      if (corpus.format() == Format.JSONL && !reader.expectsTags && !reader.predictsLast) {
        throw corpus.fault("%s", NUMBERS);
      }
      reading.note("%s", NUMBERS);
      return corpus;
    }
    corpus = respell(corpus, column, reading);
    if (reader.use == CorpusReader.Use.LEARN && reader.label == null && !reader.expectsTags) {
      noteEarlierSpans(corpus, column, reading);
    }
    int last = corpus.width() - 1;
    return reader.predictsLast
        ? respell(corpus, column == last ? last - 1 : last, reading)
        : corpus;
  }

  /** The last column may have only notes, or tags that the user does not care for. */
  private static void noteEarlierSpans(Corpus corpus, int label, Reading reading) {
    if (label == 1 || Spellings.markSpans(corpus.counts(label), true)) {
      return;
    }
    for (int c = 1; c < label; c++) {
      Map<String, Integer> counts = corpus.counts(c);
      if (counts.containsKey("O") && Spellings.markSpans(counts, true)) {
        reading.note(
            "column %d marks spans, but column %d is learnt; --label %d changes that", c, label, c);
      }
    }
  }

  private static Corpus respell(Corpus corpus, int column, Reading reading) {
    Optional<Spellings.Spelling> spelling =
        Spellings.of(corpus.counts(column), !reading.reader.expectsTags);
    if (spelling.isEmpty()) {
      return corpus;
    }
    reading.note("%s; --plain-tags keeps them as they are", spelling.get().description());
    return corpus.withColumn(
        column,
        labels -> spelling.get().rewrite().apply(labels).stream().map(String::intern).toList());
  }
}
