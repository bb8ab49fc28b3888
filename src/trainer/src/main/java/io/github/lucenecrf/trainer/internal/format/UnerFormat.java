package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Universal NER's .iob2: an index, the token, its tag, up to two more columns, and # comments. */
final class UnerFormat {
  private static final Pattern ROW =
      Pattern.compile("[0-9]+\t[^\t]*\t(O|[BI]-[^\t]+)(\t[^\t]*){0,2}");

  private UnerFormat() {}

  /** Three rows with the index 1 are the first sentence of a table. */
  static boolean detect(List<String> rows) {
    List<String> first = rows.stream().filter(row -> !row.startsWith("#")).limit(3).toList();
    return !first.isEmpty()
        && first.get(0).startsWith("1\t")
        && !(first.size() == 3 && rows.stream().limit(3).allMatch(row -> row.startsWith("1\t")))
        && first.stream().allMatch(row -> ROW.matcher(row).matches());
  }

  static Corpus read(TextFile file) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.UNER);
    for (Lines lines = new Lines(file); lines.next(); ) {
      if (lines.line().isEmpty()) {
        collector.endSentence();
      } else if (!lines.line().startsWith("#")) {
        List<String> row = Lines.split(lines.line(), '\t');
        if (row.size() < 3 || !row.get(0).matches("[0-9]+") || row.get(2).isBlank()) {
          throw lines.fault("a UNER row has an index, a token and a tag, separated by tabs");
        } else if (row.get(0).equals("1")) {
          collector.endSentence();
        }
        collector.add(List.of(row.get(1), row.get(2).strip()), lines.number());
      }
    }
    return collector.finish(List.of("word", "entity"), -1);
  }

  static void write(Corpus corpus, Appendable out) throws IOException {
    corpus.refuse("\t\r\n", Format.UNER);
    for (Sentence sentence : corpus.sentences()) {
      for (int t = 0; t < sentence.length(); t++) {
        out.append(
            String.join(
                "\t",
                String.valueOf(t + 1),
                sentence.column(0).get(t),
                sentence.column(corpus.labelToWrite()).get(t),
                "-",
                "-\n"));
      }
      out.append('\n');
    }
  }
}
