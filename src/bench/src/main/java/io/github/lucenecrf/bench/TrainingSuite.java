package io.github.lucenecrf.bench;

import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whole training runs on CoNLL-2000 chunking. */
final class TrainingSuite {
  private static final String SAME_OBJECTIVE = "--algorithm lbfgs --pairs seen --l1 0 --l2 1";

  private final Folders folders;
  private final Pattern only;
  private final Path template;
  private final Path corpus;
  private final Path model;

  TrainingSuite(Folders folders, Pattern only) throws IOException {
    this.folders = folders;
    this.only = only;
    template = folders.data().resolve("oracles/chunking.template");
    corpus = folders.corpus("conll2000/train.txt");
    model = Folders.work().resolve("trained.crf");
  }

  /** Ours beside CRFsuite's default L-BFGS, whose time leaves out writing its attributes. */
  void besideCrfSuite() throws IOException, InterruptedException {
    Corpus test = folders.read("conll2000/test.txt");
    Path theirs = Folders.work().resolve("trained.crfsuite");
    TimedRun peer =
        CrfSuiteRun.run(
            "train",
            CrfSuiteRun.attributes(folders.read("conll2000/train.txt"), template, "train.attr"),
            theirs);
    Iterator<String> predicted =
        CrfSuiteRun.run("tag", CrfSuiteRun.attributes(test, template, "test.attr"), theirs)
            .output()
            .lines()
            .iterator();
    Evaluation evaluation = new Evaluation(false);
    test.sentences()
        .forEach(
            s ->
                evaluation.add(
                    s.column(2), Stream.generate(predicted::next).limit(s.length()).toList()));
    String loss =
        Pattern.compile("Loss: (\\d+\\.\\d\\d)")
            .matcher(peer.output())
            .results()
            .reduce((a, b) -> b)
            .map(match -> match.group(1))
            .orElse("");
    Table.head("Trainer | Seconds | Times faster | Loss | F1 | Model, MB");
    Table.row(
        "CRFsuite, L-BFGS | %.1f | | %s | %.2f | %.1f",
        peer.seconds(), loss, evaluation.overall().f1(), Files.size(theirs) / 1e6);
    compare("The same objective", peer, train("", SAME_OBJECTIVE + " --template", template));
    compare("The default method, in -Xmx400m", peer, train("-Xmx400m", "--template", template));
    compare("The default method, --preset chunk", peer, train("", "--preset chunk"));
  }

  private void compare(String name, TimedRun peer, TimedRun ours)
      throws IOException, InterruptedException {
    Table.row(
        "%s | %.1f | %.1f | %.2f | %.2f | %.1f",
        name,
        ours.seconds(),
        peer.seconds() / ours.seconds(),
        ours.number("loss"),
        evaluate().number("f1"),
        Files.size(model) / 1e6);
  }

  /** Every method. Those that would take hours stop after a fixed number of iterations. */
  void methods() throws IOException, InterruptedException {
    Table.head("Method | Iterations | Seconds | F1 | Confidence off by | Weights | Model, MB");
    for (String method :
        List.of(
            "sgd",
            "lbfgs",
            "perceptron",
            "pa",
            "arow",
            "gd --iterations 100",
            "bfgs --iterations 60 --pairs seen --min-count 300",
            "iis-s --iterations 50",
            "iis-t --iterations 20",
            "maxent --iterations 100",
            "hmm",
            "bilstm")) {
      if (only.matcher(method).find()) {
        TimedRun run =
            switch (method) {
              case "hmm" -> train("", "--algorithm hmm");
              case "bilstm" -> train("", "--encoder bilstm --preset chunk");
              default -> train("", "--algorithm " + method + " --template", template);
            };
        TimedRun scores = evaluate();
        Table.row(
            "`%s` | %.0f | %.0f | %.2f | %.1f | %,.0f | %.1f",
            method.replaceAll(" --iterations \\d+", ""),
            run.number("iterations"),
            run.seconds(),
            scores.number("f1"),
            scores.number("calibrationError"),
            run.number("nonZero"),
            Files.size(model) / 1e6);
      }
    }
  }

  /** Both encoders on one small corpus of entities, with no lists and no vectors. */
  void entities() throws IOException, InterruptedException {
    Table.head("Encoder | Seconds | F1");
    for (String encoder : List.of("linear", "bilstm")) {
      TimedRun run =
          TimedRun.crf(
              "",
              "train --encoder " + encoder + " --dev",
              folders.corpus("uner-ewt/dev.iob2"),
              "-o",
              model,
              folders.corpus("uner-ewt/train.iob2"));
      Table.row(
          "%s | %.0f | %.2f",
          encoder,
          run.seconds(),
          TimedRun.crf("", "eval --json -m", model, folders.corpus("uner-ewt/test.iob2"))
              .number("f1"));
    }
  }

  /** The time of L-BFGS iterations 11 to 50, as the difference between two runs. */
  void threads() throws IOException, InterruptedException {
    Table.head("Threads | Seconds per iteration | SHA-256 of the model");
    for (int threads = 1; threads <= 2; threads++) {
      String options = SAME_OBJECTIVE + " --threads " + threads + " --iterations ";
      double early = train("", options + "10 --template", template).number("seconds");
      double late = train("", options + "50 --template", template).number("seconds");
      Table.row(
          "%d | %.3f | %.16s", threads, (late - early) / 40, Sha256.of(Files.readAllBytes(model)));
    }
  }

  /** Copies of the corpus, each with some words respelt, so that new features keep coming. */
  void scale() throws IOException, InterruptedException {
    Table.head("Tokens | Weights | Heap limit | Seconds");
    List<String> lines = Files.readAllLines(corpus);
    for (int megabytes : new int[] {800, 8000}) {
      Path large = Folders.work().resolve("large.txt");
      Random random = new Random(1);
      long tokens = 0;
      try (Writer out = Files.newBufferedWriter(large)) {
        for (int i = 0; tokens < megabytes * 2500L; i++) {
          String line = lines.get(i % lines.size());
          tokens += line.isEmpty() ? 0 : 1;
          out.write(
              (!line.isEmpty() && random.nextInt(100) == 0 ? i / lines.size() + line : line)
                  + "\n");
        }
      }
      TimedRun run =
          TimedRun.crf(
              "-Xmx" + megabytes + "m", "train --json --template", template, "-o", model, large);
      Table.row(
          "%,d | %,.0f | %,d MB | %.0f", tokens, run.number("weights"), megabytes, run.seconds());
      Files.delete(large);
    }
  }

  private TimedRun train(String javaOptions, Object... options)
      throws IOException, InterruptedException {
    return TimedRun.crf(
        javaOptions,
        Stream.concat(Stream.of("train --json -o", model, corpus), Stream.of(options)).toArray());
  }

  private TimedRun evaluate() throws IOException, InterruptedException {
    return TimedRun.crf("", "eval --json -m", model, folders.corpus("conll2000/test.txt"));
  }
}
