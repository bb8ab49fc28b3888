package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.format.ColumnFormat;
import io.github.lucenecrf.trainer.internal.format.Echo;
import io.github.lucenecrf.trainer.internal.score.Pipeline;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tag",
    header = "Labels tokens, or raw text.",
    description = {
      "Echoes each token's columns, with one more per model. The options for inference apply to the last model.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  echo 'Ann flew to Oslo.' | crf tag --text -m en-pos,en-chunk,en-ner",
      "  crf tag -m my.crf --nbest 3 --marginals --json tokens.txt"
    })
final class TagCommand extends ModelRun {
  @Option(
      names = "--marginals",
      description = "Add the label's probability, then label/probability for every label.")
  boolean marginals;

  @Option(names = "--spans", description = "Add the probability of the span that each token is in.")
  boolean spans;

  @Option(
      names = "--nbest",
      paramLabel = "N",
      description = "Print the N best labellings, each under a line '# rank probability'.")
  @Nullable Integer best;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Print N labellings drawn at random, in the same way.")
  @Nullable Integer samples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For --sample. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--posterior",
      description = "Give each token its most probable label, not the best sequence's.")
  boolean posterior;

  @Option(
      names = "--fixed",
      paramLabel = "COLUMN",
      description =
          "A column of labels to keep: ? or _ leaves a token free, and A|B allows either.")
  @Nullable String fixed;

  @Option(names = "--json", description = "Print a JSON object per sentence.")
  boolean json;

  @Override
  void check() {
    if (Stream.of(best != null, samples != null, posterior).filter(given -> given).count() > 1) {
      throw new IllegalArgumentException("give only one of --nbest, --sample and --posterior");
    } else if (Stream.of(best, samples)
        .anyMatch(count -> count != null && (count < 1 || count > 10_000))) {
      throw new IllegalArgumentException(
          (best != null ? "--nbest" : "--sample") + " must be from 1 to 10000");
    }
  }

  @Override
  void run(List<CrfModel> models, TextFile text, Corpus corpus) throws IOException {
    CrfModel last = models.get(models.size() - 1);
    if (marginals || spans || posterior || best != null || samples != null || fixed != null) {
      last.loaded().requireWeights();
    }
    if (spans && !SpanTag.marksSpans(last.labels())) {
      throw new IllegalArgumentException(
          "--spans needs a model whose labels mark spans, and those of '"
              + last.layer()
              + "' do not");
    }
    int fixedColumn = fixed == null ? -1 : corpus.column(fixed);
    Pipeline pipeline = new Pipeline(models, corpus, fixedColumn);
    TagOutput output = new TagOutput(models, marginals, spans);
    Echo echo = new Echo(text, corpus, crf.out);
    Random random = new Random(seed);
    boolean alternatives = best != null || samples != null;
    for (Sentence sentence : corpus.sentences()) {
      Pipeline.Result results = pipeline.run(sentence);
      Tagging tagging = results.last();
      if (tagging != null && fixedColumn >= 0) {
        tagging = tagging.given(allowed(sentence, fixedColumn, last));
        results = new Pipeline.Result(results.labels(), tagging);
      }
      List<List<String>> labellings =
          tagging == null ? List.of(results.lastLabels()) : labellings(tagging, random);
      if (json) {
        crf.printJson(
            output.json(
                sentence,
                results,
                labellings,
                best != null ? "nbest" : samples != null ? "samples" : null));
      } else if (alternatives) {
        output.writeAlternatives(sentence, results, labellings, crf.out);
      } else {
        echo.write(sentence, output.columns(results, labellings.get(0)));
      }
    }
    if (!json && !alternatives) {
      echo.finish();
    }
  }

  @Override
  void show(Corpus words) throws IOException {
    for (Sentence sentence : words.sentences()) {
      if (json) {
        crf.printJson(Map.of("tokens", sentence.column(0)));
      } else {
        ColumnFormat.write(sentence.columns(), crf.out);
      }
    }
  }

  private List<List<String>> labellings(Tagging tagging, Random random) {
    if (best != null) {
      return tagging.best(best);
    } else if (samples != null) {
      return Stream.generate(() -> tagging.sample(random)).limit(samples).toList();
    }
    return List.of(posterior ? tagging.posteriorLabels() : tagging.labels());
  }

  private static Map<Integer, List<String>> allowed(Sentence sentence, int column, CrfModel model)
      throws IOException {
    Map<Integer, List<String>> allowed = new HashMap<>();
    for (int t = 0; t < sentence.length(); t++) {
      String cell = sentence.column(column).get(t);
      List<String> labels =
          model.labels().contains(cell) ? List.of(cell) : Labelled.candidates(cell);
      if (!model.labels().containsAll(labels)) {
        throw sentence.fault(
            t, "the model has no label '%s'; it has %s", cell, String.join(" ", model.labels()));
      } else if (!labels.isEmpty()) {
        allowed.put(t, labels);
      }
    }
    return allowed;
  }
}
