package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * A spreadsheet with a token per row. A new value in the sentence column starts a sentence, and an
 * empty one goes on with the last. Without that column, a blank row ends a sentence.
 */
final class CsvFormat {
  private final TextFile file;
  private final TableLayout layout;
  private final List<Integer> order;
  private final List<String> names;
  private final int sentence;
  private final int document;
  private final boolean countsTokens;
  private final SentenceCollector collector;

  /** The sentence cell of the first token of the last sentence. */
  private String current = "";

  private String currentDocument = "";

  private CsvFormat(TextFile file, TableLayout layout) {
    this.file = file;
    this.layout = layout;
    order = layout.order();
    names = layout.names().isEmpty() ? List.of() : order.stream().map(layout.names()::get).toList();
    sentence = layout.sentence();
    document = layout.document();
    countsTokens = layout.countsTokens();
    collector = new SentenceCollector(file, Format.CSV);
  }

  static boolean detect(TextFile file) {
    return TableLayout.of(file).isPresent()
        || (file.name().matches("(?i).*\\.csv(\\.gz)?")
            && file.text().lines().findFirst().orElse("").matches(".*[,;].*"));
  }

  static Corpus read(Reading reading) throws IOException {
    TableLayout layout =
        TableLayout.of(reading.file)
            .orElseThrow(
                () ->
                    reading.fault(
                        1,
                        "a CSV corpus needs a token per row, under a header that names a 'word' or 'token' column and a 'tag' column; a 'sentence' column or a blank row separates sentences"));
    CsvFormat csv = new CsvFormat(reading.file, layout);
    layout.table().forEach(csv::add);
    List<String> names = new ArrayList<>(csv.names);
    if (names.size() > 1 && reading.reader.label == null) {
      reading.note(
          "the words are under '%s', and the labels under '%s'",
          names.get(0), names.get(names.size() - 1));
    }
    if (!names.isEmpty()) {
      names.set(0, "word");
    }
    return csv.collector.finish(names, -1);
  }

  private void add(Table.Row row) throws IOException {
    List<String> cells = row.cells();
    if (row.isBlank() || cells.equals(layout.names()) || cells.get(0).equals("-DOCSTART-")) {
      if (sentence == TableLayout.NONE) {
        collector.endSentence();
      }
      return;
    }
    List<String> token = token(row);
    String id = sentence == TableLayout.NONE ? "" : cells.get(sentence);
    if (!TableLayout.isMissing(id) && (current.isEmpty() || id.equals(current) == countsTokens)) {
      collector.endSentence();
      current = id;
    }
    String name = document == TableLayout.NONE ? "" : cells.get(document);
    if (!TableLayout.isMissing(name) && !name.equals(currentDocument)) {
      collector.endSentence();
      currentDocument = name;
    }
    collector.add(token, row.line());
  }

  private List<String> token(Table.Row row) throws IOException {
    List<String> cells = row.cells();
    if (cells.size() <= Math.max(sentence, Collections.max(order))
        || cells.stream().skip(layout.width()).anyMatch(cell -> !cell.isEmpty())) {
      throw file.fault(
          row.line(),
          "this row has "
              + cells.size()
              + " cells, but the "
              + (names.isEmpty() ? "first" : "header")
              + " has "
              + layout.width());
    }
    List<String> token = order.stream().map(cells::get).toList();
    int label = token.size() - 1;
    if (label > 0 && token.get(label).isEmpty()) {
      throw file.fault(
          row.line(), "the cell '" + (names.isEmpty() ? "label" : names.get(label)) + "' is empty");
    } else if (token.get(0).contains("\n") || token.get(label).contains("\n")) {
      throw file.fault(
          row.line(),
          "a cell runs over several lines; a \" inside a cell is written \"\", and the cell is quoted");
    }
    return token.stream().map(cell -> cell.replace('\n', ' ')).toList(); // notes may have lines
  }

  static void write(Corpus corpus, Appendable out) throws IOException {
    corpus.refuse("\r\n", Format.CSV);
    CSVFormat dialect = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    dialect.printRecord(
        out, Stream.concat(Stream.of("sentence"), corpus.names().stream()).toArray());
    int number = 0;
    for (Sentence sentence : corpus.sentences()) {
      number++;
      for (int t = 0; t < sentence.length(); t++) {
        dialect.printRecord(
            out, Stream.concat(Stream.of(number), sentence.row(t).stream()).toArray());
      }
    }
  }
}
