package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Which data a recipe can name: its own; then its row's, if it comes from the table; then that of
 * its language's folder; then the teacher's. Each of those is made once for all recipes.
 */
final class RecipeBook {
  private final RecipeRunner teacher;
  private final Map<String, RecipeRunner> folders = new HashMap<>();
  private final Map<String, RecipeRunner> rows = new LinkedHashMap<>();

  RecipeBook(Path models, Languages table, Path corpora, Tools tools) throws IOException {
    Path file = models.resolve("teacher/data.yaml");
    Recipe common = Recipe.read(file, Files.exists(file) ? Languages.text(file) : "");
    teacher = new RecipeRunner(file, common, null, corpora, tools);
    for (String code : table.codes()) {
      Language language = new Language(code, models.resolve(code), table);
      rows.put(code, language.runner(folder(language), table.folder.resolve("data.yaml")));
    }
    for (RecipeRunner row : rows.values()) {
      rows.values().stream().filter(other -> !other.equals(row)).forEach(row.others::add);
    }
  }

  RecipeRunner runner(Language language, String model) throws IOException {
    boolean fromTable = language.table().models(language.code()).contains(model);
    return language.runner(
        fromTable ? Objects.requireNonNull(rows.get(language.code())) : folder(language),
        language.recipe(model));
  }

  private RecipeRunner folder(Language language) throws IOException {
    RecipeRunner known = folders.get(language.code());
    RecipeRunner runner = known == null ? language.ownData(teacher) : known;
    folders.put(language.code(), runner);
    return runner;
  }
}
