package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Encoder;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSelector;
import io.github.lucenecrf.trainer.internal.dataset.Inheritance;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import io.github.lucenecrf.trainer.internal.method.Learner;
import io.github.lucenecrf.trainer.internal.method.Problem;
import io.github.lucenecrf.trainer.internal.network.NetworkLearner;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Trains a model. */
public final class Training {
  /** Past this, training would take days even where it fitted in memory. */
  private static final long MAX_WEIGHTS = 100_000_000;

  private static final int MAX_VECTORS = 400_000;

  private final Settings settings;
  private final Inputs inputs;
  private final Task task;
  private final Workers workers;
  private final Progress progress;
  private final @Nullable Inheritance inheritance;

  private Training(
      Settings settings, Inputs inputs, Task task, Workers workers, Progress progress) {
    this.inputs = inputs;
    this.settings = settings;
    this.task = task;
    this.workers = workers;
    this.progress = progress;
    inheritance =
        task.initial() == null
            ? null
            : new Inheritance(task.initial(), task.signature().labels().size(), 0);
  }

  /**
   * Trains on the inputs.
   *
   * @throws IOException if a file is at fault
   * @throws IllegalArgumentException if a setting is
   */
  public static Outcome run(Settings settings, Inputs inputs, Progress progress)
      throws IOException {
    settings.check(inputs);
    if (settings.preset == Preset.LEMMA) {
      return LemmaTraining.run(inputs, progress);
    }
    boolean segments = settings.segments(inputs);
    if (!segments) {
      CorpusChecks.checkWords(settings, inputs);
    }
    Task task =
        new TaskChooser(
                settings,
                segments
                    ? inputs.segmented(TokenizerLabels.rules(settings.tokenizerLayer(inputs)))
                    : inputs,
                segments,
                progress)
            .choose();
    if (!segments) {
      CorpusChecks.suspicions(task).forEach(progress::warn);
    }
    Set<String> named = task.template().lists().keySet();
    inputs.lists.keySet().stream()
        .filter(name -> !named.contains(name))
        .forEach(name -> progress.warn("the template does not name the list '" + name + "'"));
    try (Workers workers = new Workers(settings.threads)) {
      if (!inputs.teachers.isEmpty()) {
        progress.note("Labelling the unlabelled text with the teacher");
        task = Distillation.extend(task, inputs, settings.teacherWeight, workers);
      }
      return new Training(settings, inputs, task, workers, progress).run();
    }
  }

  private Outcome run() throws IOException {
    Signature signature = task.signature();
    progress.note(
        "Learning the layer '%s' (%d labels) from the columns %s with %s",
        signature.layer(),
        signature.labels().size(),
        task.template().columns().stream().map(signature.columns()::get).toList(),
        task.origin());
    CompiledModel.obstacle(task.template(), signature.labels().size())
        .ifPresent(
            reason -> progress.note("The model will not run on the compiled path: " + reason));
    Penalty penalty = settings.penalties().get(0);
    List<Outcome.Trial> trials = List.of();
    if (settings.folds != null || settings.penalties().size() > 1) {
      trials = Tuning.run(this, settings, task, workers, progress);
      Outcome.Trial best =
          Collections.max(trials, Comparator.comparingDouble(Outcome.Trial::score));
      penalty = new Penalty(best.l1(), best.l2());
      progress.note(
          "Best held-out score: %.2f (standard deviation %.2f)", best.score(), best.deviation());
    }
    Dataset data = encode(task.sentences());
    progress.note(
        "Training %,d weights on %,d tokens by %s%s",
        data.features.size(),
        data.tokens(),
        settings.method(),
        settings.algorithm.takesL2() ? " with l1 " + penalty.l1() + " and l2 " + penalty.l2() : "");
    HeldOut dev = task.dev().isEmpty() ? null : new HeldOut(data, task.dev(), workers);
    Problem problem = problem(data, penalty);
    Fit fit = fit(problem, dev);
    // SGD sums an epoch's loss while the weights move, so its final one is measured afresh.
    boolean moving = settings.algorithm == Algorithm.SGD && !settings.isNeural();
    double loss = moving ? problem.loss(fit.weights) : fit.kept().loss();
    if (dev != null) {
      progress.note(
          "Keeping iteration %d, with the best dev score: %.2f",
          fit.kept().iteration(), fit.kept().dev());
    }
    LinearModel model =
        build(
            data,
            fit.weights,
            Vocabulary.of(task, inputs.vocabulary, settings.vocabularySize),
            Provenance.of(settings, inputs, penalty, fit.kept(), loss));
    return new Outcome(
        new ModelFile(model, fit.network, null),
        fit.weights.length,
        loss,
        fit.stop,
        fit.curve,
        trials);
  }

  Problem problem(Dataset data, Penalty penalty) {
    return new Problem(data, penalty, settings.dropout(), settings.seed, workers);
  }

  /** The one way to learn weights, for the model and for each trial of {@link Tuning}. */
  Fit fit(Problem problem, @Nullable HeldOut dev) throws IOException {
    int limit = settings.iterations(problem.data().tokens(), dev != null);
    WordVectors vectors =
        inputs.vectors == null ? null : WordVectors.read(inputs.vectors, MAX_VECTORS);
    Learner learner =
        settings.isNeural()
            ? new NetworkLearner(problem, task.sentences(), settings.hidden(), vectors, limit)
            : settings.algorithm.learner(problem);
    return new Fit(settings, learner, limit, dev, progress);
  }

  Dataset encode(List<Labelled> sentences) {
    Encoder encoder = new Encoder(task.template(), task.signature().labels(), sentences, workers);
    Pairs pairs = settings.algorithm == Algorithm.HMM ? Pairs.ALL : settings.pairs;
    FeatureSelector selector = new FeatureSelector(encoder, pairs, settings.minCount, inheritance);
    checkSize(selector.size());
    return selector.dataset();
  }

  private void checkSize(long weights) {
    long needed = (long) (settings.algorithm.bytes(weights, settings.threads) / (1 << 20));
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (weights == 0) {
      throw new IllegalArgumentException(
          "no feature fires on this corpus; check the template and --min-count");
    } else if (weights > MAX_WEIGHTS || needed > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "this template and %d labels imply %,d weights, for which %s needs about %,d MB (%s). To change that: %s"
                  + "raise --min-count, use fewer labels, or drop template lines, above all B lines with macros.",
              task.signature().labels().size(),
              weights,
              settings.algorithm,
              needed,
              weights > MAX_WEIGHTS
                  ? "the limit is 100 million weights"
                  : "the heap is " + heap + " MB; JAVA_OPTS=-Xmx... raises it",
              settings.algorithm == Algorithm.BFGS
                  ? "use --algorithm lbfgs, which finds the same optimum; or "
                  : settings.pairs != Pairs.SEEN ? "pass --pairs seen, " : ""));
    }
  }

  private LinearModel build(
      Dataset data,
      double[] weights,
      List<TokenColumn> vocabulary,
      Map<String, String> provenance) {
    if (!settings.isNeural() && Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new IllegalArgumentException(
          "every weight came out as zero, so the model would be empty; lower --l1, or add data");
    }
    // Single precision halves the file, and is far finer than the data pin the weights down.
    Arrays.setAll(weights, k -> (float) weights[k]);
    ModelBuilder builder = new ModelBuilder(task.signature(), task.template());
    builder.addAll(data.features, weights);
    if (inheritance != null) {
      inheritance.addUntouched(data.features, builder);
    }
    return builder.build(vocabulary, provenance);
  }
}
