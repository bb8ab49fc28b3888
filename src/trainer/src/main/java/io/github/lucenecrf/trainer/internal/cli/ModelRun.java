package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.score.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that run models over one file of tokens. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ModelRun extends Subcommand {
  @Option(
      names = {"-m", "--model"},
      required = true,
      split = ",",
      paramLabel = "MODEL",
      description = "Model files or built-in names, run in order.")
  List<String> modelNames;

  @Option(
      names = "--text",
      description =
          "The input is raw text. A tokenizer that comes first in -m cuts it; else the built-in one that the first model was trained behind, or en-token.")
  boolean raw;

  @Mixin ReaderOptions input = new ReaderOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "Tokens in any corpus format, or a folder of such files. Default: standard input.")
  Path path = Path.of("-");

  abstract void run(List<CrfModel> models, TextFile text, Corpus corpus) throws IOException;

  /** Refuses wrong options before any input is read. */
  abstract void check();

  @Override
  final void run() throws IOException {
    check();
    Models models = Models.load(modelNames, raw, input.tokenizer);
    CorpusReader reader = models.prepare(input.reader(crf));
    reader.use = CorpusReader.Use.WORDS;
    for (Path file : reader.files(path)) {
      TextFile text = reader.text(file);
      if (models.tokenizer() != null) {
        Corpus corpus = Cutter.raw(text, models.tokenizer());
        if (models.taggers().isEmpty()) {
          show(corpus);
        } else if (!corpus.sentences().isEmpty()) {
          run(models.taggers(), text, corpus);
        }
      } else if (!text.text().isBlank()) {
        run(models.taggers(), text, reader.parse(text));
      }
    }
  }

  /** Handles text that a tokenizer has cut, when there is no other model. */
  abstract void show(Corpus words) throws IOException;
}
