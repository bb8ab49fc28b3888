package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.internal.file.Envelope;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.trainer.internal.foreign.ImportOptions;
import io.github.lucenecrf.trainer.internal.foreign.Importer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "What to call the predictions. Default: from the labels.")
  @Nullable String layer;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "Names for the input columns, such as word,xpos. In an analyzer, a column is read from the earlier model whose layer has its name. Default: from their values.")
  List<String> columns = List.of();

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description =
          "For a CRFsuite model: a template that spells its attributes, so that it can read words.")
  @Nullable Path template;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of the data that it was trained on, such as EUC-JP. Default: detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--cost-factor",
      paramLabel = "C",
      description =
          "For a CRF++ model: multiplies every weight, as crf_test -c does. Default: the model's own.")
  @Nullable Double costFactor;

  @Option(
      names = "--quantize",
      description =
          "Let the model run on the compiled path, whose rounded weights may decide a near tie the other way.")
  boolean quantize;

  @Parameters(paramLabel = "FOREIGN_MODEL", description = "The other tool's model, gzipped or not.")
  Path file;

  @Override
  void run() throws IOException {
    checkOutput(
        output,
        Stream.concat(Stream.of(file), Stream.ofNullable(template)).toList(),
        "a model of this program",
        Envelope.MARK);
    ImportOptions options =
        new ImportOptions(
            layer, columns, template, encoding, costFactor, quantize, crf.err::println);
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
