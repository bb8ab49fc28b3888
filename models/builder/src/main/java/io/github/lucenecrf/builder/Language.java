package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where a language's recipes and cards come from: its own folder, or else its row of the table. */
record Language(String code, Path folder, Languages table) {
  List<String> models() {
    return Stream.concat(
            Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(file -> file.startsWith(code + "-") && file.endsWith(".yaml"))
                .map(file -> file.replace(".yaml", ""))
                .sorted(),
            table.models(code).stream())
        .toList();
  }

  /** Returns a runner that has the data of the folder, and that of {@code common}. */
  RecipeRunner ownData(RecipeRunner common) throws IOException {
    return table.isWhole(code) ? common : runner(common, folder.resolve("data.yaml"));
  }

  RecipeRunner runner(RecipeRunner shared, Path file) throws IOException {
    return shared.sharedWith(file, Recipe.read(file, text(file)));
  }

  Path recipe(String model) {
    return source(model + ".yaml", table.models(code).contains(model));
  }

  Path card(String model) {
    return source(model + ".md", table.isWhole(code));
  }

  private Path source(String name, boolean fromTable) {
    return fromTable
        ? table.folder.resolve(name.substring(code.length() + 1))
        : folder.resolve(name);
  }

  String text(Path file) throws IOException {
    return file.startsWith(table.folder) ? table.fill(file, code) : Languages.text(file);
  }
}
