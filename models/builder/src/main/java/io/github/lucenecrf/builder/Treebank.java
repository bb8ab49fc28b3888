package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the recipes keep of a CoNLL-U file, open to change. */
record Treebank(List<List<Word>> sentences) {
  static final class Word {
    String form;
    String lemma = "_";
    String tag;

    /** No space follows. In a fused word this is said of the last. */
    boolean glued;

    /** How this word and those after it are written, if they are fused. */
    @Nullable Fusion fusion;

    Word(String form, String tag) {
      this.form = form;
      this.tag = tag;
    }

    String key() {
      return form.toLowerCase(Locale.ROOT);
    }
  }

  /** One written form for several words: "im" for "in" and "dem". */
  record Fusion(String form, int words) {}

  static Treebank read(List<Path> files) throws IOException {
    List<List<Word>> sentences = new ArrayList<>();
    Fusion fusion = null;
    int gluedEnd = 0; // the number of the last word of a fused one that no space follows
    for (String line : Source.readLines(files)) {
      String[] row = line.split("\t", -1);
      if (row.length == 10 && row[0].matches("[0-9]+-[0-9]+")) {
        String[] range = row[0].split("-", -1);
        fusion = new Fusion(row[1], Integer.parseInt(range[1]) - Integer.parseInt(range[0]) + 1);
        gluedEnd = row[9].contains("SpaceAfter=No") ? Integer.parseInt(range[1]) : 0;
      } else if (row.length == 10 && row[0].matches("[0-9]+")) {
        if (row[0].equals("1")) {
          sentences.add(new ArrayList<>());
        }
        Word word = new Word(row[1], row[3]);
        word.lemma = row[2];
        word.fusion = fusion;
        word.glued = row[9].contains("SpaceAfter=No") || Integer.parseInt(row[0]) == gluedEnd;
        sentences.get(sentences.size() - 1).add(word);
        gluedEnd = word.glued ? 0 : gluedEnd;
        fusion = null;
      }
    }
    if (sentences.isEmpty()) {
      throw new IOException(files + " has no rows of CoNLL-U");
    }
    return new Treebank(sentences);
  }

  Stream<Word> words() {
    return sentences.stream().flatMap(List::stream);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (List<Word> sentence : sentences) {
      for (int t = 0; t < sentence.size(); t++) {
        Word word = sentence.get(t);
        if (word.fusion != null) {
          int end = t + word.fusion.words;
          Word whole = new Word(word.fusion.form, "_");
          whole.glued = sentence.get(end - 1).glued;
          lines.add(row((t + 1) + "-" + end, whole));
        }
        lines.add(row(String.valueOf(t + 1), word));
      }
      lines.add("");
    }
    return lines;
  }

  private static String row(String id, Word word) {
    return String.join("\t", id, word.form, word.lemma, word.tag, "_\t_\t_\t_\t_")
        + (word.glued ? "\tSpaceAfter=No" : "\t_");
  }
}
