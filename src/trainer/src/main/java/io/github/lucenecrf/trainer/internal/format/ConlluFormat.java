package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * CoNLL-U, the format of Universal Dependencies. The tokens are its syntactic words: a range such
 * as {@code 1-2} only says how they are written, and an empty node such as {@code 8.1} is left out.
 * CoNLL-U Plus names its fields in a comment, and its last added one is the label.
 */
final class ConlluFormat {
  private static final List<String> STANDARD =
      List.of("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc");

  /** The field, counted from ID as 0, that each column comes from. */
  private static final List<Integer> FIELDS = List.of(1, 3, 4, 2, 5, 6, 7, 8, 9);

  private static final Pattern PLUS = Pattern.compile("#\\s*+global\\.columns\\s*+=(.*)");
  private static final Pattern ID = Pattern.compile("([0-9]{1,6})(?:([-.])([0-9]{1,6}))?");

  private ConlluFormat() {}

  /** Whether the first row has an id and ten fields. */
  static boolean detect(String name, List<String> rows) {
    return name.matches(".*\\.conllu(\\.gz)?")
        || rows.stream().limit(1).anyMatch(PLUS.asMatchPredicate())
        || rows.stream()
            .filter(row -> !row.startsWith("#"))
            .limit(1)
            .map(ConlluFormat::fields)
            .anyMatch(fields -> fields.size() == 10 && ID.matcher(fields.get(0)).matches());
  }

  private static List<String> fields(String line) {
    return line.indexOf('\t') >= 0 ? Lines.split(line, '\t') : Lines.words(line);
  }

  static Corpus read(Reading reading) throws IOException {
    TextFile file = reading.file;
    SentenceCollector collector = new SentenceCollector(file, Format.CONLLU);
    Matcher plus = PLUS.matcher(Formats.firstRows(file).stream().findFirst().orElse(""));
    List<String> declared =
        plus.matches() ? Lines.words(plus.group(1).toLowerCase(Locale.ROOT)) : STANDARD;
    if (!declared.contains("form")) {
      throw file.fault(1, "global.columns must name FORM");
    }
    List<String> all = Stream.concat(STANDARD.stream(), declared.stream()).distinct().toList();
    int[] places = all.stream().mapToInt(declared::indexOf).toArray();
    for (Lines lines = new Lines(file); lines.next(); ) {
      if (lines.line().isEmpty()) {
        collector.endSentence();
      } else if (!lines.line().startsWith("#") || (places[0] != 0 && lines.line().contains("\t"))) {
        List<String> fields = fields(lines.line());
        if (fields.size() != declared.size() || fields.contains("")) {
          throw lines.fault(
              "a CoNLL-U row has "
                  + declared.size()
                  + " tab-separated fields, none empty; this one has "
                  + fields.size()
                  + (fields.contains("") ? ", with an empty one" : ""));
        }
        List<String> row = new ArrayList<>();
        for (int place : places) {
          row.add(
              place >= 0
                  ? fields.get(place)
                  : row.isEmpty() ? String.valueOf(collector.pending() + 1) : "_");
        }
        readRow(lines, row, collector);
      }
    }
    List<String> names = new ArrayList<>(Corpus.TREEBANK);
    names.addAll(all.subList(STANDARD.size(), all.size()));
    if (all.size() > STANDARD.size() + 1 && reading.reader.label == null) {
      reading.note(
          "of the added columns %s, the last is the label; --label names another",
          all.subList(STANDARD.size(), all.size()));
    }
    return collector.finish(names, all.size() > STANDARD.size() ? -1 : names.indexOf("pos"));
  }

  /** Takes the standard fields, then any others. */
  private static void readRow(Lines lines, List<String> fields, SentenceCollector collector)
      throws IOException {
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
      collector.add(
          Stream.concat(FIELDS.stream().map(fields::get), fields.stream().skip(STANDARD.size()))
              .toList(),
          lines.number());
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
