package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.NumberCheck;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Models run in order over a corpus. A model's input is the prediction of an earlier model whose
 * layer has its name; else the file's column of that name; else, where the file names no columns,
 * the column in the same place as in training.
 */
public final class Pipeline {
  private final List<CrfModel> models;
  private final List<CrfTagger> taggers;
  private final List<Map<String, Integer>> fileInputs = new ArrayList<>(); // [models]

  /**
   * Finds each model's inputs.
   *
   * @param gold a column that no model may read, or -1
   */
  public Pipeline(List<CrfModel> models, Corpus corpus, int gold) throws IOException {
    this.models = List.copyOf(models);
    taggers = models.stream().map(CrfModel::newTagger).toList();
    Set<String> predicted = new HashSet<>();
    for (CrfModel model : models) {
      Map<String, Integer> columns = new HashMap<>();
      for (String input : model.inputs()) {
        if (!predicted.contains(input)) {
          columns.put(input, find(model, input, corpus, gold));
        }
      }
      if (corpus.indexOf(Spacing.COLUMN) >= 0) {
        columns.put(Spacing.COLUMN, corpus.indexOf(Spacing.COLUMN));
      }
      fileInputs.add(columns);
      LinearModel portable = model.loaded().portable();
      List<String> names = portable.signature().columns();
      if (names.get(0).equals(Attributes.COLUMN) != (corpus.format() == Format.CRFSUITE)) {
        throw new IOException(
            corpus.source()
                + " was read as "
                + corpus.format()
                + ", but the model for '"
                + model.layer()
                + "' reads "
                + (corpus.format() == Format.CRFSUITE
                    ? "words"
                    : "attributes (--format crfsuite)"));
      }
      NumberCheck.check(
          portable.template(),
          corpus,
          names.stream().mapToInt(name -> columns.getOrDefault(name, 0)).toArray());
      if (!predicted.add(model.layer())) {
        throw new IllegalArgumentException(ModelChain.writtenTwice(model.layer()));
      }
    }
  }

  private static int find(CrfModel model, String input, Corpus corpus, int gold)
      throws IOException {
    List<String> trained = model.loaded().signature().columns();
    int column =
        corpus.indexOf(input) >= 0 || corpus.format() == Format.CONLLU
            ? corpus.indexOf(input)
            : trained.indexOf(input);
    String found = null;
    if (column >= 0 && column < corpus.width() && column != gold) {
      found = TagSets.layerOf(corpus.counts(column).keySet()).orElse(input);
      // Penn tags where universal ones are expected, or the reverse, would quietly give nonsense.
      boolean mixedUp =
          Set.of("pos", "xpos").equals(new HashSet<>(List.of(found, input)))
              && !knows(model, input, corpus, column);
      if (!mixedUp) {
        return column;
      }
    }
    throw corpus.fault(
        "the model for '%s' reads the column '%s', which this file lacks%s; add it, or put %s before it in -m",
        model.layer(),
        input,
        found == null ? "" : " (column " + column + " holds " + found + " tags)",
        BuiltInModels.suggest(input));
  }

  private static boolean knows(CrfModel model, String input, Corpus corpus, int column) {
    LinearModel portable = model.loaded().portable();
    TokenColumn known = portable.vocabulary().get(portable.signature().columns().indexOf(input));
    Set<String> values = corpus.counts(column).keySet();
    return known.size() == 0 || known.toList().stream().filter(values::contains).count() > 1;
  }

  /**
   * What the models make of a sentence.
   *
   * @param labels each model's best
   * @param last the probabilities of the last model; null for a lemma model, which has none
   */
  public record Result(List<List<String>> labels, @Nullable Tagging last) {
    public List<String> lastLabels() {
      return labels.get(labels.size() - 1);
    }
  }

  public Result run(Sentence sentence) {
    return run(sentence, models.size());
  }

  private Result run(Sentence sentence, int count) {
    List<List<String>> labels = new ArrayList<>();
    Tagging last = null;
    for (int m = 0; m < count; m++) {
      Map<String, List<String>> inputs = inputs(m, sentence, labels);
      LoadedModel model = models.get(m).loaded();
      boolean gated = model.gate() != null;
      last =
          model.lemmas() == null && (!gated || m == models.size() - 1)
              ? taggers.get(m).infer(sentence.column(0), inputs)
              : null;
      labels.add(
          last == null || gated ? taggers.get(m).tag(sentence.column(0), inputs) : last.labels());
    }
    return new Result(labels, last);
  }

  /** What the last model reads besides the words. Only those before it are run. */
  public Map<String, List<String>> lastInputs(Sentence sentence) {
    return inputs(models.size() - 1, sentence, run(sentence, models.size() - 1).labels);
  }

  private Map<String, List<String>> inputs(
      int model, Sentence sentence, List<List<String>> labels) {
    Map<String, List<String>> inputs = new HashMap<>(Map.of(Spacing.COLUMN, sentence.spacings()));
    for (int m = 0; m < model; m++) {
      inputs.put(models.get(m).layer(), labels.get(m));
    }
    fileInputs.get(model).forEach((name, column) -> inputs.put(name, sentence.column(column)));
    return inputs;
  }
}
