package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** brat's standoff: NAME.ann has the spans of the text in NAME.txt. */
final class BratFormat {
  private static final Pattern SPAN =
      Pattern.compile(
          "T\\S*+\\s++(\\S++)\\s++([0-9]++ ++[0-9]++(?:;[0-9; ]*[0-9])?)(?:[\\t ](.*))?");

  /** Relations, events, attributes, normalisations, notes and equivalences. */
  private static final Pattern OTHER = Pattern.compile("([REAMN#][0-9]\\S*+|[#*])\\s.*");

  private BratFormat() {}

  /** A text in which nothing is marked has an empty file. */
  static boolean detect(String name, List<String> rows) {
    return name.endsWith(".ann")
        ? rows.isEmpty()
            || rows.get(0).matches("T\\S*+\\s++\\S+\\h++[0-9].*")
            || OTHER.matcher(rows.get(0)).matches()
        : !rows.isEmpty()
            && rows.stream().anyMatch(row -> row.matches("T[0-9]++\t\\S++ [0-9]++ [0-9; ]++\t.*"));
  }

  static boolean isAnnotation(Path file, CorpusReader reader) throws IOException {
    return file.toString().endsWith(".ann")
        && detect(
            file.toString(), Formats.firstRows(TextFile.read(file, reader.encoding, notice -> {})));
  }

  /** Whether a file is the text beside some annotations. */
  static boolean isText(Path file, CorpusReader reader) throws IOException {
    Path annotations = Path.of(partner(file.toString()));
    return file.toString().endsWith(".txt")
        && Files.isRegularFile(annotations)
        && isAnnotation(annotations, reader);
  }

  /** The name of the other file of a pair. */
  private static String partner(String name) {
    return name.replaceFirst("(?<=\\.)(ann|txt)$", name.endsWith(".ann") ? "txt" : "ann");
  }

  static Corpus read(Reading reading) throws IOException {
    String name = reading.file.name();
    Optional<Path> path =
        name.endsWith(".ann")
            ? reading.beside(partner(Path.of(name).getFileName().toString()))
            : Optional.empty();
    if (path.isEmpty()) {
      throw reading.fault(
          1, "brat's annotations need their text: name NAME.ann, with NAME.txt in the same folder");
    }
    TextFile text = reading.reader.text(path.get());
    List<SpanCollector.Mark> marks = new ArrayList<>();
    for (Lines lines = new Lines(reading.file); lines.next(); ) {
      Matcher span = SPAN.matcher(lines.line());
      if (span.matches()) {
        marks.addAll(marks(span, lines));
      } else if (!lines.line().isEmpty() && !OTHER.matcher(lines.line()).matches()) {
        throw lines.fault(
            "a span is an id such as T1, a tab, its type, start and end, a tab and its text");
      }
    }
    SpanCollector collector = new SpanCollector(reading);
    collector.add(text.text(), marks, 1);
    return collector.finish(Format.BRAT).alsoFrom(text);
  }

  /**
   * A span may be in fragments, whose quote has a space between each two. brat makes those at a
   * line's end, where they are one span; fragments that are further apart are a span each.
   */
  private static List<SpanCollector.Mark> marks(Matcher span, Lines lines) throws IOException {
    String[] fragments = span.group(2).split(";", -1);
    List<int[]> ranges = new ArrayList<>();
    for (String fragment : fragments) {
      if (!fragment.matches(" *[0-9]{1,9} +[0-9]{1,9} *")) {
        throw lines.fault("'" + fragment + "' is not a start and an end");
      }
      int[] range = Lines.words(fragment).stream().mapToInt(Integer::parseInt).toArray();
      int[] last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
      if (last != null && range[0] >= last[1] && range[0] <= last[1] + 2) {
        last[1] = range[1];
      } else {
        ranges.add(range);
      }
    }
    String quote = fragments.length == 1 ? span.group(3) : null;
    return ranges.stream()
        .map(
            range ->
                new SpanCollector.Mark(range[0], range[1], span.group(1), quote, lines.number()))
        .toList();
  }
}
