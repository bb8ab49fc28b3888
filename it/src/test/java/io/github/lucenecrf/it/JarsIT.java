package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarsIT {
  private static List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(Script.ROOT.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void pluginHoldsOurRuntimeCodeAlone() throws IOException {
    List<String> classes =
        entries("src/solr/target/lucene-crf-plugin.jar").stream()
            .filter(name -> name.endsWith(".class"))
            .toList();
    assertTrue(classes.contains("io/github/lucenecrf/internal/compiled/PrunedViterbi.class"));
    assertEquals(
        List.of(),
        classes.stream()
            .filter(name -> !name.startsWith("io/github/lucenecrf/") || name.contains("/trainer/"))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"models/target/lucene-crf-models.jar", "src/trainer/target/lucene-crf-cli.jar"})
  void everyModelShipsWithItsCard(String jar) throws IOException {
    List<String> entries = entries(jar);
    List<String> names;
    try (Stream<Path> files = Files.walk(Script.ROOT.resolve("models"), 2)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("(en|zh)-.*\\.crf"))
              .toList();
    }
    assertTrue(names.contains("en-pos.crf"));
    for (String name : names) {
      String entry = "io/github/lucenecrf/models/" + name;
      assertTrue(entries.containsAll(List.of(entry, entry.replace(".crf", ".md"))), name);
    }
  }

  @Test
  void eachFurtherLanguageHasASmallJarOfItsOwn() throws IOException {
    List<String> main = entries("models/target/lucene-crf-models.jar");
    List<String> names = Sample.builtInModels();
    assertTrue(names.contains("ja-lemma"));
    for (String name : names.stream().filter(name -> !name.matches("(en|zh)-.*")).toList()) {
      String jar = "models/target/lucene-crf-models-" + name.substring(0, 2) + ".jar";
      String entry = "io/github/lucenecrf/models/" + name;
      assertTrue(
          entries(jar)
              .containsAll(
                  List.of(
                      entry + ".crf",
                      entry + ".md",
                      "META-INF/" + name.substring(0, 2) + "/NOTICE.md")),
          name);
      assertFalse(main.contains(entry + ".crf"), name);
      assertTrue(Files.size(Script.ROOT.resolve(jar)) <= 8_000_000, jar);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"src/solr/target/lucene-crf-plugin.jar", "src/trainer/target/lucene-crf-cli.jar"})
  void packagesDependOnEachOtherOneWay(String jar) {
    Map<String, Set<String>> uses = packageUses(jar);
    assertTrue(uses.size() > 10, uses.toString());
    for (int round = uses.size(); round > 0; round--) {
      uses.values().removeIf(used -> used.stream().noneMatch(uses::containsKey));
    }
    assertEquals(Map.of(), uses, "these are in a cycle, or depend on one");
  }

  @Test
  void onlyTheCommandKnowsPicocli() {
    Map<String, Set<String>> uses = packageUses("src/trainer/target/lucene-crf-cli.jar");
    uses.values().removeIf(used -> used.stream().noneMatch(name -> name.startsWith("picocli")));
    assertEquals(Set.of("io.github.lucenecrf.trainer.internal.cli"), uses.keySet());
  }

  /** Each of our packages, with the packages that it uses. */
  private static Map<String, Set<String>> packageUses(String jar) {
    StringWriter report = new StringWriter();
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(
                new PrintWriter(report),
                new PrintWriter(report),
                "--multi-release",
                "17",
                "--ignore-missing-deps",
                "-verbose:package",
                Script.ROOT.resolve(jar).toString()));
    Map<String, Set<String>> uses = new TreeMap<>();
    Pattern.compile("(io\\.github\\.lucenecrf\\S*) +-> (\\S+)")
        .matcher(report.toString())
        .results()
        .forEach(
            arrow ->
                uses.computeIfAbsent(arrow.group(1), name -> new TreeSet<>()).add(arrow.group(2)));
    return uses;
  }
}
