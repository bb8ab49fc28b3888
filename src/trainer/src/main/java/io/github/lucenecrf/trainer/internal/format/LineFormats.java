package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats with a sentence per line and spaces between tokens: plain words, or tagged ones. */
final class LineFormats {
  /** People's Daily starts a line with its id, and writes a compound as [a/n b/n]nt. */
  private static final Pattern LINE_ID =
      Pattern.compile("^\\s*+[0-9]{8}(-[0-9]{2,3}){3}/m(?=\\s|$)");

  private static final Pattern COMPOUND =
      Pattern.compile("(?<!\\S)\\[([^\\s/\\[\\]][^\\[\\]]*?/[A-Za-z0-9]++)\\]/?[A-Za-z]++(?!\\S)");

  private LineFormats() {}

  static Optional<Format> detectTagged(List<String> rows) {
    List<String> tokens = rows.stream().flatMap(row -> Lines.words(row).stream()).toList();
    return Stream.of(Format.SLASH, Format.UNDERSCORE, Format.PIPES)
        .filter(format -> areTagged(tokens, separator(format), tokens.size() > rows.size()))
        .findFirst();
  }

  private static boolean areTagged(List<String> tokens, char separator, boolean sentences) {
    List<String> tags =
        tokens.stream()
            .filter(token -> hasTag(token, separator))
            .map(token -> token.substring(token.lastIndexOf(separator) + 1))
            .toList();
    // Names in programs have underscores too, but tags come again, or have capitals and fill lines.
    return separator == '/'
        ? tags.size() * 10L > tokens.size() * 7L
        : tags.size() * 10L > tokens.size() * 8L
            && ((sentences && tags.stream().noneMatch(tag -> tag.matches("\\p{Ll}.*|[0-9]+")))
                || 3 * Set.copyOf(tags).size() <= 2 * tags.size());
  }

  private static char separator(Format format) {
    return format == Format.SLASH ? '/' : format == Format.UNDERSCORE ? '_' : '|';
  }

  private static boolean hasTag(String token, char separator) {
    return token.lastIndexOf(separator) > 0 && token.charAt(token.length() - 1) != separator;
  }

  /** Nearly all of a table's rows are equally wide, and the rest are errors. Sentences vary. */
  static boolean detectSegmented(List<String> rows) {
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.indexOf('\t') >= 0)) {
      return false;
    }
    Map<Integer, Long> widths =
        rows.stream()
            .collect(Collectors.groupingBy(row -> Lines.words(row).size(), Collectors.counting()));
    double average = rows.stream().mapToInt(row -> Lines.words(row).size()).average().orElseThrow();
    return rows.size() == 1
        ? average > 3
        : average > 3 && Collections.max(widths.values()) * 2 <= rows.size();
  }

  static Corpus readSegmented(TextFile file) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.SEGMENTED);
    for (Lines lines = new Lines(file); lines.next(); collector.endSentence()) {
      // Chinese corpora also separate words by ideographic spaces.
      for (String word : Lines.words(lines.line().replace('\u3000', ' '))) {
        collector.add(List.of(word), lines.number());
      }
    }
    return collector.finish(List.of("word"), -1);
  }

  /** If every line has one token and there are blank lines, those end the sentences. */
  static Corpus readTagged(Reading reading, Format format) throws IOException {
    char separator = separator(format);
    TextFile file = reading.file;
    boolean vertical = file.text().lines().allMatch(line -> Lines.words(line).size() < 2);
    // A word may hold the separator, so the token with fewest shows how many tags there are.
    long tags =
        Formats.firstRows(file).stream()
            .flatMap(row -> Lines.words(row).stream())
            .mapToLong(token -> token.chars().filter(c -> c == separator).count())
            .filter(count -> count > 0)
            .min()
            .orElse(1);
    SentenceCollector collector = new SentenceCollector(file, format);
    for (Lines lines = new Lines(file); lines.next(); ) {
      String line =
          COMPOUND.matcher(LINE_ID.matcher(lines.line()).replaceFirst("")).replaceAll("$1");
      if (line.length() < lines.line().length()) {
        reading.count("lines whose People's Daily id or brackets are left out", lines.number());
      }
      for (String token : Lines.words(line)) {
        List<String> row = new ArrayList<>();
        String word = token;
        while (row.size() < tags) {
          if (!hasTag(word, separator)) {
            throw lines.fault(
                "'" + token + "' is not word" + (separator + "TAG").repeat((int) tags));
          }
          row.add(0, word.substring(word.lastIndexOf(separator) + 1));
          word = word.substring(0, word.lastIndexOf(separator));
        }
        row.add(0, word.replace("\\" + separator, String.valueOf(separator)));
        collector.add(row, lines.number());
      }
      if (!vertical || lines.line().isEmpty()) {
        collector.endSentence();
      }
    }
    return collector.finish(List.of(), -1);
  }

  static void write(Corpus corpus, boolean tagged, Appendable out) throws IOException {
    corpus.refuse(" \t\r\n", tagged ? Format.SLASH : Format.SEGMENTED);
    for (Sentence sentence : corpus.sentences()) {
      for (int t = 0; t < sentence.length(); t++) {
        String word = sentence.column(0).get(t);
        String tag = tagged ? sentence.column(corpus.labelToWrite()).get(t) : "";
        if (word.isEmpty() || tag.contains("/")) {
          throw sentence.fault(
              t, "an empty token, or a tag with a slash, cannot be written in this format");
        }
        out.append(t == 0 ? "" : " ")
            .append(tagged ? word.replace("\\/", "\\\\/") + "/" + tag : word);
      }
      out.append('\n');
    }
  }
}
