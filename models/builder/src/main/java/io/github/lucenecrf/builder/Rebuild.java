package io.github.lucenecrf.builder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of bin/models. */
@Command(
    name = "models",
    description =
        "Rebuilds built-in models from their recipes, and refreshes the figures on their cards.")
public final class Rebuild implements Callable<Integer> {
  private static final Path PROJECT = Path.of(System.getProperty("project.root", "."));

  /** On a card, these words come before the model's megabytes. */
  private static final String SIZE = "Size:";

  @Parameters(
      arity = "1..*",
      paramLabel = "NAME",
      description = "A model such as en-pos, or a language such as en for all of its models.")
  List<String> names = List.of();

  @Option(
      names = "--corpora",
      paramLabel = "FOLDER",
      description = "Default: ../shared/corpora beside the checkout.")
  Path corpora = PROJECT.resolve("../shared/corpora").normalize();

  @Option(
      names = "--models",
      paramLabel = "FOLDER",
      description = "Holds a folder per language. Default: models in the checkout.")
  Path models = PROJECT.resolve("models");

  @Option(
      names = "--cache",
      paramLabel = "FOLDER",
      description =
          "Keep what the recipes' programs make, such as a teacher, and use it while their input stays the same.")
  @Nullable Path cache;

  @Option(
      names = "--cards",
      description = "Keep the models as they are, and refresh the cards alone.")
  boolean cardsOnly;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final PrintStream log;

  private record Job(Path model, Path card, RecipeRunner runner) {}

  private Rebuild(PrintStream log) {
    this.log = log;
  }

  public static void main(String[] args) {
    System.exit(run(System.err, args));
  }

  static int run(PrintStream log, String... args) {
    return new CommandLine(new Rebuild(log))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              log.println("models: " + (e instanceof IOException ? e.getMessage() : e));
              return 1;
            })
        .execute(args);
  }

  @Override
  public Integer call() throws IOException {
    Tools tools = new Tools(Files.createTempDirectory("lucene-crf-models"), cache, log);
    try {
      List<Job> jobs = jobs(tools);
      // Nothing is written until all is known, so that no model lies beside another's card.
      Map<Path, Path> trained = new LinkedHashMap<>();
      for (Job job : jobs) {
        trained.put(job.model, cardsOnly ? job.model : job.runner.train());
      }
      Map<Path, byte[]> contents = new LinkedHashMap<>();
      for (Job job : jobs) {
        contents.put(job.model, InputFiles.read(trained.getOrDefault(job.model, job.model)));
        contents.put(
            job.card, score(job, model -> trained.getOrDefault(model, model), tools).bytes());
      }
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        replace(file.getKey(), file.getValue());
      }
      return 0;
    } finally {
      try (Stream<Path> files = Files.walk(tools.work())) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Reads the recipes, and checks them against their cards before any long work. */
  private List<Job> jobs(Tools tools) throws IOException {
    Map<Path, RecipeRunner> languages = new HashMap<>();
    List<Job> jobs = new ArrayList<>();
    for (String name : names) {
      Path folder = models.resolve(name.split("-", -1)[0]);
      List<String> found =
          Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
              .filter(
                  file ->
                      file.equals(name + ".yaml")
                          || (!name.contains("-")
                              && file.startsWith(name + "-")
                              && file.endsWith(".yaml")))
              .map(file -> file.replace(".yaml", ""))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new IOException(folder + " has no recipe for '" + name + "'");
      } else if (!languages.containsKey(folder)) {
        languages.put(folder, new RecipeRunner(folder.resolve("data.yaml"), null, corpora, tools));
      }
      for (String model : found) {
        Job job =
            new Job(
                folder.resolve(model + ".crf"),
                folder.resolve(model + ".md"),
                new RecipeRunner(
                    folder.resolve(model + ".yaml"), languages.get(folder), corpora, tools));
        Card card = new Card(job.card);
        card.find(SIZE);
        for (Map.Entry<String, Recipe.Score> row : job.runner.scores().entrySet()) {
          card.find(row.getKey());
          job.runner.check(row.getValue());
          for (String earlier : row.getValue().after()) {
            if (!Files.exists(folder.resolve(earlier + ".yaml"))) {
              throw job.runner.fault(
                  "'after' must name a model of this folder, not '" + earlier + "'");
            }
          }
        }
        jobs.add(job);
      }
    }
    return jobs;
  }

  /** The card with fresh figures; {@code current} leads from a model's file to its newest form. */
  private static Card score(Job job, UnaryOperator<Path> current, Tools tools) throws IOException {
    Card card = new Card(job.card);
    card.set(SIZE, List.of(Files.size(current.apply(job.model)) / 1e6));
    for (Map.Entry<String, Recipe.Score> row : job.runner.scores().entrySet()) {
      Recipe.Score score = row.getValue();
      JsonNode report =
          new ObjectMapper()
              .readTree(
                  tools
                      .crf(
                          "eval",
                          "--json",
                          Tools.words(score.options()),
                          score.after().stream()
                              .map(
                                  name ->
                                      "--model="
                                          + current.apply(job.model.resolveSibling(name + ".crf")))
                              .toList(),
                          "--model="
                              + (score.without().isEmpty()
                                  ? current.apply(job.model)
                                  : job.runner.trainWithout(score.without())),
                          job.runner.files(score.test()))
                      .toFile());
      List<Double> figures = new ArrayList<>();
      for (String path : score.figures().isEmpty() ? List.of("f1") : score.figures()) {
        JsonNode bins = report.path("calibration");
        JsonNode figure =
            path.equals("surest")
                ? bins.path(bins.size() - 1).path("accuracy")
                : report.at("/" + path);
        if (!figure.isNumber()) {
          throw job.runner.fault(
              "`crf eval --json` has no figure '" + path + "' for '" + row.getKey() + "'");
        }
        figures.add(figure.asDouble() * (path.equals("surest") ? 100 : 1));
      }
      card.set(row.getKey(), figures);
    }
    return card;
  }

  private void replace(Path file, byte[] content) throws IOException {
    boolean same = Files.exists(file) && Arrays.equals(Files.readAllBytes(file), content);
    if (!same) {
      UserFiles.write(file, content);
    }
    log.println(file + (same ? " is unchanged" : " is rewritten"));
  }
}
