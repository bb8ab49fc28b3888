package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The formats with a sentence per line and spaces between tokens: plain words, or word/TAG. */
final class LineFormats {
  private LineFormats() {}

  static boolean detectSlashes(List<String> rows) {
    List<String> tokens = rows.stream().flatMap(row -> Lines.words(row).stream()).toList();
    return tokens.stream().filter(LineFormats::hasTag).count() * 10 > tokens.size() * 7L;
  }

  private static boolean hasTag(String token) {
    return token.lastIndexOf('/') > 0 && !token.endsWith("/");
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
  static Corpus readSlashes(TextFile file) throws IOException {
    boolean vertical = file.text().lines().allMatch(line -> Lines.words(line).size() < 2);
    SentenceCollector collector = new SentenceCollector(file, Format.SLASH);
    for (Lines lines = new Lines(file); lines.next(); ) {
      for (String token : Lines.words(lines.line())) {
        if (!hasTag(token)) {
          throw lines.fault("'" + token + "' is not word/TAG");
        }
        int slash = token.lastIndexOf('/');
        collector.add(
            List.of(token.substring(0, slash).replace("\\/", "/"), token.substring(slash + 1)),
            lines.number());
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
