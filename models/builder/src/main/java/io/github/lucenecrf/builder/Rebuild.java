package io.github.lucenecrf.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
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

  private record Job(Path model, Path cardFile, Card card, RecipeRunner runner) {}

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
    Tools tools =
        new Tools(Files.createTempDirectory("lucene-crf-models"), cache, log, new HashMap<>());
    try {
      Languages table = new Languages(models.resolve("languages"));
      List<Job> jobs = jobs(table, tools);
      Map<Path, byte[]> contents = new LinkedHashMap<>();
      for (String name : names) {
        String code = name.split("-", -1)[0];
        if (table.isWhole(code)) {
          contents.put(
              models.resolve(code + "/NOTICE.md"),
              table.fill(table.folder.resolve("NOTICE.md"), code).getBytes(UTF_8));
          contents.put(
              models.resolve("jars/" + code + ".xml"),
              table.fill(table.folder.resolve("jar.xml"), code).getBytes(UTF_8));
        }
      }
      // Nothing is written until all is known, so that no model lies beside another's card.
      for (Job job : cardsOnly ? List.<Job>of() : jobs) {
        tools.trained().put(job.model.normalize(), job.runner.train());
      }
      UnaryOperator<Path> current = model -> tools.trained().getOrDefault(model.normalize(), model);
      for (Job job : jobs) {
        contents.put(job.model, InputFiles.read(current.apply(job.model)));
        contents.put(job.cardFile, score(job, current, tools).bytes());
      }
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        replace(file.getKey(), file.getValue());
      }

      return 0;
    } finally {
      Tools.delete(tools.work());
    }
  }

  /** Reads the recipes, and checks them against their cards before any long work. */
  private List<Job> jobs(Languages table, Tools tools) throws IOException {
    RecipeBook book = new RecipeBook(models, table, corpora, tools);
    List<Job> jobs = new ArrayList<>();
    for (String name : names) {
      String code = name.split("-", -1)[0];
      Language language = new Language(code, models.resolve(code), table);
      List<String> found =
          language.models().stream().filter(m -> name.equals(code) || name.equals(m)).toList();
      if (found.isEmpty()) {
        throw new IOException(language.folder() + " has no recipe for '" + name + "'");
      }
      for (String model : found) {
        Job job =
            new Job(
                language.folder().resolve(model + ".crf"),
                language.folder().resolve(model + ".md"),
                new Card(language.card(model), language.text(language.card(model))),
                book.runner(language, model));
        job.card.find(SIZE);
        for (Map.Entry<String, Recipe.Score> row : job.runner.scores().entrySet()) {
          job.card.find(row.getKey());
          job.runner.check(row.getValue());
          for (String earlier : row.getValue().after()) {
            if (!language.models().contains(earlier)) {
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
    Card card = job.card;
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
      for (String path : score.paths()) {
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
      Files.createDirectories(file.toAbsolutePath().getParent());
      UserFiles.write(file, content);
    }
    log.println(file + (same ? " is unchanged" : " is rewritten"));
  }
}
