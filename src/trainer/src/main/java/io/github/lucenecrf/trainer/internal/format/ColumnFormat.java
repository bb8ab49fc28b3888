package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A token per line and a blank line between sentences, as in CoNLL-2000, 2002 and 2003. If the rows
 * have tabs, only tabs separate columns, so a token may hold a space. {@code #} is a token, except
 * on a line before a sentence that cannot be a row.
 */
public final class ColumnFormat {
  private static final String DOCUMENT_START = "-DOCSTART-";

  /** What Label Studio writes between a word and its label, which may have spaces. */
  static final String LABEL_STUDIO = " -X- _ ";

  private static final Pattern SPACED_LABEL =
      Pattern.compile("\\S++" + LABEL_STUDIO + "[BI]-\\S++( (?![BI]-|O$)\\p{L}\\S*+)++");
  private static final Pattern COMMENT = Pattern.compile("#(\\s|$|#|begin |end |\\w++\\s*+=).*");
  private static final Pattern SURE_COMMENT =
      Pattern.compile("# (id [\\w-]*[0-9].*|\\w{2,}+ ?= ?\\S.*)");

  private ColumnFormat() {}

  static Corpus read(Reading reading) throws IOException {
    TextFile file = reading.file;
    BitSet comments = comments(file);
    comments.stream().forEach(line -> reading.count("comment lines", line));
    boolean tabs = usesTabs(file, comments);
    SentenceCollector collector = new SentenceCollector(file, Format.COLUMNS);
    int width = 0;
    int widthLine = 0;
    for (Lines lines = new Lines(file); lines.next(); ) {
      if (isBreak(lines.line()) || comments.get(lines.number())) {
        collector.endSentence();
        continue;
      }
      List<String> row = row(lines.line(), tabs);
      if (width == 0) {
        width = row.size();
        widthLine = lines.number();
      } else if (row.size() != width) {
        throw lines.fault(
            "this row has "
                + row.size()
                + " column(s), but line "
                + widthLine
                + " has "
                + width
                + (tabs
                    ? " (tabs separate them)"
                    : "; if a token holds a space, separate columns by tabs"));
      }
      if (row.lastIndexOf("") > 0) { // some corpora have empty tokens, but an empty tag is a slip
        throw lines.fault("column " + row.lastIndexOf("") + " is empty");
      }
      collector.add(row, lines.number());
    }
    return collector.finish(List.of(), -1);
  }

  /** The numbers of the lines that are comments. */
  private static BitSet comments(TextFile file) {
    String first =
        file.text()
            .lines()
            .map(Lines::clean)
            .filter(line -> !isBreak(line) && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    BitSet comments = new BitSet();
    boolean between = true;
    for (Lines lines = new Lines(file); !first.isEmpty() && lines.next(); ) {
      String line = lines.line();
      boolean comment =
          between
              && line.startsWith("#")
              && (SURE_COMMENT.matcher(line).matches()
                  || (COMMENT.matcher(line).matches()
                      && Lines.words(line).size() != Lines.words(first).size()
                      && !(first.contains("\t")
                          && row(line, true).size() == row(first, true).size())));
      comments.set(lines.number(), comment);
      between = comment || isBreak(line);
    }
    return comments;
  }

  private static List<String> row(String line, boolean tabs) {
    if (!tabs) {
      return line.contains(LABEL_STUDIO) && SPACED_LABEL.matcher(line).matches()
          ? List.of(line.split(" ", 4))
          : Lines.words(line);
    }
    List<String> row = Lines.split(line, '\t');
    row.replaceAll(value -> value.trim().isEmpty() ? value : value.trim());
    return row;
  }

  private static boolean isBreak(String line) {
    return line.isEmpty()
        || (line.startsWith(DOCUMENT_START) && Lines.words(line).get(0).equals(DOCUMENT_START));
  }

  /** Tabs alone separate if some row has one, unless all rows are as wide when spaces do too. */
  private static boolean usesTabs(TextFile file, BitSet comments) {
    boolean anyTab = false;
    Set<Integer> widths = new HashSet<>();
    for (Lines lines = file.text().contains("\t") ? new Lines(file) : null;
        lines != null && lines.next(); ) {
      if (!isBreak(lines.line()) && !comments.get(lines.number())) {
        anyTab |= lines.line().indexOf('\t') >= 0;
        widths.add(Lines.words(lines.line()).size());
      }
    }
    return anyTab && widths.size() > 1;
  }

  static void write(Corpus corpus, Appendable out) throws IOException {
    corpus.refuse(corpus.names().size() == 1 ? " \t\r\n" : "\t\r\n", Format.COLUMNS);
    for (Sentence sentence : corpus.sentences()) {
      write(sentence.columns(), out);
    }
  }

  /** Writes a sentence with tabs between its columns, then a blank line. */
  public static void write(List<List<String>> columns, Appendable out) throws IOException {
    StringBuilder rows = new StringBuilder(); // a writer takes its lock for each call
    for (int t = 0; t < columns.get(0).size(); t++) {
      for (int c = 0; c < columns.size(); c++) {
        rows.append(columns.get(c).get(t)).append(c + 1 < columns.size() ? '\t' : '\n');
      }
    }
    out.append(rows.append('\n'));
  }
}
