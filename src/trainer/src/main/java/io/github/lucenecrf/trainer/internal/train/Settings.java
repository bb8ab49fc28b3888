package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a user can decide about training. Null leaves the choice to the trainer. */
public final class Settings {
  private static final double DEFAULT_L1 = 0.03;
  private static final double DEFAULT_L2 = 0.05;
  private static final int DEFAULT_HIDDEN = 96;
  private static final double NEURAL_DROPOUT = 0.25;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "Built-in template: ${COMPLETION-CANDIDATES}. Default: chosen from the labels.")
  public @Nullable Preset preset;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description =
          "The column to predict, by name or by number from 0. Default: the last (UPOS in CoNLL-U).")
  public @Nullable String label;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description =
          "What to call the predictions. Default: pos, xpos, chunk, entity or label, from the labels.")
  public @Nullable String layer;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "Names for the file's columns, such as word,pos,chunk. In an analyzer, the model reads a"
              + " column from the earlier model whose layer has its name. Default: from their values.")
  public @Nullable List<String> columns;

  @Option(
      names = "--partial",
      description = "Read the labels ? and _ as unknown, and A|B as one of A and B.")
  public boolean partial;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Learning method: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  public Algorithm algorithm = Algorithm.SGD;

  /** What scores the labels. */
  public enum Encoder {
    LINEAR,
    BILSTM
  }

  @Option(
      names = "--encoder",
      paramLabel = "linear|bilstm",
      description =
          "bilstm adds a neural network's scores to the features': more accurate, and far slower to train and to run. Default: linear.")
  public Encoder encoder = Encoder.LINEAR;

  @Option(
      names = "--hidden",
      paramLabel = "N",
      description = "The size of each direction of the LSTM. Default: " + DEFAULT_HIDDEN + ".")
  public @Nullable Integer hidden;

  @Option(
      names = "--l1",
      paramLabel = "C",
      split = ",",
      description =
          "Adds C * |w|_1 to the summed loss, which makes the model smaller. Several values are compared on --dev or by --folds. Default: "
              + DEFAULT_L1
              + ".")
  public List<Double> l1 = List.of();

  @Option(
      names = "--l2",
      paramLabel = "C",
      split = ",",
      description = "Adds C * |w|^2 to the summed loss. Default: " + DEFAULT_L2 + ".")
  public List<Double> l2 = List.of();

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Cross-validate K ways, then train on everything with the best --l1 and --l2. If neither is given, nine pairs are tried.")
  public @Nullable Integer folds;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Batch methods stop when the loss falls by less than this share of itself per iteration, over ten"
              + " iterations. Default: ${DEFAULT-VALUE}.")
  public double tolerance = 1e-5;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations, or epochs. Default: by method and corpus size.")
  public @Nullable Integer iterations;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Ignore observations that occur fewer than N times. Default: ${DEFAULT-VALUE}.")
  public int minCount = 1;

  @Option(
      names = "--dropout",
      paramLabel = "P",
      description =
          "Online methods hide the rare observations of this share of tokens, which helps on unknown words. Default: 0, or "
              + NEURAL_DROPOUT
              + " for bilstm.")
  public @Nullable Double dropout;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Sets the order in which online methods see the sentences. Default: ${DEFAULT-VALUE}.")
  public long seed = 1;

  @Option(
      names = "--pairs",
      paramLabel = "seen|all",
      description =
          "Give an observation a weight with the labels that it is seen with, or with all. Default:"
              + " seen, but all for frequent observations and plain label transitions.")
  public @Nullable Pairs pairs;

  @Option(
      names = "--boundary",
      paramLabel = "pad|skip|wapiti",
      description =
          "Outside the sentence a macro reads a padding symbol, or its line does not fire. With wapiti, --template is a Wapiti pattern file. Default: pad.")
  public Boundary boundary = Boundary.PAD;

  @Option(
      names = "--teacher-weight",
      paramLabel = "W",
      description = "How much a sentence that --teacher labels counts. Default: ${DEFAULT-VALUE}.")
  public double teacherWeight = 0.5;

  @Option(
      names = "--vocabulary-size",
      paramLabel = "N",
      description =
          "How many words are scored when the model loads. More take memory and save time. Default: ${DEFAULT-VALUE}.")
  public int vocabularySize = 30_000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one per processor. The model does not depend on it.")
  public int threads = Math.min(16, Runtime.getRuntime().availableProcessors());

  boolean isNeural() {
    return encoder == Encoder.BILSTM;
  }

  int hidden() {
    return Objects.requireNonNullElse(hidden, DEFAULT_HIDDEN);
  }

  double dropout() {
    return Objects.requireNonNullElse(dropout, isNeural() ? NEURAL_DROPOUT : 0);
  }

  int iterations(long tokens, boolean stopsEarly) {
    return Objects.requireNonNullElse(
        iterations,
        isNeural()
            ? (int) Math.max(6, Math.min(30, 2_200_000 / tokens))
            : algorithm.defaultIterations(tokens, stopsEarly));
  }

  String method() {
    return isNeural() ? "bilstm" : algorithm.toString();
  }

  /**
   * Whether to train a tokenizer: on request, from one, or from text that has nothing else to
   * teach.
   */
  boolean segments(Inputs inputs) {
    if (inputs.initial != null) {
      return TokenizerLabels.isTokenizer(LoadedModel.of(inputs.initial).signature());
    }
    boolean segments =
        preset == Preset.SEGMENT
            || (preset == null
                && inputs.template == null
                && inputs.labelled.get(0).format() == Format.SEGMENTED);
    require(
        !segments || (label == null && layer == null && columns == null),
        "a tokenizer takes no --label, --layer or --columns");
    return segments;
  }

  /** The penalties to try; one, unless there is a search. */
  List<Penalty> penalties() {
    boolean grid = folds != null && l1.isEmpty() && l2.isEmpty();
    List<Penalty> penalties = new ArrayList<>();
    for (double one : values(l1, algorithm.takesL1(), grid, DEFAULT_L1)) {
      for (double two : values(l2, algorithm.takesL2(), grid, DEFAULT_L2)) {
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
        inputs.initial == null || (!isNeural() && LoadedModel.of(inputs.initial).network() == null),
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
