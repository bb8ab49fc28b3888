package io.github.lucenecrf.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The table of the languages that share one recipe. In the files beside it, {@code ${cell}} stands
 * for a cell of a language's row.
 */
final class Languages {
  private static final Pattern CELL = Pattern.compile("\\$\\{([a-z-]+)}");
  private static final Pattern CORPUS =
      Pattern.compile("\\b(?:ud-[a-z]+-[a-z]+|(?:split|text)-[a-z]{2}(?=/))");

  final Path folder;
  private final Path file;
  private final JsonNode table;

  /** Without a table in the folder, there are no such languages. */
  Languages(Path folder) throws IOException {
    this.folder = folder;
    file = folder.resolve("table.yaml");
    table = Recipe.tree(file, Files.exists(file) ? text(file) : "");
  }

  static String text(Path file) throws IOException {
    return TextFile.read(file, UTF_8, notice -> {}).text();
  }

  List<String> codes() {
    return table.path("languages").properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Whether all of a language comes from its row. English and Chinese have only their entities. */
  boolean isWhole(String language) {
    return table.path("languages").path(language).has("main");
  }

  /** The tokenizer first, since the other models learn from text that it has cut. */
  List<String> models(String language) {
    List<String> kinds =
        new ArrayList<>(isWhole(language) ? List.of("token", "pos", "lemma") : List.of());
    if (table.path("languages").path(language).has("entity-test")) {
      kinds.add("ner");
    }
    if (table.path("languages").path(language).has("compounds")) {
      kinds.add("compound");
    }
    return kinds.stream().map(kind -> language + "-" + kind).toList();
  }

  /** A file with the language's cells in it: text as it is, and anything else as JSON. */
  String fill(Path source, String language) throws IOException {
    return fill(text(source), source, language);
  }

  private String fill(String form, Path source, String language) throws IOException {
    Matcher cell = CELL.matcher(form);
    StringBuilder filled = new StringBuilder();
    while (cell.find()) {
      String key = cell.group(1);
      JsonNode own = table.path("languages").path(language).path(key);
      JsonNode value = own.isMissingNode() ? table.path("defaults").path(key) : own;
      if (value.isMissingNode() && !key.equals("code") && !key.equals("credits")) {
        throw new IOException(file + ": '" + language + "' lacks '" + key + "', for " + source);
      }
      String text =
          switch (key) {
            case "code" -> language;
            case "credits" -> credits(language);
            default ->
                fill(
                    value.isValueNode() ? value.asText().strip() : value.toString(),
                    source,
                    language);
          };
      cell.appendReplacement(filled, Matcher.quoteReplacement(text));
    }
    return cell.appendTail(filled).toString();
  }

  /** A line for each corpus that the row names. Those of entities are in the main NOTICE. */
  private String credits(String language) throws IOException {
    Map<String, String> lines = new LinkedHashMap<>();
    Matcher corpus = CORPUS.matcher(table.path("languages").path(language).toString());
    while (corpus.find()) {
      JsonNode credit = table.path("credits").path(corpus.group());
      if (!credit.isTextual()) {
        throw new IOException(file + ": 'credits' lacks " + corpus.group());
      }
      lines.put(corpus.group(), "- " + credit.asText());
    }
    return String.join("\n", lines.values());
  }
}
