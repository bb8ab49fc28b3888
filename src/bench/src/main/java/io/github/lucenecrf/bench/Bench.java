package io.github.lucenecrf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of bin/bench. */
@Command(
    name = "bench",
    description = "Measures lucene-crf beside its peers. Run nothing else meanwhile.")
public final class Bench implements Callable<Integer> {
  enum Suite {
    SPEED,
    STAGES,
    LOADS,
    JIT,
    TERMS,
    NAMES,
    RELEASE,
    LEMMAS,
    RANKING,
    GUESSES,
    LANGUAGES,
    QUERIES,
    PROCESSES,
    SERVERS,
    MODELS,
    LECTURE,
    TRAINING,
    METHODS,
    ENTITIES,
    BORROWING,
    DISTILLING,
    THREADS,
    SCALE
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SUITE",
      description = {
        "speed (default): analyzers and indexing beside OpenNLP, SmartCN and StandardTokenizer.",
        "stages: what each stage of a chain adds to its tokenizer's time.",
        "loads: the time and heap that a chain takes to load.",
        "jit: what the specialised copies of the inner loops gain.",
        "terms: what terms=\"standard\" costs.",
        "names: what rememberNames costs.",
        "release: each language's taggers beside those of the checkout that --against names.",
        "lemmas: lemmas beside OpenNLP's, and beside Lucene's stemmers.",
        "ranking: the ready analyzers' results beside those of Lucene's, in each language.",
        "guesses: how well and how fast a field with several languages tells them apart.",
        "languages: each language's speed beside English, and ja-token beside kuromoji.",
        "queries: label queries beside a plain phrase, and what their markers cost.",
        "processes: the engine beside CRFsuite, and a cold start.",
        "servers: indexing over HTTP in Solr and in OpenSearch, beside their plain fields.",
        "models: word and sentence finding beside the peers.",
        "lecture: training a million weights to a known optimum.",
        "training: the trainer beside CRFsuite.",
        "methods: every learning method on one corpus.",
        "entities: the linear and the neural encoder on one corpus.",
        "borrowing: learning curves with and without --borrow, and what --add-to costs.",
        "distilling: a model that learns through the teacher, beside --borrow. It needs the teachers' environment.",
        "threads: L-BFGS on one thread and on two.",
        "scale: training on 2 and 20 million tokens."
      })
  Suite suite = Suite.SPEED;

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "Holds corpora/ and oracles/. Default: ../shared beside the checkout.")
  Path data = Folders.project().resolve("../shared").normalize();

  @Option(
      names = "--against",
      paramLabel = "FOLDER",
      description = "For release: another checkout, with its jars built.")
  @Nullable Path against;

  @Option(names = "--only", paramLabel = "REGEX", description = "Run the rows whose names match.")
  Pattern only = Pattern.compile("");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  System.err.println("bench: " + e.getMessage());
                  return 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (!Files.isDirectory(data.resolve("corpora"))) {
      throw new IOException(
          data + " has no corpora folder; name one with --data (see docs/performance.md)");
    }
    Folders folders = new Folders(data.toAbsolutePath());
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    switch (suite) {
      case SPEED -> SpeedSuite.run(folders, only);
      case STAGES -> StageSuite.run(folders);
      case LOADS -> LoadRun.suite(folders);
      case JIT -> PairedSuite.jit(folders);
      case TERMS -> PairedSuite.terms(folders);
      case NAMES -> PairedSuite.names(folders);
      case RELEASE -> ReleaseSuite.run(folders, against, only);
      case LEMMAS -> LemmaSuite.run(folders);
      case RANKING -> RankingSuite.run(folders, only);
      case GUESSES -> GuessSuite.run(folders);
      case LANGUAGES -> LanguageSuite.run(folders);
      case QUERIES -> new QuerySuite(folders).run();
      case PROCESSES -> ProcessSuite.run(folders);
      case SERVERS -> ServerSuite.run(folders, only);
      case MODELS -> QualitySuite.run(folders);
      case LECTURE -> LectureSuite.run(folders);
      case TRAINING -> new TrainingSuite(folders, only).besideCrfSuite();
      case METHODS -> new TrainingSuite(folders, only).methods();
      case ENTITIES -> new TrainingSuite(folders, only).entities();
      case BORROWING -> new BorrowingSuite(folders, only).run();
      case DISTILLING -> DistillingSuite.run(folders, only);
      case THREADS -> new TrainingSuite(folders, only).threads();
      case SCALE -> new TrainingSuite(folders, only).scale();
    }
    return 0;
  }
}
