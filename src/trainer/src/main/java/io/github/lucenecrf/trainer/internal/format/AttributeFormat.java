package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.List;

/** CRFsuite's data files: a label, then a tab before each attribute. These are column 0. */
final class AttributeFormat {
  private AttributeFormat() {}

  /**
   * Most fields after the first are {@code name=value} or {@code name:number}, and the first is
   * not.
   */
  static boolean detect(List<String> rows) {
    long fields = 0;
    long named = 0;
    long labelled = 0;
    for (String row : rows) {
      List<String> parts = Lines.split(row, '\t');
      fields += parts.size() - 1;
      named += parts.stream().skip(1).filter(AttributeFormat::isNamed).count();
      labelled +=
          parts.size() > 1
                  && !isNamed(parts.get(parts.size() - 1))
                  && !parts.get(parts.size() - 1).startsWith("_")
              ? 1
              : 0;
    }
    return 2 * named > fields && (labelled < rows.size() || 4 * named > 3 * fields);
  }

  private static boolean isNamed(String field) {
    int colon = field.lastIndexOf(':');
    return field.indexOf('=') > 0 || (colon > 0 && Attributes.isNumber(field.substring(colon + 1)));
  }

  static Corpus read(TextFile file) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.CRFSUITE);
    for (Lines lines = new Lines(file); lines.next(); ) {
      String line = lines.line();
      if (line.isEmpty()) {
        collector.endSentence();
        continue;
      }
      int tab = line.indexOf('\t');
      String attributes = tab < 0 ? "" : line.substring(tab + 1);
      try {
        Attributes.forEach(attributes, (name, value) -> {});
      } catch (IllegalArgumentException e) {
        throw lines.fault(String.valueOf(e.getMessage()));
      }
      String label = (tab < 0 ? line : line.substring(0, tab)).strip();
      collector.add(List.of(attributes, label.isEmpty() ? "_" : label), lines.number());
    }
    return collector.finish(List.of(Attributes.COLUMN, "label"), -1);
  }

  /** From a table, each column but the label becomes an attribute {@code name=value}. */
  static void write(Corpus corpus, Appendable out) throws IOException {
    boolean verbatim = corpus.format() == Format.CRFSUITE;
    corpus.refuse(verbatim ? "\r\n" : "\t\r\n", Format.CRFSUITE);
    int label = corpus.labelToWrite();
    for (Sentence sentence : corpus.sentences()) {
      for (int t = 0; t < sentence.length(); t++) {
        out.append(sentence.column(label).get(t));
        for (int c = 0; c < sentence.width(); c++) {
          String value = sentence.column(c).get(t);
          if (c != label) {
            out.append('\t')
                .append(verbatim ? value : Attributes.escape(corpus.names().get(c) + "=" + value));
          }
        }
        out.append('\n');
      }
      out.append('\n');
    }
  }
}
