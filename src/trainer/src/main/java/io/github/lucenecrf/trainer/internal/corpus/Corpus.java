package io.github.lucenecrf.trainer.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.file.Sha256;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sentences of one file. Column 0 holds the words.
 *
 * @param source the file's name, for messages
 * @param checksum the SHA-256 of its bytes
 * @param names the columns' names if the format gives them, else empty
 * @param defaultLabel the column that holds the labels unless the user names another
 * @param text what the sentences were cut from, unless the file gave the tokens
 */
public record Corpus(
    String source,
    String checksum,
    Format format,
    List<String> names,
    int defaultLabel,
    List<Sentence> sentences,
    @Nullable Text text) {
  /**
   * CoNLL-U's columns. The word and its tags come first, so that templates for column files fit.
   */
  public static final List<String> TREEBANK =
      List.of("word", "pos", "xpos", "lemma", "feats", "head", "deprel", "deps", "misc");

  /** Passages, and the tokenizer that cut them, with the name that the user knows it by. */
  public record Text(List<Passage> passages, CrfModel tokenizer, String tokenizerName) {}

  public Corpus(
      String source,
      String checksum,
      Format format,
      List<String> names,
      int defaultLabel,
      List<Sentence> sentences) {
    this(source, checksum, format, names, defaultLabel, sentences, null);
  }

  public Corpus {
    names = List.copyOf(names);
    sentences = List.copyOf(sentences);
  }

  public int width() {
    return sentences.get(0).width();
  }

  public long tokens() {
    return sentences.stream().mapToLong(Sentence::length).sum();
  }

  /** An error in the columns, reported at the first token. */
  public IOException fault(String format, Object... arguments) {
    return sentences.get(0).fault(0, format, arguments);
  }

  /** How often each value of a column occurs, in order of first appearance. */
  public Map<String, Integer> counts(int column) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    sentences.forEach(s -> s.column(column).forEach(value -> counts.merge(value, 1, Integer::sum)));
    return counts;
  }

  /**
   * Finds the column that a user names: by its name, or by its number from 0.
   *
   * @throws IllegalArgumentException saying which columns there are
   */
  public int column(String name) {
    int index = find(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          source
              + " has no column '"
              + name
              + "'; its columns are numbered 0 to "
              + (width() - 1)
              + (names.isEmpty() ? "" : " and named " + String.join(", ", names)));
    }
    return index;
  }

  /** The same, or -1. */
  public int find(String name) {
    int index =
        indexOf(name) >= 0
            ? indexOf(name)
            : indexOf(
                Map.of("upos", "pos", "form", "word")
                    .getOrDefault(name.toLowerCase(Locale.ROOT), name));
    if (index < 0 && name.matches("[0-9]{1,9}")) {
      index = Integer.parseInt(name);
    }
    return index < width() ? index : -1;
  }

  /** The same tokens, with one column of each sentence changed. */
  public Corpus withColumn(int column, UnaryOperator<List<String>> change) {
    return with(
        names,
        defaultLabel,
        sentences.stream().map(s -> s.withColumn(column, change.apply(s.column(column)))).toList());
  }

  /** The same file with other content. */
  public Corpus with(List<String> newNames, int newLabel, List<Sentence> newSentences) {
    return new Corpus(source, checksum, format, newNames, newLabel, newSentences);
  }

  /** The same, with a checksum that also covers another file that it was read from. */
  public Corpus alsoFrom(TextFile other) {
    String both = Sha256.of((checksum + other.checksum()).getBytes(UTF_8));
    return new Corpus(source, both, format, names, defaultLabel, sentences, text);
  }

  /** The column with this name in any case, or -1. */
  public int indexOf(String name) {
    return IntStream.range(0, names.size())
        .filter(c -> names.get(c).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  /** A column's name that a layer could have too: from its tags if known, else its own. */
  public String guessName(int column, List<String> taken) {
    String own =
        column < names.size()
            ? names.get(column).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_.-]+", "_")
            : "";
    Stream<String> byTags =
        column == 0 || (format == Format.CONLLU && column < TREEBANK.size())
            ? Stream.empty()
            : TagSets.layerOf(counts(column).keySet()).stream();
    return Stream.concat(byTags, Stream.of(own, column == 0 ? "word" : "column" + column))
        .filter(
            name ->
                !name.isEmpty()
                    && name.length() <= 64
                    && !name.equals("none")
                    && !taken.contains(name))
        .findFirst()
        .orElse("column" + column + "." + taken.size());
  }

  /** Sentences that a program supplied. */
  public static Corpus inMemory(List<Sentence> sentences) {
    String content =
        sentences.stream()
            .map(sentence -> sentence.columns().toString())
            .collect(Collectors.joining("\n"));
    return new Corpus(
        "the added sentences",
        Sha256.of(content.getBytes(UTF_8)),
        Format.COLUMNS,
        List.of(),
        sentences.get(0).width() - 1,
        sentences);
  }

  /** The sentences of all the corpora, under the first one's names. */
  public static Corpus join(List<Corpus> corpora) throws IOException {
    Corpus first = corpora.get(0);
    for (Corpus corpus : corpora) {
      if (corpus.names.size() != first.names.size()) {
        throw new IOException(
            corpus.source
                + " has the columns "
                + corpus.names
                + ", but "
                + first.source
                + " has "
                + first.names
                + "; choose some with --keep");
      }
    }
    return first.with(
        first.names,
        first.defaultLabel,
        corpora.stream().flatMap(corpus -> corpus.sentences.stream()).toList());
  }

  /** The label column, for a format that must have one. */
  public int labelToWrite() throws IOException {
    if (defaultLabel == 0) {
      throw new IOException(source + ": it has no labels, and the format to write needs them");
    }
    return defaultLabel;
  }

  /** Fails if a value has a character that a format cannot hold. */
  public void refuse(String characters, Format target) throws IOException {
    for (Sentence sentence : sentences) {
      for (int t = 0; t < sentence.length(); t++) {
        for (String value : sentence.row(t)) {
          if (value.chars().anyMatch(c -> characters.indexOf(c) >= 0)) {
            throw sentence.fault(
                t, "'%s' holds white space that the format %s cannot; write jsonl", value, target);
          }
        }
      }
    }
  }
}
