package io.github.lucenecrf.trainer.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.file.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every subcommand has: the streams of the run, and a body that fails by throwing. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand Crf crf;

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }

  /** Fails before any work if an output cannot be written, or would replace an input. */
  static void checkOutput(@Nullable Path output, Collection<Path> inputs) throws IOException {
    if (output != null) {
      UserFiles.checkWritable(output);
      for (Path input : inputs) {
        if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new IllegalArgumentException(
              output + " is an input too, and writing would overwrite it; name a new file");
        }
      }
    }
  }

  /**
   * The same, and also if it would replace a file of another kind, as after {@code -o *.txt}.
   *
   * @param mark the bytes that a file of this kind starts with
   */
  static void checkOutput(@Nullable Path output, Collection<Path> inputs, String kind, String mark)
      throws IOException {
    checkOutput(output, inputs);
    if (output != null && Files.isRegularFile(output) && Files.size(output) > 0) {
      try (InputStream in = UserFiles.open(output, "file")) {
        if (!mark.equals(new String(in.readNBytes(mark.length()), StandardCharsets.ISO_8859_1))) {
          throw new IllegalArgumentException(
              output + " is not " + kind + ", and writing would overwrite it; name a new file");
        }
      }
    }
  }

  /** Writes a result to a file, or to standard output if none is named. */
  final void emit(@Nullable Path output, CharSequence text) throws IOException {
    if (output == null) {
      crf.out.append(text);
    } else {
      UserFiles.write(output, text.toString().getBytes(UTF_8));
    }
  }
}
