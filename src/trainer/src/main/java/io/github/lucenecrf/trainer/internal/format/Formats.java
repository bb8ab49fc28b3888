package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Which code reads and writes each format. */
public final class Formats {
  /** How deep JSON and YAML may nest. */
  static final int MAX_DEPTH = 50;

  private Formats() {}

  /** The lines that detection goes by, without the blank ones. */
  static List<String> firstRows(TextFile file) {
    return file.text()
        .lines()
        .limit(5000)
        .map(Lines::clean)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Reads a file in the format that the user names, or that its content shows. */
  static Corpus read(Reading reading) throws IOException {
    if (reading.reader.format != null) {
      return read(reading.reader.format, reading);
    }
    Format format = detect(reading);
    Corpus corpus = read(format, reading);
    if ((format == Format.COLUMNS || format == Format.CSV)
        && reading.reader.use != CorpusReader.Use.WORDS) {
      Lookalikes.checkTokens(reading, corpus);
    }
    return corpus;
  }

  /** Each format needs a sign of its own, and the surest signs are tried first. */
  private static Format detect(Reading reading) throws IOException {
    TextFile file = reading.file;
    boolean labelled = reading.reader.use != CorpusReader.Use.WORDS;
    if (labelled && BratFormat.isText(Path.of(file.name()), reading.reader)) {
      throw reading.fault(
          1, "this is the text of a brat document; name its .ann file, or the folder");
    } else if (JsonFormat.detect(file.text())) {
      return Format.JSONL;
    } else if (XmlFormat.detect(file.text())) {
      return Format.XML;
    }
    Lines.checkLengths(file);
    List<String> rows = firstRows(file);
    if (WebAnnoFormat.detect(rows)) {
      return Format.WEBANNO;
    } else if (BratFormat.detect(file.name(), rows)) {
      return Format.BRAT;
    } else if (UnerFormat.detect(rows)) {
      return Format.UNER;
    } else if (ConlluFormat.detect(file.name(), rows)) {
      return Format.CONLLU;
    } else if (SpanTable.detect(file.text())) {
      return Format.LABEL_STUDIO;
    } else if (RasaFormat.detect(rows)) {
      return Format.RASA;
    } else if (OpenNlpFormat.detect(file.text())) {
      return Format.OPENNLP;
    } else if (CsvFormat.detect(file)) {
      return Format.CSV;
    }
    return detectPlain(
        reading, rows.stream().filter(row -> !row.startsWith("# ")).toList(), labelled);
  }

  /** The formats that only the shape of their lines shows. */
  private static Format detectPlain(Reading reading, List<String> rows, boolean labelled)
      throws IOException {
    Optional<Format> tagged =
        AttributeFormat.detect(rows)
            ? Optional.of(Format.CRFSUITE)
            : LineFormats.detectTagged(rows);
    if (tagged.isPresent()) {
      return tagged.get();
    } else if (rows.stream().limit(2).anyMatch(row -> row.contains(ColumnFormat.LABEL_STUDIO))) {
      return Format.COLUMNS;
    } else if (LineFormats.detectSegmented(rows)) {
      if (labelled) {
        Lookalikes.checkSegmented(reading, rows);
      }
      return Format.SEGMENTED;
    } else if (labelled
        && rows.stream().map(row -> Lines.words(row).size()).distinct().count() > 2) {
      Lookalikes.checkUnmarked(reading, rows.stream().filter(row -> !row.contains("\t")).toList());
    }
    return Format.COLUMNS;
  }

  private static Corpus read(Format format, Reading reading) throws IOException {
    TextFile file = reading.file;
    boolean json = JsonFormat.detect(file.text());
    if (!json && format != Format.XML) {
      Lines.checkLengths(file);
    }
    return switch (format) {
      case COLUMNS -> LanguagePrefix.remove(ColumnFormat.read(reading), reading);
      case CONLLU -> ConlluFormat.read(reading);
      case UNER -> UnerFormat.read(file);
      case CRFSUITE -> AttributeFormat.read(file);
      case JSONL, SPACY, CLUENER -> JsonFormat.read(reading);
      case LABEL_STUDIO -> json ? JsonFormat.read(reading) : SpanTable.read(reading);
      case CSV -> LanguagePrefix.remove(CsvFormat.read(reading), reading);
      case SLASH, UNDERSCORE, PIPES -> LineFormats.readTagged(reading, format);
      case SEGMENTED -> LineFormats.readSegmented(file);
      case WEBANNO -> WebAnnoFormat.read(reading);
      case BRAT -> BratFormat.read(reading);
      case OPENNLP -> OpenNlpFormat.read(file);
      case RASA -> json ? JsonFormat.read(reading) : RasaFormat.read(reading);
      case XML -> XmlFormat.read(reading);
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
      default ->
          throw new IllegalArgumentException(
              "--to "
                  + format
                  + ": that format is only read; these are written: "
                  + Format.WRITTEN);
    }
  }
}
