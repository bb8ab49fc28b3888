package io.github.lucenecrf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A whole process, from start to exit. */
record TimedRun(String output, double seconds) {
  /** Runs bin/crf with options for its JVM. */
  static TimedRun crf(String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder process = command(Folders.project().resolve("bin/crf"), arguments);
    process.environment().put("JAVA_OPTS", javaOptions);
    return of(process);
  }

  /** Runs teacher.py, in the Python that is on the PATH. */
  static TimedRun teacher(Object... arguments) throws IOException, InterruptedException {
    ProcessBuilder process =
        command(Folders.project().resolve("models/teacher/teacher.py"), arguments);
    process.command().addAll(0, List.of("python3", "-B"));
    return of(process);
  }

  /** A string is split at its spaces. */
  private static ProcessBuilder command(Path program, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    for (Object a : arguments) {
      command.addAll(a instanceof String words ? List.of(words.split(" ")) : List.of(a.toString()));
    }
    return new ProcessBuilder(command);
  }

  /** Runs a class of this module in a JVM of its own. jcrfsuite needs java.lang opened. */
  static TimedRun java(Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Dproject.root=" + Folders.project(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return of(new ProcessBuilder(command));
  }

  private static TimedRun of(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", builder.command()));
    }
    return new TimedRun(output, (System.nanoTime() - start) / 1e9);
  }

  /** A number in the JSON object that the process printed. */
  double number(String field) throws IOException {
    return new ObjectMapper().readTree(output).requiredAt("/" + field).asDouble();
  }
}
