package io.github.lucenecrf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** This checkout's taggers beside those of another, in paired turns from raw text. */
final class ReleaseSuite {
  private static final int LOADS = 3;

  private ReleaseSuite() {}

  static void run(Folders folders, @Nullable Path against, Pattern only)
      throws IOException, ReflectiveOperationException {
    String plugin = "src/solr/target/lucene-crf-plugin.jar";
    if (against == null || !Files.exists(against.resolve(plugin))) {
      throw new IOException("--against must name another checkout, in which `mvn package` has run");
    }
    List<Path> jars = new ArrayList<>(List.of(against.resolve(plugin)));
    try (Stream<Path> models = Files.list(against.resolve("models/target"))) {
      models.filter(file -> file.toString().endsWith(".jar")).forEach(jars::add);
    }
    RunningText.write(folders);
    Table.head("Language | Entities, times as fast | Tags and entities | Tags");
    List<String> codes = new ArrayList<>(List.of("en", "zh"));
    Language.ALL.stream()
        .map(Language::code)
        .filter(code -> !code.equals("en"))
        .forEach(codes::add);
    for (String code : codes.stream().filter(only.asPredicate()).toList()) {
      boolean had = Files.exists(against.resolve("models/" + code + "/" + code + "-ner.crf"));
      Table.row(
          "%s | %s | %s | %s",
          code,
          had ? gain(code, "L-ner", jars) : "",
          had ? gain(code, "L-pos,L-ner", jars) : "",
          gain(code, "L-pos", jars));
    }
  }

  private static String gain(String code, String models, List<Path> jars)
      throws IOException, ReflectiveOperationException {
    String tokenizer = io.github.lucenecrf.internal.language.Language.of(code).tokenizer();
    String steps = "crf model=" + tokenizer + "; crfTag model=" + models;
    PairedSuite.Variant chain =
        new PairedSuite.Variant(
            steps.replace("L-", code + "-"),
            Map.of("en", "documents", "zh", "chinese").getOrDefault(code, code) + ".txt");
    double ratio = PairedSuite.speedRatio(() -> PairedSuite.load(chain, true, jars), chain, LOADS);
    return String.format(Locale.ROOT, "%.2f", ratio);
  }
}
