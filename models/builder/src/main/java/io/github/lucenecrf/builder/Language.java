package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where a language's recipes and cards come from: its row of the table, or else its folder. */
record Language(String code, Path folder, Languages table) {
  List<String> models() {
    return table.has(code)
        ? table.models(code)
        : Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
            .filter(file -> file.startsWith(code + "-") && file.endsWith(".yaml"))
            .map(file -> file.replace(".yaml", ""))
            .sorted()
            .toList();
  }

  /** The file that stands for one of this name in the language's folder. */
  Path source(String name) {
    return table.has(code)
        ? table.folder.resolve(name.replaceFirst("^" + code + "-", ""))
        : folder.resolve(name);
  }

  String text(String name) throws IOException {
    return table.has(code) ? table.fill(source(name), code) : Languages.text(source(name));
  }

  Recipe recipe(String name) throws IOException {
    return Recipe.read(source(name + ".yaml"), text(name + ".yaml"));
  }
}
