package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.trainer.internal.convert.Conversion;
import io.github.lucenecrf.trainer.internal.convert.Restyle;
import io.github.lucenecrf.trainer.internal.convert.Scheme;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.format.Formats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    header = "Rewrites corpora in another format, scheme or style.",
    footer = {
      "",
      "Examples:",
      "  crf convert --scheme iob2 --map person=PER,*=O -o names.jsonl tweets.conll",
      "  crf convert --chunks -o chunks.txt treebank.conllu",
      "  crf convert --restyle unpunctuate,lower test.conllu | crf eval -m en-pos -"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ConvertCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description =
          "The format to write: "
              + Format.WRITTEN
              + ". Default: by the output's name, else columns.")
  @Nullable Format to;

  @Option(
      names = "--keep",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The columns to write, by name or by number from 0; the last is the label. Default: all, but word,pos from CoNLL-U to another format.")
  List<String> keep = List.of();

  @Option(
      names = "--chunks",
      description =
          "Append NP, VP, PP, ADJP and ADVP chunks, derived from a CoNLL-U file's dependency trees.")
  boolean chunks;

  @Option(
      names = "--map",
      split = ",",
      paramLabel = "OLD=NEW",
      description =
          "Rename labels or span types. A type mapped to O is dropped; * stands for all the others.")
  Map<String, String> map = new LinkedHashMap<>();

  @Option(
      names = "--sample",
      paramLabel = "K/N",
      description = "Of every N sentences, keep the Kth.")
  String sample = "1/1";

  @Option(
      names = "--restyle",
      split = ",",
      paramLabel = "STEP",
      description =
          "Rewrite the text as a tagger may meet it, by these steps in order: ${COMPLETION-CANDIDATES}.")
  List<Restyle> styles = List.of();

  @Option(
      names = "--scheme",
      paramLabel = "iob1|iob2|bioes",
      description =
          "Write the label column's spans in this scheme. iob2 shows what `crf train` learns from, so it also joins Chinese characters into words.")
  @Nullable Scheme scheme;

  @Option(
      names = "--gaps",
      description =
          "Add the column gap-before after the words: what the tokenizer found before each, else 1 for a space.")
  boolean spacings;

  @Option(names = "--text", description = "The input is raw text, which the tokenizer cuts.")
  boolean raw;

  @Mixin ReaderOptions input = new ReaderOptions();

  @Parameters(
      paramLabel = "CORPUS",
      arity = "0..*",
      description = "Files or folders. Default: standard input.")
  List<Path> files = List.of(Path.of("-"));

  @Override
  void run() throws IOException {
    checkOutput(output, files);
    if (raw && input.format != null) {
      throw new IllegalArgumentException("give --text or --format, not both");
    }
    Format target = to != null ? to : Format.ofName(output == null ? "" : output.toString());
    Conversion conversion = new Conversion(keep, chunks, map, sample, styles, scheme, spacings);
    List<Corpus> corpora = new ArrayList<>();
    CorpusReader reader = input.reader(crf);
    reader.wantsWords = scheme == Scheme.IOB2 && keep.isEmpty();
    reader.label = keep.isEmpty() ? null : keep.get(keep.size() - 1);
    for (Path path : files) {
      for (Corpus corpus : raw ? reader.cutAll(path) : reader.readAll(path)) {
        corpora.add(conversion.apply(corpus, target));
      }
    }
    StringBuilder text = new StringBuilder();
    Formats.write(target, Corpus.join(corpora), text);
    emit(output, text);
  }
}
