package io.github.lucenecrf.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.trainer.internal.cli.Crf;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a recipe. Each leaves its result as a new file in the work folder.
 *
 * @param trained for each model's place, its new form, which is not yet written there
 */
record Tools(Path work, @Nullable Path cache, PrintStream log, Map<Path, Path> trained) {
  private static final Pattern IMPORT = Pattern.compile("(?m)^(?:from|import) (\\w+)");

  static List<String> words(String text) {
    return Pattern.compile("\\S+").matcher(text).results().map(MatchResult::group).toList();
  }

  Path newFile() throws IOException {
    return Files.createTempFile(work, "", ".txt");
  }

  Path write(List<String> lines) throws IOException {
    return Files.writeString(newFile(), String.join("\n", lines) + "\n");
  }

  Path join(List<Path> files) throws IOException {
    Path joined = newFile();
    for (Path file : files) {
      Files.write(joined, InputFiles.read(file), StandardOpenOption.APPEND);
    }
    return joined;
  }

  /** Runs the crf command, and returns what it printed. A list stands for its elements. */
  Path crf(Object... arguments) throws IOException {
    String[] words =
        Stream.of(arguments)
            .flatMap(
                argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
            .map(Object::toString)
            .toArray(String[]::new);
    Path output = newFile();
    try (OutputStream out = Files.newOutputStream(output)) {
      if (Crf.run(InputStream.nullInputStream(), out, log, words) != 0) {
        throw new IOException("this failed: crf " + String.join(" ", words));
      }
    }
    return output;
  }

  /**
   * Runs a program in an empty folder, with the files as its last arguments, and returns the one
   * file that it leaves. The cache answers for a command that has run before on the same bytes. It
   * also holds the folder, so that a program that was stopped finds its checkpoints again.
   */
  Path run(List<Object> command, List<Path> files) throws IOException {
    List<String> words = new ArrayList<>();
    List<String> key = new ArrayList<>();
    for (Object word : Stream.concat(command.stream(), files.stream()).toList()) {
      words.add(word instanceof Path file ? file.toAbsolutePath().toString() : word.toString());
      key.add(
          cache != null && word instanceof Path file && Files.isRegularFile(file)
              ? checksum(file)
              : word.toString());
    }
    if (cache == null) {
      return run(words, Files.createTempDirectory(work, ""));
    }
    Path kept = cache.resolve(Sha256.of(String.join(" ", key).getBytes(UTF_8)));
    if (Files.exists(kept)) {
      log.println("using " + kept);
    } else {
      Path folder = Files.createDirectories(Path.of(kept + ".unfinished"));
      Files.move(run(words, folder), kept);
      delete(folder);
    }
    return kept;
  }

  /** That of a Python script covers the scripts beside it that it imports. */
  private static String checksum(Path file) throws IOException {
    StringBuilder sums = new StringBuilder(Sha256.of(Files.readAllBytes(file)));
    Matcher module = IMPORT.matcher(file.toString().endsWith(".py") ? Files.readString(file) : "");
    while (module.find()) {
      Path other = file.resolveSibling(module.group(1) + ".py");
      sums.append(Files.exists(other) ? checksum(other) : "");
    }
    return sums.toString();
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Path run(List<String> words, Path folder) throws IOException {
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    process.getInputStream().transferTo(log);
    int code = process.onExit().join().exitValue();
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> left = all.filter(Files::isRegularFile).toList();
      if (code != 0 || left.size() != 1) {
        throw new IOException(
            "'"
                + String.join(" ", words)
                + "' must leave one file, but left "
                + left.size()
                + " and exited with "
                + code);
      }
      return left.get(0);
    }
  }
}
