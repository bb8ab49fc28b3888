package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the code blocks of a page, and runs its console sessions. */
final class Manual {
  /** Where the pages find OpenSearch. */
  static final String OPENSEARCH = "localhost:9200";

  private Manual() {}

  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(Script.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /**
   * A command starts with $, and goes on over lines that start with >. The other lines are its
   * output.
   */
  static void run(String session, Path folder) throws Exception {
    String commands =
        session
            .lines()
            .filter(line -> line.matches("[$>]( .*)?"))
            .map(line -> line.substring(Math.min(2, line.length())))
            .collect(Collectors.joining("\n"));
    String expected =
        session
            .lines()
            .filter(line -> !line.matches("[$>]( .*)?"))
            .collect(Collectors.joining("\n"));
    Script run =
        Script.shell(folder, "ln -sfn '" + Script.ROOT + "'/{bin,docs/examples} .\n" + commands)
            .ok();
    assertEquals(
        expected.strip().replaceAll("[ \t]+", " "),
        run.out().strip().replaceAll("[ \t]+", " "),
        commands);
  }
}
