package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.score.Models;
import java.io.IOException;
import java.io.Reader;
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
          "The input is raw text. A tokenizer that comes first in -m cuts it; else the built-in one that a model was trained behind, or that of its language.")
  boolean raw;

  @Mixin ReaderOptions input = new ReaderOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "Tokens in any corpus format, or a folder of such files. Default: standard input.")
  Path path = Path.of("-");

  abstract void run(List<CrfModel> models, TextFile text, Corpus corpus) throws IOException;

  abstract void run(Models models, Reader text) throws IOException;

  /** Refuses wrong options before any input is read. */
  abstract void check(Models models);

  @Override
  final void run() throws IOException {
    Models models = Models.load(modelNames, raw, input.tokenizer, input.language);
    check(models);
    CorpusReader reader = input.reader(crf);
    reader.use = CorpusReader.Use.WORDS;
    if (models.tokenizer() == null) {
      models.prepare(reader);
    }
    for (Path file : reader.files(path)) {
      if (models.tokenizer() != null) {
        try (Reader text = reader.stream(file)) {
          run(models, text);
        }
      } else {
        TextFile text = reader.text(file);
        if (!text.text().isBlank()) {
          run(models.taggers(), text, reader.parse(text));
        }
      }
    }
  }
}
