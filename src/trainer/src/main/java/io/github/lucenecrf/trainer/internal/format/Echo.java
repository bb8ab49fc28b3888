package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * Writes a corpus out again with more columns. A file with a token per line is echoed line for
 * line, comments included; any other becomes tab-separated columns.
 */
public final class Echo {
  private final Lines lines;
  private final boolean retabulate;
  private final boolean lineForLine;
  private final Appendable out;
  private boolean inSentence;

  public Echo(TextFile file, Corpus corpus, Appendable out) {
    this.lines = new Lines(file);
    this.retabulate = corpus.format() == Format.COLUMNS;
    this.lineForLine =
        corpus.text() == null
            && Set.of(Format.COLUMNS, Format.CONLLU, Format.UNER, Format.CRFSUITE)
                .contains(corpus.format());
    this.out = out;
  }

  /** Takes the corpus's sentences in order. */
  public void write(Sentence sentence, List<List<String>> added) throws IOException {
    if (!lineForLine) {
      List<List<String>> columns = sentence.columns();
      columns.addAll(added);
      ColumnFormat.write(columns, out);
      return;
    }
    for (int t = 0; t < sentence.length(); t++) {
      while (lines.next() && lines.number() < sentence.line(t)) {
        out.append(lines.line()).append('\n');
      }
      // Tabs throughout, so that the result reads back even if the file had spaces.
      out.append(retabulate ? sentence.column(0).get(t) : lines.line());
      for (int c = 1; retabulate && c < sentence.width(); c++) {
        out.append('\t').append(sentence.column(c).get(t));
      }
      for (List<String> column : added) {
        out.append('\t').append(column.get(t));
      }
      out.append('\n');
    }
    inSentence = true;
  }

  /** Writes the remaining lines, and a blank one if the file does not end with one. */
  public void finish() throws IOException {
    while (lineForLine && lines.next()) {
      out.append(lines.line()).append('\n');
      inSentence = !lines.line().isEmpty();
    }
    out.append(inSentence ? "\n" : "");
  }
}
