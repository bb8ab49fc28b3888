package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the files that one recipe names, each once. What it does not name itself comes from its
 * language's data.yaml, or else from the teacher's.
 */
final class RecipeRunner {
  /** The data that has no files. Nor has anything that is made from it. */
  private static final String NONE = "none";

  /** Before a name, it stands for that data of every other language in the table. */
  private static final String OTHERS = "others:";

  /** The runners of the other languages, if this is that of a row of the table. */
  final List<RecipeRunner> others = new ArrayList<>();

  private final Path file;
  private final Recipe recipe;
  private final @Nullable RecipeRunner shared;
  private final Path corpora;
  private final Tools tools;
  private final Map<String, List<Path>> made = new HashMap<>();
  private final Set<String> begun = new HashSet<>();

  RecipeRunner(Path file, Recipe recipe, @Nullable RecipeRunner shared, Path corpora, Tools tools) {
    this.file = file;
    this.recipe = recipe;
    this.shared = shared;
    this.corpora = corpora;
    this.tools = tools;
  }

  /** Returns a runner of another file, which may name all the data of this one. */
  RecipeRunner sharedWith(Path other, Recipe its) throws IOException {
    if (recipe.trains() || !recipe.scores().isEmpty()) {
      throw fault("recipes share 'data' and 'styles' alone; the other keys belong in each recipe");
    }
    return new RecipeRunner(other, its, this, corpora, tools);
  }

  Map<String, Recipe.Score> scores() {
    return recipe.scores();
  }

  /** Returns the recipe's model, as a temporary file. */
  Path train() throws IOException {
    return train(recipe, List.of());
  }

  /** Finds what a score lacks, before any training. */
  void check(Recipe.Score score) throws IOException {
    if (files(score.test()).isEmpty()) {
      throw fault("a score needs a 'test'");
    } else if (!score.without().isEmpty() && !recipe.data().containsKey(score.without())) {
      throw fault(
          "'without' must name some of the recipe's own data, not '" + score.without() + "'");
    }
  }

  /** The model as it would be if some of the recipe's own data had no files. */
  Path trainWithout(String name) throws IOException {
    RecipeRunner other = new RecipeRunner(file, recipe, shared, corpora, tools);
    other.made.put(name, List.of());
    return other.train();
  }

  private Path train(Recipe model, List<Path> more) throws IOException {
    if (model.template().isEmpty() && !model.settings().contains("--preset")) {
      throw fault("a model needs a 'template', or a preset in its 'settings'");
    } else if (!model.equals(recipe)
        && model.styles().size() + model.data().size() + model.scores().size() > 0) {
      throw fault("'styles', 'data' and 'scores' belong at the top of the file");
    }
    List<Object> arguments = arguments(model.settings());
    for (String list : model.lists()) {
      arguments.add("--list=" + list + "=" + tools.join(named(list)));
    }
    // A single file goes as it is, so that an error in it has its name.
    List<Path> template = files(model.template().stream().map(Recipe.Data::named).toList());
    if (!template.isEmpty()) {
      arguments.add(
          "--template=" + (template.size() == 1 ? template.get(0) : tools.join(template)));
    }
    for (Map.Entry<String, Double> corpus : model.corpora().entrySet()) {
      named(corpus.getKey())
          .forEach(path -> arguments.addAll(List.of("--weights=" + corpus.getValue(), path)));
    }
    Path trained = tools.newFile();
    // A built-in model has its language in its name.
    crf("train", "--language=none", "-o", trained, arguments, more);
    return trained;
  }

  /** The words of a command; one in braces stands for that data, as one file. */
  private List<Object> arguments(String command) throws IOException {
    List<Object> arguments = new ArrayList<>();
    for (String word : Tools.words(command)) {
      List<Path> files =
          word.matches("\\{.*}") ? named(word.substring(1, word.length() - 1)) : null;
      // A script stays where it is, beside those that it imports.
      arguments.add(
          files == null
              ? word
              : files.size() == 1 && word.endsWith(".py}") ? files.get(0) : tools.join(files));
    }
    return arguments;
  }

  /** A name with no slash or dot is that of data. Any other is a path, perhaps with a wildcard. */
  private List<Path> named(String name) throws IOException {
    Recipe.Data data = recipe.data().get(name);
    if (name.equals(NONE)) {
      return List.of();
    } else if (name.startsWith(OTHERS)) {
      List<Path> files = new ArrayList<>();
      for (RecipeRunner other : others) {
        files.addAll(other.named(name.substring(OTHERS.length())));
      }
      return files;
    } else if (name.matches(".*[/.].*")) {
      return paths(name);
    } else if (data == null && shared != null && shared.has(name)) {
      return shared.named(name);
    } else if (data == null) {
      throw fault("no data is named '" + name + "'; a path needs a slash or a dot");
    } else if (!made.containsKey(name)) {
      if (!begun.add(name)) {
        throw fault("'" + name + "' is made from itself");
      }
      tools.log().println(file.getFileName() + ": making " + name);
      made.put(name, make(data));
    }
    return Objects.requireNonNull(made.get(name));
  }

