package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A spreadsheet with a header and a token per row. A new value in the sentence column starts a
 * sentence; an empty one goes on with the last.
 */
final class CsvFormat {
  private static final Pattern SENTENCE =
      Pattern.compile("(sentence|sent|sequence|seq)(id|idx|index|no|nr|num|number)?");
  private static final List<String> WORD =
      List.of("word", "words", "token", "tokens", "form", "text");
  private static final List<String> LABEL =
      List.of("label", "labels", "tag", "tags", "ner", "nertag", "nertags", "entity");

  /** A title, or Excel's {@code sep=} line, may come before the header. */
  private static final int MAX_LINES_BEFORE_HEADER = 6;

  /** Where the header is, and what it says. */
  private record Header(int line, char delimiter, List<String> names, int sentence, int word) {}

  private CsvFormat() {}

  static boolean detect(TextFile file) {
    return header(file).isPresent()
        || (file.name().matches("(?i).*\\.csv(\\.gz)?")
            && file.text().lines().findFirst().orElse("").matches(".*[,;].*"));
  }

  private static Optional<Header> header(TextFile file) {
    List<String> lines = file.text().lines().limit(MAX_LINES_BEFORE_HEADER).toList();
    for (int i = 0; i < lines.size(); i++) {
      for (char delimiter : ",;\t|".toCharArray()) {
        List<String> names =
            Lines.split(lines.get(i), delimiter).stream()
                .map(name -> name.replace("\"", "").strip())
                .toList();
        List<String> keys = names.stream().map(CsvFormat::key).toList();
        OptionalInt sentence =
            IntStream.range(0, keys.size())
                .filter(c -> SENTENCE.matcher(keys.get(c)).matches())
                .findFirst();
        Optional<String> word = WORD.stream().filter(keys::contains).findFirst();
        if (sentence.isPresent() && word.isPresent()) {
          return Optional.of(
              new Header(i, delimiter, names, sentence.getAsInt(), keys.indexOf(word.get())));
        }
      }
    }
    return Optional.empty();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  static Corpus read(TextFile file) throws IOException {
    Header header =
        header(file)
            .orElseThrow(
                () ->
                    file.fault(
                        1,
                        "a CSV corpus needs a header that names a 'sentence' column and a 'word' or 'token' column"));
    // The word first and the label last; a column without a name is a row number, or padding.
    List<Integer> order = new ArrayList<>(List.of(header.word));
    IntStream.range(0, header.names.size())
        .filter(
            c -> c != header.word && c != header.sentence && !key(header.names.get(c)).isEmpty())
        .forEach(order::add);
    order.stream()
        .filter(c -> LABEL.contains(key(header.names.get(c))))
        .reduce((a, b) -> b)
        .ifPresent(c -> Collections.rotate(order.subList(order.indexOf(c), order.size()), -1));
    SentenceCollector collector = new SentenceCollector(file, Format.CSV);
    String body = file.text().lines().skip(header.line + 1L).collect(Collectors.joining("\n"));
    CSVFormat dialect =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(header.delimiter)
            .setQuote(
                header.delimiter == '\t' && !body.contains("\"\"\"\"") && !body.startsWith("\"")
                    ? null
                    : '"')
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    int line = header.line + 2;
    try (CSVParser parser = CSVParser.parse(body, dialect)) {
      String current = "";
      for (CSVRecord record : parser) {
        List<String> cells = record.toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          List<String> row = row(file, line, header, order, cells);
          String sentence = cells.get(header.sentence);
          if (!sentence.isEmpty() && !sentence.equals(current)) {
            collector.endSentence();
            current = sentence;
          }
          collector.add(row, line);
        }
        line = header.line + 2 + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw file.fault(
          line,
          "the quotes in this row do not match; a \" inside a cell is written \"\", and the cell is quoted");
    }
    return collector.finish(
        order.stream().map(c -> c == header.word ? "word" : header.names.get(c)).toList(), -1);
  }

  private static List<String> row(
      TextFile file, int line, Header header, List<Integer> order, List<String> cells)
      throws IOException {
    int needed = Math.max(header.sentence, Collections.max(order)) + 1;
    if (cells.size() < needed
        || cells.stream()
            .skip(Math.max(needed, header.names.size()))
            .anyMatch(cell -> !cell.isEmpty())) {
      throw file.fault(
          line,
          "this row has " + cells.size() + " cells, but the header has " + header.names.size());
    }
    List<String> row = order.stream().map(cells::get).toList();
    if (row.size() > 1 && row.get(row.size() - 1).isEmpty()) {
      throw file.fault(
          line, "the cell '" + header.names.get(order.get(row.size() - 1)) + "' is empty");
    } else if (row.stream().anyMatch(cell -> cell.contains("\n"))) {
      throw file.fault(
          line,
          "a cell runs over several lines; a \" inside a cell is written \"\", and the cell is quoted");
    }
    return row;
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
