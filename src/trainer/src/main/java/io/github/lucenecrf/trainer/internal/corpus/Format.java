package io.github.lucenecrf.trainer.internal.corpus;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The corpus formats. */
public enum Format {
  COLUMNS,
  CONLLU,
  UNER,
  CRFSUITE,
  JSONL,
  CSV,
  SLASH,
  SEGMENTED;

  /** Tells a file's format from its content. */
  static Format detect(TextFile file) {
    List<String> lines = file.text().lines().limit(5000).map(Lines::clean).toList();
    List<String> rows = lines.stream().filter(line -> !line.isEmpty()).toList();
    if (JsonFormat.detect(file.text())) {
      return JSONL;
    } else if (UnerFormat.detect(rows)) {
      return UNER;
    } else if (ConlluFormat.detect(file.name(), rows)) {
      return CONLLU;
    } else if (CsvFormat.detect(file)) {
      return CSV;
    } else if (AttributeFormat.detect(rows)) {
      return CRFSUITE;
    } else if (LineFormats.detectSlashes(rows)) {
      return SLASH;
    }
    return LineFormats.detectSegmented(rows) ? SEGMENTED : COLUMNS;
  }

  /** The format that a file's name implies; columns if it implies none. */
  public static Format ofName(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "conllu" -> CONLLU;
      case "iob2" -> UNER;
      case "attr", "crfsuite" -> CRFSUITE;
      case "jsonl", "json" -> JSONL;
      case "csv" -> CSV;
      default -> COLUMNS;
    };
  }

  Corpus read(TextFile file, CorpusReader reader) throws IOException {
    if (this != JSONL) {
      Lines.checkLengths(file);
    }
    return switch (this) {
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
  public void write(Corpus corpus, Appendable out) throws IOException {
    if (corpus.format() == CRFSUITE && this != CRFSUITE && this != JSONL) {
      throw new IOException(
          corpus.source() + ": attributes can be written as crfsuite or jsonl only");
    }
    switch (this) {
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

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
