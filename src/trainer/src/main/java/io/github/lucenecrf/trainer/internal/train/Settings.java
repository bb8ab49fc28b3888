package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user can decide about training, each field as the option of {@code crf train} that has its
 * name. Null, or no values, leaves the choice to the trainer.
 */
public final class Settings {
  public static final double DEFAULT_L1 = 0.03;
  public static final double DEFAULT_L2 = 0.05;

  /** Borrowed weights are good already, so they take many small corrections. */
  public static final double BORROWING_L1 = 0.005;

  static final double BORROWING_RATE = 0.04;

  /** Makes borrowed weights go on to serve words that the corpus lacks. */
  public static final double BORROWING_DROPOUT = 0.2;

  /** A new type that is learnt harder takes spans from the old ones. */
  public static final double ADDING_L2 = 0.7;

  private static final int ADDING_EPOCHS = 20;

  public static final int DEFAULT_HIDDEN = 96;
  public static final double NEURAL_DROPOUT = 0.25;

  /** What scores the labels. */
  public enum Encoder {
    LINEAR,
    BILSTM
  }

  public @Nullable Preset preset;
  public @Nullable String label;
  public @Nullable String layer;
  public @Nullable List<String> columns;
  public boolean partial;
  public boolean borrow;
  public boolean gate;

  /** Whether the initial model is to keep its weights, and gain the corpus's new types. */
  public boolean adds;

  /** Whether a small corpus with no dev data is scored on itself. */
  public boolean scores;

  public Algorithm algorithm = Algorithm.SGD;
  public Encoder encoder = Encoder.LINEAR;
  public @Nullable Integer hidden;
  public List<Double> l1 = List.of();
  public List<Double> l2 = List.of();
  public @Nullable Integer folds;
  public double tolerance = 1e-5;
  public @Nullable Integer iterations;
  public int minCount = 1;
  public @Nullable Double dropout;
  public long seed = 1;
  public @Nullable Pairs pairs;
  public Boundary boundary = Boundary.PAD;
  public double teacherWeight = 0.5;
  public int vocabularySize = 30_000;
  public int threads = Math.min(16, Runtime.getRuntime().availableProcessors());

  boolean isNeural() {
    return encoder == Encoder.BILSTM;
  }

  int hidden() {
    return Objects.requireNonNullElse(hidden, DEFAULT_HIDDEN);
  }

  double dropout() {
    return Objects.requireNonNullElse(
        dropout,
        isNeural()
            ? NEURAL_DROPOUT
            : (borrow || adds) && algorithm.isOnline() ? BORROWING_DROPOUT : 0);
  }

  int iterations(long tokens, boolean stopsEarly) {
    return Objects.requireNonNullElse(
        iterations,
        isNeural()
            ? (int) Math.max(6, Math.min(30, 2_200_000 / tokens))
            : Math.min(
                adds ? ADDING_EPOCHS : Integer.MAX_VALUE,
                algorithm.defaultIterations(tokens, stopsEarly)));
  }

  /** The name or number by which a file knows the column of labels. */
  @Nullable String labelColumn() {
    return columns != null && label != null && columns.contains(label)
        ? String.valueOf(columns.indexOf(label))
        : label;
  }

  String method() {
    return isNeural() ? "bilstm" : algorithm.toString();
  }

  /** Whether to train a tokenizer: on request, from one, or from text that teaches nothing else. */
  boolean segments(Inputs inputs) {
    if (inputs.initial != null) {
      return TokenizerLabels.isTokenizer(inputs.initial.loaded().signature());
    }
    boolean segments =
        preset == Preset.SEGMENT
            || (preset == null
                && inputs.template == null
                && inputs.labelled.get(0).format() == Format.SEGMENTED);
    require(
        !segments
            || (label == null
                && columns == null
                && (layer == null || TokenizerLabels.isLayer(layer))),
        "a tokenizer takes no --label or --columns, and no --layer but token-2 or token-3");
    return segments;
  }

  String tokenizerLayer(Inputs inputs) {
    return layer != null
        ? layer
        : inputs.initial != null ? inputs.initial.layer() : TokenizerLabels.LAYER;
  }

  /** The penalties to try; one, unless there is a search. */
  List<Penalty> penalties() {
    boolean grid = folds != null && l1.isEmpty() && l2.isEmpty();
    List<Penalty> penalties = new ArrayList<>();
    for (double one : values(l1, algorithm.takesL1(), grid, borrow ? BORROWING_L1 : DEFAULT_L1)) {
      for (double two : values(l2, algorithm.takesL2(), grid, adds ? ADDING_L2 : DEFAULT_L2)) {
        penalties.add(new Penalty(one, two));
      }
    }
    return penalties;
  }

  private static List<Double> values(
      List<Double> given, boolean used, boolean grid, double byDefault) {
    if (!given.isEmpty()) {
      return given;
    }
    return !used
        ? List.of(0.0)
        : grid ? List.of(byDefault / 10, byDefault, byDefault * 10) : List.of(byDefault);
  }

