package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.train.Algorithm;
import io.github.lucenecrf.trainer.internal.train.Preset;
import io.github.lucenecrf.trainer.internal.train.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code crf train} that fill the {@link Settings}, which hold their defaults. */
final class TrainOptions {
  private final Settings settings = new Settings();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Built-in template: ${COMPLETION-CANDIDATES}. Default: chosen from the labels. The preset lemma learns lemmas from CoNLL-U.")
  @Nullable Preset preset;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description =
          "The column to predict, by name or by number from 0. Default: the last (UPOS in CoNLL-U).")
  @Nullable String label;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description =
          "What to call the predictions. Default: pos, xpos, chunk, entity or label, from the labels.")
  @Nullable String layer;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "Names for the file's columns, such as word,pos,chunk. In an analyzer, the model reads a"
              + " column from the earlier model whose layer has its name. Default: from their values.")
  @Nullable List<String> columns;

  @Option(
      names = "--partial",
      description = "Read the labels ? and _ as unknown, and A|B as one of A and B.")
  boolean partial;

  @Option(
      names = "--gate",
      description =
          "Also learn which words never begin or end a span, so that tagging can pass over them. It needs a large corpus.")
  boolean gate;

  @Option(
      names = "--borrow",
      description =
          "Draw on the word lists, clusters and labels of the built-in models of the corpus's language. That helps a small corpus much, and may bind the new model to their licence, CC BY-SA 4.0.")
  boolean borrow;

  @Option(
      names = "--no-score",
      description =
          "Do not end with a held-out score, for which a small corpus is trained on five more times.")
  boolean noScore;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Learning method: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Algorithm algorithm = settings.algorithm;

  @Option(
      names = "--encoder",
      paramLabel = "linear|bilstm",
      description =
          "bilstm adds a neural network's scores to the features': more accurate, and far slower to train and to run. Default: linear.")
  Settings.Encoder encoder = settings.encoder;

  @Option(
      names = "--hidden",
      paramLabel = "N",
      description =
          "The size of each direction of the LSTM. Default: " + Settings.DEFAULT_HIDDEN + ".")
  @Nullable Integer hidden;

  @Option(
      names = "--l1",
      paramLabel = "C",
      split = ",",
      description =
          "Adds C * |w|_1 to the summed loss, which makes the model smaller. Several values are compared on --dev or by --folds. Default: "
              + Settings.DEFAULT_L1
              + ", or "
              + Settings.BORROWING_L1
              + " when borrowing.")
  List<Double> l1 = settings.l1;

  @Option(
      names = "--l2",
      paramLabel = "C",
      split = ",",
      description =
          "Adds C * |w|^2 to the summed loss. Default: "
              + Settings.DEFAULT_L2
              + ", or "
              + Settings.ADDING_L2
              + " with --add-to.")
  List<Double> l2 = settings.l2;

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Cross-validate K ways, then train on everything with the best --l1 and --l2. If neither is given, nine pairs are tried.")
  @Nullable Integer folds;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Batch methods stop when the loss falls by less than this share of itself per iteration, over ten"
              + " iterations. Default: ${DEFAULT-VALUE}.")
  double tolerance = settings.tolerance;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations, or epochs. Default: by method and corpus size.")
  @Nullable Integer iterations;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Ignore observations that occur fewer than N times. Default: ${DEFAULT-VALUE}.")
  int minCount = settings.minCount;

  @Option(
      names = "--dropout",
      paramLabel = "P",
      description =
          "Online methods hide the rare observations of this share of tokens, which helps on unknown words. Default: 0, or "
              + Settings.NEURAL_DROPOUT
              + " for bilstm, or "
              + Settings.BORROWING_DROPOUT
              + " when borrowing or adding.")
  @Nullable Double dropout;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Sets the order in which online methods see the sentences. Default: ${DEFAULT-VALUE}.")
  long seed = settings.seed;

  @Option(
      names = "--pairs",
      paramLabel = "seen|all",
      description =
          "Give an observation a weight with the labels that it is seen with, or with all. Default:"
              + " seen, but all for frequent observations and plain label transitions.")
  @Nullable Pairs pairs;

  @Option(
      names = "--boundary",
      paramLabel = "pad|skip|wapiti",
      description =
          "Outside the sentence a macro reads a padding symbol, or its line does not fire. With wapiti, --template is a Wapiti pattern file. Default: pad.")
  Boundary boundary = settings.boundary;

  @Option(
      names = "--teacher-weight",
      paramLabel = "W",
      description = "How much a sentence that --teacher labels counts. Default: ${DEFAULT-VALUE}.")
  double teacherWeight = settings.teacherWeight;

  @Option(
      names = "--vocabulary-size",
      paramLabel = "N",
      description =
          "How many words have their scores kept. More take memory and save time. Default: ${DEFAULT-VALUE}.")
  int vocabularySize = settings.vocabularySize;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one per processor. The model does not depend on it.")
  int threads = settings.threads;

  Settings settings() {
    settings.preset = preset;
    settings.label = label;
    settings.layer = layer;
    settings.columns = columns;
    settings.partial = partial;
    settings.gate = gate;
    settings.borrow = borrow;
    settings.scores = !noScore;
    settings.algorithm = algorithm;
    settings.encoder = encoder;
    settings.hidden = hidden;
    settings.l1 = l1;
    settings.l2 = l2;
    settings.folds = folds;
    settings.tolerance = tolerance;
    settings.iterations = iterations;
    settings.minCount = minCount;
    settings.dropout = dropout;
    settings.seed = seed;
    settings.pairs = pairs;
    settings.boundary = boundary;
    settings.teacherWeight = teacherWeight;
    settings.vocabularySize = vocabularySize;
    settings.threads = threads;
    return settings;
  }
}
