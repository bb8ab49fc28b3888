package io.github.lucenecrf.trainer.internal.convert;

import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The changes that {@code crf convert} makes to a corpus, in the order of these fields. */
public record Conversion(
    List<String> keep,
    boolean chunks,
    Map<String, String> map,
    String sample,
    List<Restyle> styles,
    @Nullable Scheme scheme,
    boolean spacings) {
  /** Returns the changed corpus, with a name for every column. */
  public Corpus apply(Corpus corpus, Format target) throws IOException {
    Corpus result = select(corpus, target);
    int label = result.defaultLabel();
    if (spacings && target != Format.COLUMNS && target != Format.JSONL && target != Format.CSV) {
      throw new IllegalArgumentException("--gaps needs --to columns, jsonl or csv");
    } else if (map.values().stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("--map needs a new name after each =");
    } else if ((!map.isEmpty() || scheme != null) && label == 0) {
      throw new IOException(corpus.source() + ": there is no label column to change");
    } else if (scheme != null
        && result.counts(label).keySet().stream()
            .noneMatch(value -> value.equals("O") || SpanTag.of(value).inSpan())) {
      throw new IOException(
          corpus.source()
              + ": --scheme needs labels that mark spans, and column "
              + label
              + " has none");
    }
    if (!map.isEmpty()) {
      result = result.withColumn(label, new LabelMap(map)::apply);
    }
    List<Sentence> sentences = Sample.parse(sample).of(result.sentences());
    for (Restyle style : styles) {
      sentences = style.apply(sentences);
    }
    result = result.with(result.names(), label, sentences);
    result = scheme == null ? result : result.withColumn(label, scheme::rewrite);
    return spacings ? withSpacings(result) : result;
  }

  private static Corpus withSpacings(Corpus corpus) {
    List<String> names = new ArrayList<>(corpus.names());
    names.add(1, Spacing.COLUMN);
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence : corpus.sentences()) {
      List<List<String>> columns = sentence.columns();
      columns.add(1, sentence.spacings());
      sentences.add(sentence.withColumns(columns));
    }
    return corpus.with(
        names, corpus.defaultLabel() == 0 ? 0 : corpus.defaultLabel() + 1, sentences);
  }

  private Corpus select(Corpus corpus, Format target) throws IOException {
    boolean treebank = corpus.format() == Format.CONLLU;
    if (chunks && !treebank) {
      throw new IOException(
          corpus.source() + ": --chunks needs dependency trees, and this is not a CoNLL-U file");
    }
    boolean whole = keep.isEmpty() && !chunks && (!treebank || target == Format.CONLLU);
    int[] kept =
        keep.isEmpty()
            ? (whole
                    ? IntStream.range(0, corpus.width())
                    : IntStream.of(0, chunks ? 1 : corpus.defaultLabel()))
                .toArray()
            : keep.stream().mapToInt(corpus::column).toArray();
    List<String> names = new ArrayList<>();
    for (int column : kept) {
      names.add(corpus.guessName(column, names));
    }
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence : corpus.sentences()) {
      List<List<String>> columns = sentence.pick(kept).columns();
      if (chunks) {
        columns.add(TreeChunker.chunks(sentence));
      }
      sentences.add(sentence.withColumns(columns));
    }
    if (chunks) {
      names.add("chunk");
    }
    return corpus.with(names, whole ? corpus.defaultLabel() : names.size() - 1, sentences);
  }
}
