package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.trainer.internal.corpus.CorpusReader;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.nio.charset.Charset;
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

  /** A reader with these options, on the run's streams. */
  CorpusReader reader(Crf crf) {
    CorpusReader reader = new CorpusReader();
    reader.format = format;
    reader.encoding = encoding;
    reader.standardInput = crf.in;
    reader.notices = crf.err::println;
    return reader;
  }
}
