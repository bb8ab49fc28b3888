package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * CoNLL-U, the format of Universal Dependencies. The tokens are its syntactic words: a range such
 * as {@code 1-2} only says how they are written, and an empty node such as {@code 8.1} is left out.
 */
final class ConlluFormat {
  /** The field, counted from ID as 0, that each column comes from. */
  private static final List<Integer> FIELDS = List.of(1, 3, 4, 2, 5, 6, 7, 8, 9);

  private static final Pattern ID = Pattern.compile("([0-9]{1,6})(?:([-.])([0-9]{1,6}))?");

  private ConlluFormat() {}

  /** Whether the first row has an id and ten fields. */
  static boolean detect(String name, List<String> rows) {
    return name.matches(".*\\.conllu(\\.gz)?")
        || rows.stream()
            .filter(row -> !row.startsWith("#"))
            .limit(1)
            .map(ConlluFormat::fields)
            .anyMatch(fields -> fields.size() == 10 && ID.matcher(fields.get(0)).matches());
  }

  private static List<String> fields(String line) {
    return line.indexOf('\t') >= 0 ? Lines.split(line, '\t') : Lines.words(line);
  }

  static Corpus read(TextFile file) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.CONLLU);
    for (Lines lines = new Lines(file); lines.next(); ) {
      if (lines.line().isEmpty()) {
        collector.endSentence();
      } else if (!lines.line().startsWith("#")) {
        readRow(lines, collector);
      }
    }
    return collector.finish(Corpus.TREEBANK, Corpus.TREEBANK.indexOf("pos"));
  }

  private static void readRow(Lines lines, SentenceCollector collector) throws IOException {
    List<String> fields = fields(lines.line());
    if (fields.size() != 10 || fields.contains("")) {
      throw lines.fault(
          "a CoNLL-U row has 10 tab-separated fields, none empty; this one has "
              + fields.size()
              + (fields.contains("") ? ", with an empty one" : ""));
    }
    Matcher id = ID.matcher(fields.get(0));
    if (!id.matches()) {
      throw lines.fault("'" + fields.get(0) + "' is not a CoNLL-U id");
    } else if (".".equals(id.group(2))) {
      return;
    }
    int number = Integer.parseInt(id.group(1));
    if (number == 1 && collector.pending() > 0) {
      collector.endSentence(); // also where the blank line was lost
    }
    if (number != collector.pending() + 1) {
      throw lines.fault("expected word " + (collector.pending() + 1) + ", not " + fields.get(0));
    } else if (id.group(2) == null) {
      collector.add(FIELDS.stream().map(fields::get).toList(), lines.number());
    } else {
      int words = Integer.parseInt(id.group(3)) - number + 1;
      if (words < 1 || words > 64) {
        throw lines.fault("'" + fields.get(0) + "' is not a range of words");
      }
      collector.contract(fields.get(1) + "\t" + fields.get(9), words);
    }
  }

  /** A column that CoNLL-U has no field for goes into MISC, as {@code name=value}. */
  static void write(Corpus corpus, Appendable out) throws IOException {
    corpus.refuse("\t\r\n", Format.CONLLU);
    for (Sentence sentence : corpus.sentences()) {
      for (int t = 0; t < sentence.length(); t++) {
        String written = sentence.contraction(t);
        if (written != null && !written.isEmpty()) {
          int end = sentence.contractionEnd(t);
          out.append(
              (t + 1) + "-" + end + "\t" + written.replace("\t", "\t_".repeat(7) + "\t") + "\n");
        }
        List<String> fields = new ArrayList<>(Collections.nCopies(10, "_"));
        fields.set(0, String.valueOf(t + 1));
        for (int c = 0; c < sentence.width(); c++) {
          String value = sentence.column(c).get(t).isEmpty() ? "_" : sentence.column(c).get(t);
          int known = c == 0 ? 0 : Corpus.TREEBANK.indexOf(corpus.names().get(c));
          if (known >= 0) {
            fields.set(FIELDS.get(known), value);
          } else {
            fields.set(
                9,
                (fields.get(9).equals("_") ? "" : fields.get(9) + "|")
                    + corpus.names().get(c)
                    + "="
                    + value);
          }
        }
        out.append(String.join("\t", fields)).append('\n');
      }
      out.append('\n');
    }
  }
}
