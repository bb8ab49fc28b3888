package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A spreadsheet with a text per row and its spans as JSON in a cell, as Label Studio exports. */
final class SpanTable {
  private static final Pattern SPANS =
      Pattern.compile("\"\\[\\s*+\\{[^{}]{0,999}?\"\"(start|end)\"\"\\s*+:");
  private static final Pattern HEADER =
      Pattern.compile("(.*[,;\t])?\\W*+(annotation_id|text)\\W*?([,;\t].*)?");

  private static final Predicate<String> LIST =
      Pattern.compile("(?s)\\s*+\\[\\s*+(\\{\\s*+\".*|\\]\\s*)").asMatchPredicate();

  private SpanTable() {}

  static boolean detect(String text) {
    return text.contains("\"\"end\"\"") && SPANS.matcher(text).find();
  }

  static Corpus read(Reading reading) throws IOException {
    List<String> lines = reading.file.text().lines().limit(7).toList();
    int header =
        IntStream.range(0, lines.size())
            .filter(i -> HEADER.matcher(lines.get(i)).matches())
            .findFirst()
            .orElse(0);
    char delimiter =
        Stream.of(',', ';', '\t')
            .max(
                Comparator.comparingInt(
                    c -> lines.isEmpty() ? 0 : Lines.split(lines.get(header), c).size()))
            .orElseThrow();
    SpanRecords records = new SpanRecords(reading);
    List<String> names = new ArrayList<>();
    Table table = Table.ofTexts(reading.file, delimiter, header);
    Set<Integer> spans = spanColumns(table);
    table.forEach(
        row -> {
          if (names.isEmpty()) {
            row.cells().forEach(name -> names.add(name.strip().toLowerCase(Locale.ROOT)));
          } else if (!row.isBlank()) {
            add(reading, records, names, spans, row);
          }
        });
    return records.finish();
  }

  /** The columns that have a list of spans in some row, and so must have one or nothing in all. */
  private static Set<Integer> spanColumns(Table table) {
    Predicate<String> hasSpans = LIST.and(cell -> cell.contains("\"start\""));
    return IntStream.range(0, table.sample.isEmpty() ? 0 : table.sample.get(0).cells().size())
        .filter(c -> table.column(c).stream().anyMatch(hasSpans))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static void add(
      Reading reading, SpanRecords records, List<String> names, Set<Integer> spans, Table.Row row)
      throws IOException {
    if (row.cells().size() != names.size()) {
      throw reading.fault(
          row.line(),
          "this row has %d cells, but the header has %d",
          row.cells().size(),
          names.size());
    }
    ObjectNode record = Json.MAPPER.createObjectNode();
    try {
      for (int c = 0; c < names.size(); c++) {
        String cell = row.cells().get(c);
        if (LIST.test(cell) || (spans.contains(c) && !cell.isBlank())) {
          record.set(names.get(c), Json.MAPPER.readTree(cell));
        } else if (!cell.isEmpty()) {
          record.put(names.get(c), cell);
        }
      }
      boolean tasks = names.contains("annotation_id") || names.contains("annotator");
      records.add(record, tasks ? Format.LABEL_STUDIO : Format.CSV, row.line());
    } catch (JsonProcessingException e) {
      throw reading.fault(
          row.line(), "a cell of spans is not valid JSON: %s", e.getOriginalMessage());
    } catch (IllegalArgumentException e) {
      throw reading.fault(row.line(), "%s", e.getMessage());
    }
  }
}
