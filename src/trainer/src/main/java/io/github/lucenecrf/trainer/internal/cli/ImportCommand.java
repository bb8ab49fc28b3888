package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.trainer.internal.foreign.ImportOptions;
import io.github.lucenecrf.trainer.internal.foreign.Importer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Converts a model of CRF++, Wapiti or CRFsuite.",
    description = {
      "The format is detected. The result tags as that tool does, in full precision.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  crf import -o chunk.crf --columns word,xpos crfpp-model",
      "  crf import -o ner.crf --template attributes.template --quantize ner.crfsuite"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ImportCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  Path output;

  @Mixin ImportOptions options = new ImportOptions();

  @Parameters(paramLabel = "FOREIGN_MODEL", description = "The other tool's model, gzipped or not.")
  Path file;

  @Override
  void run() throws IOException {
    checkOutput(
        output, Stream.concat(Stream.of(file), Stream.ofNullable(options.template)).toList());
    options.notices = crf.err::println;
    LinearModel model = Importer.run(file, options);
    UserFiles.write(output, ModelWriter.write(model));
    Signature signature = model.signature();
    crf.err.printf(
        Locale.ROOT,
        "Wrote %s: the layer '%s' (%d labels) from the columns %s, with %,d weights that are not zero%n",
        output,
        signature.layer(),
        signature.labels().size(),
        signature.columns(),
        model.weights().length);
  }
}
