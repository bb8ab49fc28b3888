package io.github.lucenecrf.trainer.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.report.HtmlReport;
import io.github.lucenecrf.trainer.internal.report.ScoreReport;
import io.github.lucenecrf.trainer.internal.score.Assessment;
import io.github.lucenecrf.trainer.internal.score.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    header = "Scores models against labelled files.",
    description = {
      "The last model's labels are scored: by span, as conlleval does, if they mark spans, and otherwise by token. Scores are in percent.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  crf eval -m en-pos --html report.html test.conllu",
      "  crf tag -m my.crf test.txt | crf eval --predicted -"
    })
final class EvalCommand extends Subcommand {
  @Option(
      names = {"-m", "--model"},
      split = ",",
      paramLabel = "MODEL",
      description = "Model files or built-in names, run in order.")
  List<String> models = List.of();

  @Option(
      names = "--predicted",
      paramLabel = "FILE",
      description = "Score this file's last column against the one before it.")
  @Nullable Path predicted;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description =
          "The gold column, by name or by number from 0. Default: the one named like the layer, or the last.")
  @Nullable String label;

  @Option(
      names = "--strict",
      description = "Count only spans that are well formed in the gold labels' scheme.")
  boolean strict;

  @Option(
      names = "--text",
      description =
          "Start from the gold files' raw text, as an analyzer does, and score the words and sentences found too. The tokenizer is chosen as in crf tag.")
  boolean raw;

  @Option(
      names = "--remember-names",
      description =
          "From raw text: a name keeps its type, as with crfTag's rememberNames. A file of tokens is one text.")
  boolean rememberNames;

  @Mixin ReaderOptions input = new ReaderOptions();

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description =
          "Also write a page with the confusion matrix, a calibration plot and the worst sentences.")
  @Nullable Path html;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Parameters(
      paramLabel = "GOLD",
      arity = "0..*",
      description = "Labelled files or folders; - is standard input.")
  List<Path> files = List.of();

  @Override
  void run() throws IOException {
    if (predicted == null
        ? models.isEmpty() || files.isEmpty()
        : !models.isEmpty() || !files.isEmpty() || raw) {
      throw new IllegalArgumentException(
          "give either -m MODEL and gold files, or --predicted FILE");
    }
    List<Path> paths = predicted != null ? List.of(predicted) : files;
    checkOutput(
        html,
        Stream.concat(paths.stream(), models.stream().map(Path::of)).toList(),
        "a web page",
        "<");
    Models loaded = Models.load(models, raw, input.tokenizer, input.language);
    if (rememberNames && loaded.tokenizer() == null) {
      throw new IllegalArgumentException("--remember-names needs --text");
    }
    Assessment assessment = new Assessment(strict);
    assessment.remembersNames = rememberNames;
    CorpusReader reader = loaded.prepare(input.reader(crf));
    reader.label = label;
    reader.predictsLast = predicted != null;
    for (Path path : paths) {
      for (Corpus corpus : reader.readAll(path)) {
        if (predicted != null) {
          assessment.addColumns(corpus, label);
        } else {
          assessment.addModels(loaded, corpus, label);
        }
      }
    }
    if (html != null) {
      UserFiles.write(html, HtmlReport.of(assessment).getBytes(UTF_8));
    }
    if (json) {
      crf.printJson(ScoreReport.json(assessment));
    } else {
      crf.out.write(ScoreReport.text(assessment));
    }
  }
}
