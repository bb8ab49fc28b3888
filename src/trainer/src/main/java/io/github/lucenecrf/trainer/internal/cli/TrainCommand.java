package io.github.lucenecrf.trainer.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.file.Envelope;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.format.ListFormat;
import io.github.lucenecrf.trainer.internal.report.CurvePlot;
import io.github.lucenecrf.trainer.internal.report.SchemaLines;
import io.github.lucenecrf.trainer.internal.report.ScoreReport;
import io.github.lucenecrf.trainer.internal.train.Inputs;
import io.github.lucenecrf.trainer.internal.train.Outcome;
import io.github.lucenecrf.trainer.internal.train.Preset;
import io.github.lucenecrf.trainer.internal.train.Settings;
import io.github.lucenecrf.trainer.internal.train.Training;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    header = "Trains a model on labelled files.",
    description = {
      "It picks the format, features and settings from the data, and says what it picked. The same data and settings give the same model.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  crf train -o my.crf my-file",
      "  crf train -o brands.crf --borrow label-studio.json",
      "  crf train -o more.crf --add-to en-ner brands.jsonl",
      "  crf train -o ner.crf --dev dev.jsonl --plot curves.svg train.jsonl",
      "  crf train -o lemma.crf --preset lemma treebank.conllu",
      "  crf train -o chunk.crf --template my.template --algorithm lbfgs --l1 0 --l2 1 train.txt"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class TrainCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write. It replaces no file but a model.")
  Path output;

  @Option(
      names = "--dev",
      paramLabel = "FILE",
      description =
          "Held-out data: training stops when its score stops rising, and keeps the best weights. May be repeated.")
  List<Path> dev = new ArrayList<>();

  @Option(
      names = "--init",
      paramLabel = "MODEL",
      description =
          "Continue from this model: keep its template, add new words and labels, and penalise moving away from its weights.")
  @Nullable String initial;

  @Option(
      names = "--add-to",
      paramLabel = "MODEL",
      description =
          "Add the corpus's new types to a model such as en-ner, which keeps its own. The corpus need not mark those. The result may be bound to that model's licence.")
  @Nullable String extended;

  @Option(
      names = "--borrow-from",
      paramLabel = "MODEL",
      split = ",",
      description = "As --borrow, from these models, such as de-ner,de-pos.")
  List<String> donors = List.of();

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description = "How much each CORPUS counts, in order. Default: 1.")
  List<Double> weights = List.of();

  @Option(
      names = "--unlabelled",
      paramLabel = "FILE",
      description =
          "Tokenised text for --teacher to label, or on which an HMM is re-estimated by Baum-Welch. May be repeated.")
  List<Path> unlabelled = new ArrayList<>();

  @Option(
      names = "--teacher",
      paramLabel = "MODEL",
      split = ",",
      description =
          "Also learn from the labels that these models, run in order, give the --unlabelled text.")
  List<String> teachers = List.of();

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description =
          "For bilstm: pretrained word vectors in GloVe's or word2vec's text format. The model carries the first 400,000.")
  @Nullable Path vectors;

  @Option(
      names = "--vocabulary",
      paramLabel = "FILE",
      description =
          "Tokenised text like that to be tagged. The scores of its commonest words are kept once worked out, which affects speed alone. May be repeated. Default: the training text.")
  List<Path> vocabulary = new ArrayList<>();

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description = "Feature template, in CRF++'s language.")
  @Nullable Path template;

  @Option(
      names = "--list",
      paramLabel = "NAME=FILE",
      description =
          "A word list for the features: an entry per line, with a value after a tab if it has one. May be repeated.")
  Map<String, Path> lists = new LinkedHashMap<>();

  @Mixin TrainOptions options = new TrainOptions();
  @Mixin ReaderOptions input = new ReaderOptions();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Write the loss and dev curves as an SVG image.")
  @Nullable Path plot;

  @Option(names = "--json", description = "Print the counts and losses as one JSON object.")
  boolean json;

  @Parameters(
      paramLabel = "CORPUS",
      arity = "1..*",
      description = "Labelled files or folders, gzipped or not; - is standard input.")
  List<Path> files;

  @Override
  void run() throws IOException {
    long start = System.nanoTime();
    Settings settings = options.settings();
    settings.borrow |= !donors.isEmpty();
    settings.adds = extended != null;
    settings.check();
    if (initial != null && extended != null) {
      throw new IllegalArgumentException("give --init or --add-to, not both");
    }
    List<Path> read =
        Stream.of(
                files,
                dev,
                unlabelled,
                vocabulary,
                List.copyOf(lists.values()),
                Stream.of(template, vectors).filter(Objects::nonNull).toList(),
                Stream.concat(teachers.stream(), donors.stream()).map(Path::of).toList())
            .flatMap(List::stream)
            .toList();
    checkOutput(output, read, "a model", Envelope.MARK);
    checkOutput(plot, read, "an SVG image", "<");
    if (plot != null
        && plot.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException("--plot and -o name the same file");
    }
    if (plot != null && settings.preset == Preset.LEMMA) {
      throw new IllegalArgumentException("--preset lemma has no curves to --plot");
    }
    Inputs inputs = inputs(settings);
    try (ConsoleProgress progress = new ConsoleProgress(crf.err)) {
      Outcome outcome = Training.run(settings, inputs, progress);
      UserFiles.write(output, ModelWriter.write(outcome.model()));
      if (plot != null) {
        UserFiles.write(plot, CurvePlot.svg(outcome.curve()).getBytes(UTF_8));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (outcome.model().lemmas() != null) {
        progress.note("Wrote %s: %.1f s", output, seconds);
      } else {
        progress.note("Stopped after " + outcome.iterations() + " iterations: " + outcome.stop());
        progress.note(
            "Wrote %s: %,d weights that are not zero, loss %.3f, %.1f s",
            output, outcome.model().linear().weights().length, outcome.loss(), seconds);
      }
      if (outcome.score() != null) {
        progress.note(
            "\nHeld-out score on "
                + outcome.score().sentences()
                + ":\n"
                + ScoreReport.table(outcome.score().evaluation()));
      }
      SchemaLines.of(
              output,
              outcome.model(),
              inputs.tokenizer(),
              inputs.language().orElse(Language.ENGLISH))
          .ifPresent(progress::note);
      if (json) {
        crf.printJson(report(outcome, seconds));
      }
    }
  }

  private Inputs inputs(Settings settings) throws IOException {
    if (!weights.isEmpty() && weights.size() != files.size()) {
      throw new IllegalArgumentException(
          "--weights has " + weights.size() + " values for " + files.size() + " corpora");
    }
    CorpusReader reader = input.reader(crf);
    CorpusReader detecting = new ReaderOptions().reader(crf);
    detecting.use = CorpusReader.Use.WORDS;
    Inputs inputs = new Inputs();
    inputs.initial =
        extended != null
            ? CrfModel.load(extended)
            : initial != null ? CrfModel.load(initial) : null;
    for (String donor : donors) {
      inputs.donors.put(donor, CrfModel.load(donor));
    }
    inputs.template = template == null ? null : TextFile.read(template, null, reader.notices);
    inputs.prepare(reader, settings);
    inputs.vectors = vectors == null ? null : TextFile.read(vectors, null, reader.notices);
    for (String teacher : teachers) {
      inputs.teachers.add(CrfModel.load(teacher));
    }
    for (Map.Entry<String, Path> list : lists.entrySet()) {
      Signature.checkName(list.getKey());
      inputs.lists.put(
          list.getKey(), ListFormat.read(TextFile.read(list.getValue(), null, reader.notices)));
    }
    for (int i = 0; i < files.size(); i++) {
      List<Corpus> corpora = reader.readAll(files.get(i));
      for (Corpus corpus : corpora) {
        inputs.add(corpus, weights.isEmpty() ? 1 : weights.get(i));
      }
      crf.err.println(inputs.summary(files.get(i), corpora, settings));
    }
    for (Path path : dev) {
      inputs.dev.addAll(reader.readAll(path));
    }
    for (Path path : unlabelled) {
      inputs.unlabelled.addAll(detecting.readAll(path));
    }
    for (Path path : vocabulary) {
      inputs.vocabulary.addAll(detecting.readAll(path));
    }
    return inputs;
  }

  private static Map<String, Object> report(Outcome outcome, double seconds) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("labels", outcome.model().linear().signature().labels().size());
    report.put("weights", outcome.weights());
    report.put("nonZero", outcome.model().linear().weights().length);
    report.put("initialLoss", outcome.initialLoss());
    report.put("loss", outcome.loss());
    report.put("iterations", outcome.iterations());
    report.put("seconds", seconds);
    report.put("stop", outcome.stop());
    report.put("losses", outcome.curve().stream().map(Outcome.Point::loss).toList());
    if (!outcome.trials().isEmpty()) {
      report.put("trials", outcome.trials());
    }
    if (outcome.score() != null) {
      report.put("heldOut", ScoreReport.json(outcome.score().evaluation()));
    }
    return report;
  }
}