  /** Refuses settings that do not fit the data given. */
  void check(Inputs inputs) {
    check();
    require(
        preset != Preset.LEMMA
            || (Stream.of(
                        label,
                        layer,
                        columns,
                        folds,
                        iterations,
                        dropout,
                        pairs,
                        inputs.template,
                        inputs.initial)
                    .allMatch(Objects::isNull)
                && Stream.of(
                        l1,
                        l2,
                        inputs.dev,
                        inputs.unlabelled,
                        inputs.vocabulary,
                        inputs.lists.keySet())
                    .allMatch(Collection::isEmpty)
                && algorithm == Algorithm.SGD
                && !isNeural()
                && !partial
                && !borrow
                && !gate
                && minCount == 1),
        "--preset lemma counts words, so it takes corpora and their --weights, and no other settings");
    require(
        Stream.concat(Stream.ofNullable(inputs.initial), inputs.teachers.stream())
            .allMatch(model -> model.loaded().lemmas() == null),
        "a lemma model has no weights, so it cannot be --init or a --teacher; give --preset lemma all the corpora");
    require(
        !borrow || inputs.initial == null,
        "--borrow makes a new model, so it takes no --init or --add-to");
    require(
        !borrow
            || (!isNeural()
                && algorithm != Algorithm.HMM
                && algorithm != Algorithm.MAXENT
                && algorithm.family != Algorithm.Family.SCALING
                && boundary == Boundary.PAD),
        "--borrow takes no --encoder bilstm or --boundary, and no --algorithm hmm, maxent or iis");
    require(
        !borrow
            || inputs.labelled.isEmpty()
            || !(segments(inputs) || inputs.labelled.get(0).format() == Format.CRFSUITE),
        "--borrow is for labelled words, and not for a tokenizer or attributes");
    require(
        !adds
            || (algorithm == Algorithm.SGD
                && inputs.teachers.isEmpty()
                && inputs.template == null
                && preset == null
                && inputs.lists.isEmpty()
                && !isNeural()),
        "--add-to keeps the model's features and has its own method, so it takes no --template, --preset, --list, --algorithm, --encoder or --teacher");
    boolean ownFeatures = inputs.template != null || preset != null;
    require(
        boundary != Boundary.WAPITI || inputs.template != null,
        "--boundary wapiti needs a pattern file as --template");
    require(!inputs.labelled.isEmpty(), "there is no labelled corpus to train on");
    require(
        inputs.initial == null || inputs.lists.isEmpty(),
        "--init keeps the model's lists; drop --list");
    require(
        inputs.template == null || preset == null || preset == Preset.SEGMENT,
        "give --template or --preset, not both");
    require(
        inputs.initial == null || !ownFeatures,
        "--init keeps the model's template; drop --template and --preset");
    require(
        inputs.initial == null || algorithm != Algorithm.MAXENT,
        "--init keeps the model's template; use lbfgs in place of maxent");
    require(
        algorithm != Algorithm.HMM || (!ownFeatures && inputs.initial == null && minCount == 1),
        "an HMM counts the words alone; it takes no --template, --preset, --init or --min-count");
    require(
        inputs.unlabelled.isEmpty() || algorithm == Algorithm.HMM || !inputs.teachers.isEmpty(),
        "--unlabelled needs --teacher, or --algorithm hmm");
    require(
        inputs.teachers.isEmpty() || !inputs.unlabelled.isEmpty(),
        "--teacher needs --unlabelled text to label");
    require(
        inputs.vectors == null || isNeural(),
        "--vectors needs --encoder bilstm; for a linear model, see `crf lexicon --kind vectors`");
    require(
        inputs.initial == null || (!isNeural() && inputs.initial.loaded().network() == null),
        "--init works with linear models only");
    require(
        penalties().size() == 1 || folds != null || !inputs.dev.isEmpty(),
        "several values of --l1 or --l2 need --dev or --folds to choose by");
  }

  /** Refuses settings that contradict each other or are out of range. */
  public void check() {
    checkPenalty("--l1", l1, algorithm.takesL1());
    checkPenalty("--l2", l2, algorithm.takesL2());
    require(
        tolerance >= 0 && tolerance < 1, "--tolerance must be from 0 to below 1, not " + tolerance);
    require(
        iterations == null || iterations > 0, "--iterations must be 1 or more, not " + iterations);
    require(folds == null || folds > 1, "--folds must be 2 or more, not " + folds);
    require(dropout() >= 0 && dropout() < 1, "--dropout must be from 0 to below 1, not " + dropout);
    require(hidden == null || isNeural(), "--hidden needs --encoder bilstm");
    require(
        hidden() > 0 && hidden() <= Network.MAX_HIDDEN,
        "--hidden must be from 1 to " + Network.MAX_HIDDEN + ", not " + hidden);
    require(
        !isNeural()
            || (algorithm == Algorithm.SGD && folds == null && l1.size() < 2 && l2.size() < 2),
        "--encoder bilstm has its own method, and takes no --algorithm, --folds or lists of penalties");
    require(dropout() == 0 || algorithm.isOnline(), "--dropout needs sgd, perceptron, pa or arow");
    require(
        teacherWeight > 0 && teacherWeight <= 1e6,
        "--teacher-weight must be above 0 and at most 1e6, not " + teacherWeight);
    require(vocabularySize >= 0, "--vocabulary-size must be 0 or more, not " + vocabularySize);
    require(minCount > 0, "--min-count must be 1 or more, not " + minCount);
    require(threads > 0 && threads <= 1024, "--threads must be from 1 to 1024, not " + threads);
    if (layer != null) {
      Signature.checkName(layer);
    }
    if (columns != null) {
      columns.forEach(Signature::checkName);
      require(Set.copyOf(columns).size() == columns.size(), "--columns repeats a name");
    }
  }

  private void checkPenalty(String option, List<Double> values, boolean used) {
    for (double value : values) {
      require(value >= 0 && Double.isFinite(value), option + " must be 0 or more, not " + value);
      require(used || value == 0, algorithm + " has no " + option + " penalty; sgd and lbfgs have");
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
