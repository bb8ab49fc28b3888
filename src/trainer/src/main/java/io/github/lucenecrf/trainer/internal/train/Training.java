package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.borrow.BorrowedFeatures;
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
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Trains a model. */
public final class Training {
  /** A corpus of up to this many tokens is scored on itself, and would gain from borrowing. */
  private static final int SMALL = 50_000;

  private static final int MAX_VECTORS = 400_000;

  private final Settings settings;
  private final Inputs inputs;
  private final Task task;
  private final Workers workers;
  private final Progress progress;

  private Training(
      Settings settings, Inputs inputs, Task task, Workers workers, Progress progress) {
    this.inputs = inputs;
    this.settings = settings;
    this.task = task;
    this.workers = workers;
    this.progress = progress;
  }

  /**
   * Trains on the inputs.
   *
   * @throws IOException if a file is at fault
   * @throws IllegalArgumentException if a setting is
   */
  public static Outcome run(Settings settings, Inputs given, Progress progress) throws IOException {
    settings.check(given);
    Inputs inputs = Donors.choose(settings, given, progress);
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
      if (isSmall(task)
          && task.borrowed() == null
          && task.origin().startsWith("preset")
          && !settings.isNeural()) {
        progress.note(
            "Hint: a corpus this small learns much more with --borrow, which draws on the built-in models and may bind the new one to their licence");
      }
    }
    List<String> labels = task.signature().labels();
    if (settings.gate && !(SpanTag.marksSpans(labels) && labels.contains(Gate.OUTSIDE))) {
      throw new IllegalArgumentException(
          "--gate passes over the words outside spans, so it needs labels such as B-PER and O");
    }
    Footprint.checkSentences(settings, task);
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
    Dataset data = encode(task);
    progress.note(
        "Training %,d weights on %,d tokens by %s%s",
        data.features.size(),
        data.tokens(),
        settings.method(),
        settings.algorithm.takesL2() ? " with l1 " + penalty.l1() + " and l2 " + penalty.l2() : "");
    HeldOut dev = task.dev().isEmpty() ? null : new HeldOut(data, task.dev(), workers);
    Problem problem = problem(data, penalty);
    Fit fit = fit(problem, task, dev);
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
    Gate gate = gate(task);
    return new Outcome(
        new ModelFile(model, fit.network, null, gate),
        fit.weights.length,
        loss,
        fit.stop,
        fit.curve,
        trials,
        !settings.scores || TokenizerLabels.isTokenizer(signature)
            ? null
            : dev == null ? selfTest(penalty) : devScore(dev, fit, gate));
  }

  @Nullable Gate gate(Task part) {
    return settings.gate ? GateLearner.learn(part.all()) : null;
  }

  private static Outcome.Score devScore(HeldOut dev, Fit fit, @Nullable Gate gate) {
    Evaluation evaluation = new Evaluation(false);
    dev.addTo(evaluation, fit.weights, fit.network, gate);
    return new Outcome.Score("the dev set, which also chose when to stop", evaluation);
  }

  private Outcome.@Nullable Score selfTest(Penalty penalty) throws IOException {
    if (!isSmall(task) || !inputs.unlabelled.isEmpty()) {
      return null;
    }
    try {
      return SelfTest.run(this, settings, task, penalty, workers, progress);
    } catch (IllegalArgumentException e) {
      progress.note("There is no held-out score, since on a part of the corpus " + e.getMessage());
      return null;
    }
  }

  private static boolean isSmall(Task task) {
    return task.sentences().stream().mapToLong(s -> s.sentence().length()).sum() <= SMALL;
  }

  Problem problem(Dataset data, Penalty penalty) {
    return new Problem(
        data,
        penalty,
        settings.dropout(),
        settings.seed,
        workers,
        borrowsForFew() ? Settings.BORROWING_RATE : Problem.USUAL_RATE);
  }

  /**
   * Then small steps on every pair do best. A large corpus needs neither, and cannot afford them.
   */
  private boolean borrowsForFew() {
    return settings.borrow && isSmall(task);
  }

  /** The one way to learn weights, for the model and for each trial of {@link Tuning}. */
  Fit fit(Problem problem, Task part, @Nullable HeldOut dev) throws IOException {
    int limit = settings.iterations(problem.data().tokens(), dev != null);
    WordVectors vectors =
        inputs.vectors == null ? null : WordVectors.read(inputs.vectors, MAX_VECTORS);
    Learner learner =
        settings.isNeural()
            ? new NetworkLearner(problem, part.all(), settings.hidden(), vectors, limit)
            : settings.algorithm.learner(problem);
    return new Fit(settings, learner, limit, dev, progress);
  }

  /** Takes the task, or the same with fewer sentences. */
  Dataset encode(Task part) {
    List<Labelled> sentences = part.all();
    List<String> labels = task.signature().labels();
    BorrowedFeatures borrowed = task.borrowed();
    LinearModel start =
        borrowed != null
            ? borrowed.start(task.signature(), sentences, settings.seed, workers)
            : task.initial();
    FeatureSelector selector =
        new FeatureSelector(
            new Encoder(task.template(), labels, sentences, workers),
            settings.algorithm == Algorithm.HMM || (settings.pairs == null && borrowsForFew())
                ? Pairs.ALL
                : settings.pairs,
            settings.minCount,
            start == null
                ? null
                : new Inheritance(start, labels.size(), borrowed == null ? 0 : borrowed.kept));
    Footprint.checkWeights(settings, task, selector.size());
    return selector.dataset();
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
    if (data.inheritance != null) {
      data.inheritance.addUntouched(data.features, builder);
    }
    return builder.build(vocabulary, provenance);
  }
}
