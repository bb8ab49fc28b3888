package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers rows into sentences, keeping one copy of each distinct value. */
final class SentenceCollector {
  private static final int MAX_TOKENS = 1_000_000;
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}]+");

  private final TextFile file;
  private final Format format;
  private final Map<String, String> distinct = new HashMap<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final Map<Integer, String> contractions = new HashMap<>();
  private final List<Sentence> sentences = new ArrayList<>();
  private final IntList lines = new IntList();

  SentenceCollector(TextFile file, Format format) {
    this.format = format;
    this.file = file;
  }

  /** Adds a token. All rows must be equally wide. */
  void add(List<String> row, int line) throws IOException {
    if (rows.size() == MAX_TOKENS) {
      throw file.fault(
          line,
          String.format(
              Locale.ROOT,
              "a sentence may have %,d tokens; put a blank line after each sentence",
              MAX_TOKENS));
    }
    lines.add(line);
    rows.add(row);
  }

  /** Adds a sentence whose words the file has already put spaces between. */
  void addWords(Passage passage) throws IOException {
    List<Span> words =
        WORD.matcher(passage.text())
            .results()
            .map(w -> new Span(w.start(), w.end(), w.group()))
            .toList();
    addSentence(passage, words);
  }

  /** Adds a sentence, given each word as the type of its place in the passage. */
  void addSentence(Passage passage, List<Span> words) throws IOException {
    List<String> labels = words.isEmpty() ? List.of() : passage.labels(words);
    for (int t = 0; t < words.size(); t++) {
      add(List.of(words.get(t).type(), labels.get(t)), passage.line());
    }
    endSentence();
  }

  /** The number of tokens in the sentence so far. */
  int pending() {
    return rows.size();
  }

  /** The next {@code words} tokens are written as one; see {@link Sentence#contraction}. */
  void contract(String written, int words) {
    for (int i = 0; i < words; i++) {
      contractions.put(rows.size() + i, i == 0 ? written : "");
    }
  }

  void endSentence() {
    if (!rows.isEmpty()) {
      String[][] columns = new String[rows.get(0).size()][rows.size()];
      @Nullable String[] written = new String[rows.size()];
      for (int t = 0; t < rows.size(); t++) {
        for (int c = 0; c < columns.length; c++) {
          columns[c][t] = distinct.computeIfAbsent(rows.get(t).get(c), Function.identity());
        }
        written[t] = contractions.get(t);
      }
      sentences.add(
          new Sentence(
              file.name(), lines.toArray(), columns, contractions.isEmpty() ? null : written));
    }
    rows.clear();
    lines.clear();
    contractions.clear();
  }

  /** Ends the corpus. A negative label column means the last. */
  Corpus finish(List<String> names, int labelColumn) throws IOException {
    endSentence();
    if (sentences.isEmpty()) {
      throw file.fault(1, "the file has no tokens");
    }
    int label = labelColumn < 0 ? sentences.get(0).width() - 1 : labelColumn;
    return new Corpus(file.name(), file.checksum(), format, names, label, sentences);
  }
}
