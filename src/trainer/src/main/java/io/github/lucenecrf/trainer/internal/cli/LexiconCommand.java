package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import io.github.lucenecrf.trainer.internal.lexicon.ExchangeClustering;
import io.github.lucenecrf.trainer.internal.lexicon.Lexicons;
import io.github.lucenecrf.trainer.internal.lexicon.VectorClustering;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lexicon",
    header = "Makes a word list for `crf train --list` from corpora.",
    description = {
      "Entries are folded and in lower case, to be read by %%x[0,0,fold,lower,lookup:NAME] or %%phrase. Make a list of labels from other text than you train on, or the model will trust it too much.",
      ""
    },
    footer = {"", "Example:", "  crf lexicon --kind clusters -o clusters.txt tokenised-text/"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class LexiconCommand extends Subcommand {
  enum Kind {
    TAGS,
    SPANS,
    SPAN_WORDS,
    CASE,
    CLUSTERS,
    VECTORS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "NAME",
      description = {
        "tags: each word's labels.",
        "spans: each labelled phrase's commonest type.",
        "span-words: the types of the spans that each word occurs in.",
        "case: how often each word has a capital.",
        "clusters: classes of words with similar neighbours.",
        "vectors: classes of words with similar vectors, from one file in GloVe's or word2vec's text format."
      })
  Kind kind;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Leave out entries that occur less often. Default: ${DEFAULT-VALUE}.")
  int minCount = 1;

  @Option(
      names = "--clusters",
      paramLabel = "N",
      description = "The number of clusters. Default: ${DEFAULT-VALUE}.")
  int clusters = 128;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Mixin ReaderOptions input = new ReaderOptions();

  @Parameters(
      paramLabel = "CORPUS",
      arity = "1..*",
      description = "Files or folders; - is standard input.")
  List<Path> files;

  @Override
  void run() throws IOException {
    if (clusters < 2 || clusters > 1000) {
      throw new IllegalArgumentException("--clusters must be from 2 to 1000, not " + clusters);
    }
    checkOutput(output, files);
    if (kind == Kind.VECTORS && files.size() > 1) {
      throw new IllegalArgumentException("--kind vectors reads one file, not " + files.size());
    }
    Map<String, String> entries =
        switch (kind) {
          case TAGS -> Lexicons.tags(sentences(), minCount);
          case SPANS -> Lexicons.spans(sentences(), minCount);
          case SPAN_WORDS -> Lexicons.spanWords(sentences(), minCount);
          case CASE -> Lexicons.capitals(sentences(), minCount);
          case CLUSTERS -> ExchangeClustering.run(sentences(), minCount, clusters);
          case VECTORS ->
              VectorClustering.run(
                  WordVectors.read(input.reader(crf).text(files.get(0)), WordList.MAX_ENTRIES),
                  clusters);
        };
    StringBuilder text = new StringBuilder();
    new TreeMap<>(entries)
        .forEach((entry, value) -> text.append(entry.isBlank() ? "" : entry + "\t" + value + "\n"));
    emit(output, text);
  }

  private List<Sentence> sentences() throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    CorpusReader reader = input.reader(crf);
    boolean labelled = kind != Kind.CASE && kind != Kind.CLUSTERS;
    reader.use = labelled ? CorpusReader.Use.LABELS : CorpusReader.Use.WORDS;
    reader.expectsTags = kind == Kind.TAGS;
    for (Path path : files) {
      for (Corpus corpus : reader.readAll(path)) {
        if (corpus.defaultLabel() == 0 && labelled) {
          throw new IOException(
              corpus.source() + ": it has no labels, and --kind " + kind + " needs them");
        }
        corpus
            .sentences()
            .forEach(s -> sentences.add(s.pick(new int[] {0, corpus.defaultLabel()})));
      }
    }
    return sentences;
  }
}