  private boolean has(String name) {
    return recipe.data().containsKey(name) || (shared != null && shared.has(name));
  }

  private @Nullable String style(String name) {
    return recipe.styles().getOrDefault(name, shared == null ? null : shared.style(name));
  }

  private List<Path> paths(String name) throws IOException {
    Path fresh = tools.trained().get(file.resolveSibling(name).normalize());
    if (fresh != null) {
      return List.of(fresh);
    }
    for (Path path : List.of(file.resolveSibling(name), corpora.resolve(name))) {
      Path folder = path.toAbsolutePath().getParent();
      List<Path> found = new ArrayList<>();
      if (folder != null && Files.isDirectory(folder)) {
        try (DirectoryStream<Path> matches =
            Files.newDirectoryStream(folder, String.valueOf(path.getFileName()))) {
          matches.forEach(found::add);
        }
      }
      if (!found.isEmpty()) {
        return found.stream().sorted().toList();
      }
    }
    throw fault(
        name
            + " is missing, both beside the recipe and in "
            + corpora
            + " (--corpora); docs/models.md says where to get the corpora");
  }

  List<Path> files(List<Recipe.Data> parts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Recipe.Data part : parts) {
      files.addAll(make(part));
    }
    return files;
  }

  private List<Path> make(Recipe.Data data) throws IOException {
    if (data.equals(Recipe.Data.named(data.name())) && !data.name().isEmpty()) {
      return named(data.name());
    } else if (!data.name().isEmpty()) {
      throw fault("'name' is no step; write 'from'");
    } else if (data.first() != null && data.first() < 1) {
      throw fault("'first' must be 1 or more, not " + data.first());
    } else if (data.skip() < 0) {
      throw fault("'skip' must be 0 or more, not " + data.skip());
    }
    int sources = (data.train() == null ? 0 : 1) + (data.text().isEmpty() ? 0 : 1);
    if (sources == 0
        ? data.from().isEmpty() && data.run().isEmpty()
        : sources + data.from().size() > 1) {
      throw fault("data needs either 'train', or 'from' or 'run', or 'text'");
    }
    List<Path> files =
        data.train() != null
            ? List.of(train(data.train(), List.of()))
            : data.text().isEmpty()
                ? files(data.from())
                : List.of(tools.write(List.of(data.text())));
    if (files.isEmpty() && !data.from().isEmpty()) {
      return files;
    }
    files = data.run().isEmpty() ? files : List.of(tools.run(arguments(data.run()), files));
    try {
      if (data.read() != null) {
        List<String> lines = data.read().lines(files);
        files = lines.isEmpty() ? List.of() : List.of(tools.write(lines));
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw fault(files + " is not what 'read: " + data.read() + "' expects: " + e);
    }
    List<List<Path>> versions = new ArrayList<>();
    for (Path input : files) {
      versions.add(convert(input, data));
    }
    files =
        data.retag() != null
            ? retag(versions, data.retag())
            : versions.stream().flatMap(List::stream).toList();
    files = data.join() ? List.of(tools.join(files)) : files;
    files =
        data.lexicon().isEmpty()
            ? files
            : List.of(crf("lexicon", Tools.words(data.lexicon()), files));
    if (data.first() == null && data.drop() == null && data.skip() == 0) {
      return files;
    }
    return List.of(
        tools.write(
            Source.readLines(files).stream()
                .filter(line -> data.drop() == null || !data.drop().matcher(line).find())
                .skip(data.skip())
                .limit(Objects.requireNonNullElse(data.first(), Integer.MAX_VALUE))
                .toList()));
  }

  /** One file for each style, or else just one. */
  private List<Path> convert(Path input, Recipe.Data data) throws IOException {
    if (data.styles().isEmpty()) {
      return List.of(
          data.convert().isEmpty() ? input : crf("convert", arguments(data.convert()), input));
    }
    List<Path> styled = new ArrayList<>();
    for (String name : data.styles()) {
      String style = style(name);
      if (style == null) {
        throw fault("no style is named '" + name + "'");
      }
      styled.add(crf("convert", arguments(data.convert()), Tools.words(style), input));
    }
    return styled;
  }

  /** Adds to each part the labels of a model that has seen only the other parts. */
  private List<Path> retag(List<List<Path>> parts, Recipe tagger) throws IOException {
    List<Path> tagged = new ArrayList<>();
    for (List<Path> part : parts) {
      Path model =
          train(
              tagger,
              parts.stream().flatMap(List::stream).filter(path -> !part.contains(path)).toList());
      tagged.add(crf("tag", "-m", model, tools.join(part)));
    }
    return tagged;
  }

  private Path crf(Object... arguments) throws IOException {
    try {
      return tools.crf(arguments);
    } catch (IOException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  IOException fault(String message) {
    return new IOException(file + ": " + message);
  }
}
