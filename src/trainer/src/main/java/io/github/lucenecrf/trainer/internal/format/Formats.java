package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.List;

/** Which code reads and writes each format. */
public final class Formats {
  private Formats() {}

  /** Tells a file's format from its content. */
  static Format detect(TextFile file) {
    List<String> lines = file.text().lines().limit(5000).map(Lines::clean).toList();
    List<String> rows = lines.stream().filter(line -> !line.isEmpty()).toList();
    if (JsonFormat.detect(file.text())) {
      return Format.JSONL;
    } else if (UnerFormat.detect(rows)) {
      return Format.UNER;
    } else if (ConlluFormat.detect(file.name(), rows)) {
      return Format.CONLLU;
    } else if (CsvFormat.detect(file)) {
      return Format.CSV;
    } else if (AttributeFormat.detect(rows)) {
      return Format.CRFSUITE;
    } else if (LineFormats.detectSlashes(rows)) {
      return Format.SLASH;
    }
    return LineFormats.detectSegmented(rows) ? Format.SEGMENTED : Format.COLUMNS;
  }

  static Corpus read(Format format, TextFile file, CorpusReader reader) throws IOException {
    if (format != Format.JSONL) {
      Lines.checkLengths(file);
    }
    return switch (format) {
      case COLUMNS -> ColumnFormat.read(file);
      case CONLLU -> ConlluFormat.read(file);
      case UNER -> UnerFormat.read(file);
      case CRFSUITE -> AttributeFormat.read(file);
      case JSONL -> JsonFormat.read(file, reader);
      case CSV -> CsvFormat.read(file);
      case SLASH -> LineFormats.readSlashes(file);
      case SEGMENTED -> LineFormats.readSegmented(file);
    };
  }

  /** Writes a corpus whose columns all have names, or says why the format cannot hold it. */
  public static void write(Format format, Corpus corpus, Appendable out) throws IOException {
    if (corpus.format() == Format.CRFSUITE && format != Format.CRFSUITE && format != Format.JSONL) {
      throw new IOException(
          corpus.source() + ": attributes can be written as crfsuite or jsonl only");
    }
    switch (format) {
      case COLUMNS -> ColumnFormat.write(corpus, out);
      case CONLLU -> ConlluFormat.write(corpus, out);
      case UNER -> UnerFormat.write(corpus, out);
      case CRFSUITE -> AttributeFormat.write(corpus, out);
      case JSONL -> JsonFormat.write(corpus, out);
      case CSV -> CsvFormat.write(corpus, out);
      case SLASH -> LineFormats.write(corpus, true, out);
      case SEGMENTED -> LineFormats.write(corpus, false, out);
    }
  }
}
