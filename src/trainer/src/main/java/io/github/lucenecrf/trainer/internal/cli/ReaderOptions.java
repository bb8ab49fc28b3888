package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Languages;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reads its corpora. */
final class ReaderOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The input's format: ${COMPLETION-CANDIDATES}. Default: detected.")
  @Nullable Format format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, such as windows-1251. Default: detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--tokenizer",
      paramLabel = "MODEL",
      description =
          "The tokenizer that will run before the model. It cuts text with spans, and cuts tokens anew; none keeps a file's tokens. Default: that of the language, for text and for Chinese given by character.")
  @Nullable String tokenizer;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description =
          "The input's language, such as de; none for one without built-in models. A model records it. Default: detected.")
  @Nullable String language;

  @Option(
      names = "--tag-names",
      paramLabel = "NAME",
      split = ",",
      description =
          "The names of numbered tags, from 0. Default: those in a dataset_info.json beside the file.")
  List<String> tagNames = List.of();

  @Option(
      names = "--plain-tags",
      description =
          "Keep labels as they are written. Default: B_PER, PER-B and runs of PER are read as spans, and numbers need names.")
  boolean plainTags;

  /** A reader with these options, on the run's streams. */
  CorpusReader reader(Crf crf) {
    if (plainTags && !tagNames.isEmpty()) {
      throw new IllegalArgumentException("give --tag-names or --plain-tags, not both");
    }
    CorpusReader reader = new CorpusReader();
    reader.format = format;
    reader.encoding = encoding;
    reader.tokenizer = tokenizer;
    reader.language = Languages.check(language);
    reader.tagNames = tagNames;
    reader.plainTags = plainTags;

    reader.standardInput = crf.in;
    reader.notices = crf.err::println;
    return reader;
  }
}
