package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Delimited text as rows of cells, as spreadsheets, R and pandas write it. */
final class Table {
  private static final int SAMPLE = 2000;
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]|\"\")*+\"");

  record Row(List<String> cells, int line) {
    boolean isBlank() {
      return cells.stream().allMatch(String::isBlank);
    }
  }

  interface Visitor {
    void visit(Row row) throws IOException;
  }

  /** The first rows after those skipped, as far as they can be read. */
  final List<Row> sample = new ArrayList<>();

  /** Whether quotes enclose cells. Between tabs or spaces they are more often tokens. */
  final boolean quoted;

  private final TextFile file;
  private final char delimiter;
  private final int skipped;
  private final boolean exact;
  private final boolean backslashes;

  /** A table with a token per row. */
  Table(TextFile file, char delimiter, int skipped) {
    this(file, delimiter, skipped, false);
  }

  /** A table whose cells keep their spaces and line ends, since offsets count them. */
  static Table ofTexts(TextFile file, char delimiter, int skipped) {
    return new Table(file, delimiter, skipped, true);
  }

  private Table(TextFile file, char delimiter, int skipped, boolean exact) {
    this.exact = exact;
    this.file = file;
    this.delimiter = delimiter;
    this.skipped = skipped;
    backslashes = Lines.isBlank(delimiter) && file.text().contains("\"\\\"\""); // as R escapes
    quoted = exact || !Lines.isBlank(delimiter) || (file.text().contains("\"") && hasQuotedCells());
    try {
      parse(lines().limit(SAMPLE).collect(Collectors.joining("\n")), sample::add);
    } catch (IOException e) {
      // It is reported if the table is read.
    }
  }

  private Stream<String> lines() {
    return file.text()
        .lines()
        .skip(skipped)
        .map(line -> delimiter == ' ' ? String.join(" ", Lines.words(line)) : line)
        .map(line -> backslashes ? line.replace("\\\"", "\"\"") : line);
  }

  /** No quote is loose, and either a column is all quoted or a cell needed its quotes. */
  private boolean hasQuotedCells() {
    Map<Integer, Integer> quotedIn = new HashMap<>();
    int rows = 0;
    boolean needed = false;
    for (Iterator<String> lines = lines().limit(5L * SAMPLE).iterator(); lines.hasNext(); ) {
      String line = Lines.clean(lines.next());
      List<String> cells = Lines.split(line, delimiter);
      rows += line.isEmpty() ? 0 : 1;
      for (int c = 0; c < cells.size(); c++) {
        String cell = cells.get(c).strip();
        if (QUOTED.matcher(cell).matches()) {
          quotedIn.merge(c, 1, Integer::sum);
          needed |= cell.equals("\"\"\"\"") || cell.equals("\",\"");
        } else if (cell.equals("\"")) {
          return false;
        }
      }
    }
    int all = rows;
    return needed
        || quotedIn.values().stream()
            .anyMatch(count -> 10 * count > 9 * all || (count > 1 && count + 1 == all));
  }

  void forEach(Visitor visitor) throws IOException {
    parse(
        exact
            ? file.text().split("\r\n?|\n", skipped + 1)[skipped]
            : lines().collect(Collectors.joining("\n")),
        visitor);
  }

  private void parse(String body, Visitor visitor) throws IOException {
    CSVFormat dialect =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setQuote(quoted ? '"' : null)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && !exact)
            .setIgnoreEmptyLines(false)
            .get();
    int line = skipped + 1;
    try (CSVParser parser = CSVParser.parse(body, dialect)) {
      for (CSVRecord record : parser) {
        visitor.visit(new Row(record.toList(), line));
        line = skipped + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw file.fault(
          line,
          "the quotes in this row do not match; a \" inside a cell is written \"\", and the cell is quoted");
    }
  }

  /** A column of the sample, without blank rows. */
  List<String> column(int index) {
    return sample.stream()
        .filter(row -> !row.isBlank())
        .map(row -> index < row.cells.size() ? row.cells.get(index) : "")
        .toList();
  }

  /** Whether nearly all rows of the sample have this many cells. */
  boolean hasWidth(int width) {
    return 10 * sample.stream().filter(row -> !row.isBlank() && row.cells.size() == width).count()
        > 8L * column(0).size();
  }

  /** Whether a blank row stands between others. */
  boolean hasBreaks() {
    return sample.stream()
        .dropWhile(Row::isBlank)
        .dropWhile(row -> !row.isBlank())
        .anyMatch(row -> !row.isBlank());
  }
}
